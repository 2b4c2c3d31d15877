package dev.elmfix.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.testing.Snippet;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static List<String> found(String pattern, String code) {
    ResolvedModule module = Snippet.of(code).module();
    return Search.in(module, PatternReader.parse(pattern)).stream()
        .map(match -> module.text().line(match.site().word().start()))
        .map(line -> module.text().slice(module.text().lineSpan(line)).strip())
        .toList();
  }

  @Test
  void aCallIsFoundHoweverItIsWritten() {
    String code =
        """
        import List as L exposing (concat)

        plain f xs = List.concat (List.map f xs)
        piped f xs = xs |> L.map f |> concat
        backwards f xs = concat <| L.map f <| xs
        composed f = L.map f >> concat
        other f xs = List.concat (List.filter f xs)
        """;
    assertThat(found("List.concat (List.map f xs)", code))
        .extracting(line -> line.split(" ", -1)[0])
        .containsExactly("plain", "piped", "backwards", "composed");
  }

  @Test
  void aLocalDoesNotFitTheNameThatItHides() {
    assertThat(found("not a", "run not a = not a")).isEmpty();
    assertThat(found("not a", "run a = not a")).hasSize(1);
  }

  @Test
  void aRepeatedVariableNeedsEqualCode() {
    String code =
        """
        same f a = max (f a) (a |> f)
        different a b = max a b
        """;
    assertThat(found("max a a", code)).containsExactly("same f a = max (f a) (a |> f)");
  }

  @Test
  void functionsFitByWhatTheyDo() {
    assertThat(found("List.map identity xs", "run xs = List.map (\\x -> x) xs")).hasSize(1);
    assertThat(found("List.map identity xs", "run y xs = List.map (\\x -> y) xs")).isEmpty();
  }

  @Test
  void aVariableThatEndsInAnUnderscoreTakesAnyNumberOfItems() {
    ResolvedModule module = Snippet.of("run a b = List.sum [ a, b, 0 ]").module();
    Match match = Search.in(module, PatternReader.parse("List.sum [ xs_, 0, ys_ ]")).get(0);
    assertThat(match.fill(PatternReader.parse("[ ys_, xs_ ]")).parts)
        .extracting(term -> term.text)
        .containsExactly("a", "b");
  }

  @Test
  void aMatchSaysWhichArgumentsAreMissingOrExtra() {
    ResolvedModule module = Snippet.of("run f a = ( always f, always f 1 a )").module();
    List<Match> matches = Search.in(module, PatternReader.parse("always a b"));
    assertThat(matches).extracting(match -> match.missing().size()).containsExactly(1, 0);
    assertThat(matches).extracting(match -> match.extra().size()).containsExactly(0, 1);
  }

  @Test
  void aConstructorInAPatternNeedsItsModule() {
    assertThatThrownBy(() -> PatternReader.parse("Loaded a")).hasMessageContaining("full name");
  }
}
