package dev.elmfix.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.semantic.evaluation.BehaviourCheck;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Span;
import dev.elmfix.types.EvaluationFacts;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands in «» is deleted. */
class HarmlessDeletionsTest {
  private static final String HELPERS =
      """
      own x y = 1
      logs x = Debug.log "" x
      loop n = loop n
      """;

  private static final Pattern MARKED = Pattern.compile("«([^»]*)»");

  private record Verdicts(boolean isHarmless, boolean differs) {}

  private static Verdicts judge(String marked) {
    String definition = marked.replaceAll("[«»]", "");
    Codebase codebase = Resolved.codebase(HELPERS + definition);
    ResolvedModule module = codebase.module("src/Api.elm").orElseThrow();
    Declaration.Value original = (Declaration.Value) module.declaration("a").orElseThrow();
    List<Span> deletions =
        MARKED
            .matcher(marked)
            .results()
            .map(
                match -> {
                  int start =
                      original.span().start()
                          + marked.substring(0, match.start()).replaceAll("[«»]", "").length();
                  return new Span(start, start + match.group(1).length());
                })
            .toList();
    BehaviourCheck check =
        new BehaviourCheck(codebase, new EvaluationFacts(codebase), module, original);
    ResolvedModule edited = module.excerpt(MARKED.matcher(marked).replaceAll(""));
    return new Verdicts(
        check.harmlessDeletions().test(deletions),
        check
            .with(edited, (Declaration.Value) edited.declaration("a").orElseThrow(), false)
            .isPresent());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a n = own« n» 2",
        "a n = own n« (List.map (own 1) [ n ])»",
        "a n = 2 |> own« n»",
        "a« n» m = own m m",
        "a« n» m« k» = own« n» m"
      })
  void theComparisonAgreesWhereItIsSpared(String marked) {
    assertThat(judge(marked)).isEqualTo(new Verdicts(true, false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a« n» = own 1 2",
        "a« n»« m» = own 1 2",
        "a n = own« (logs n)» 2",
        "a n = own« (loop n)» 2",
        "a n m = if n then 1 else a n« m»",
        "a n = always n« 2»",
        "a n = own (\\m« k» -> m) 2",
        "a n = let f« m» = own 1 2 in f",
        "a n = own n« 2»« + 1»"
      })
  void allElseIsCompared(String marked) {
    assertThat(judge(marked).isHarmless()).isFalse();
  }
}
