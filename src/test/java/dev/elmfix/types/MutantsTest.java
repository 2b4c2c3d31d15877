package dev.elmfix.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.ElmCompiler;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds elm-fix against the compiler on copies of one program, each with one word changed. */
class MutantsTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int COUNT = Integer.getInteger("mutants", 200);
  private static final String SAMPLE =
      Trees.read(Path.of("src/test/resources/dev/elmfix/types/Sample.elm"));
  private static final Pattern WORD =
      Pattern.compile(
          "(?<=[ (])(?!(?:if|then|else|let|in|case|of|as|alias)\\b)"
              + "(?:\"[^\"]*\"|[\\w.]+|\\|>|<\\||[+:=<>|&]{2}|[+/<])(?! [:=]\\s)");

  /** Without `pairs`'s annotation, the one inside it would crash the compiler. */
  private static final Pattern ANNOTATION = Pattern.compile("(?m)^(?!pairs)[a-z]+ : .*\n");

  @Test
  void agreesWithTheCompilerOnEveryMutant() {
    Random random = new Random(SEED);
    List<Map<String, String>> projects = new ArrayList<>(List.of(project(SAMPLE)));
    List<String> edits = new ArrayList<>(List.of("none"));
    while (projects.size() <= COUNT) {
      String text = random.nextBoolean() ? SAMPLE : ANNOTATION.matcher(SAMPLE).replaceAll("");
      List<MatchResult> words =
          WORD.matcher(text).region(text.indexOf("\ntype"), text.length()).results().toList();
      int index = random.nextInt(words.size());
      MatchResult old = words.get(index);
      String near = words.get(Math.floorMod(index + random.nextInt(17) - 8, words.size())).group();
      if (sortOf(near) == sortOf(old.group()) && !near.equals(old.group())) {
        projects.add(project(text.substring(0, old.start()) + near + text.substring(old.end())));
        edits.add(text.substring(old.start() - 30, old.end()) + "  becomes  " + near);
      }
    }
    List<Optional<String>> verdicts = ElmCompiler.check(projects);
    assertThat(verdicts.get(0)).isEmpty();
    for (int index = 0; index < projects.size(); index++) {
      String ours = CompilerFactsTest.complaints(projects.get(index));
      assertThat(ours.isEmpty())
          .as("%s%nelm-fix: %s%nelm: %s", edits.get(index), ours, verdicts.get(index))
          .isEqualTo(verdicts.get(index).isEmpty());
    }
    assertThat(verdicts.stream().filter(Optional::isEmpty)).hasSizeBetween(5, COUNT / 2);
  }

  /** Words are swapped within their sort, so that most mutants parse. */
  private static int sortOf(String word) {
    char first = word.charAt(0);
    return Character.isUpperCase(first) ? 0 : "+/<>|&:=".indexOf(first) >= 0 ? 1 : 2;
  }

  private static Map<String, String> project(String text) {
    return Analyses.with(Trees.project(text), "elm-fix.json", "{ \"entryPoints\": [\"Sample\"] }");
  }
}
