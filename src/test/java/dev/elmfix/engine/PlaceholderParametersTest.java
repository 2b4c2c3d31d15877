package dev.elmfix.engine;

import static dev.elmfix.testing.Analyses.found;
import static dev.elmfix.testing.Analyses.review;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceholderParametersTest {
  private static final String RULE = "NoUnused.Parameters";

  private static Map<String, String> project(String function) {
    return Map.of(
        "elm.json",
        Trees.application(List.of("elm/core"), List.of()),
        "src/Main.elm",
        "module Main exposing (main)\n" + function + "\nmain = f ( 1, 1 ) 2 3\n");
  }

  @Test
  void onlyTheRuleNamedByItselfReportsThem() {
    Map<String, String> files = project("f _ b c = b + c");
    assertThat(found(files)).isEmpty();
    assertThat(found(files, RULE)).hasSize(1);
    assertThat(found(with(files, "elm-fix.json", "{\"rules\": [\"" + RULE + "\"]}"))).hasSize(1);
    assertThat(found(project("f a b c = b + c"))).containsExactly(RULE + " src/Main.elm:2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f a b c = b + c         | f _ b c = b + c | 0
          f a _ c = c             | f _ _ c = c     | 0
          f a b c = c             | f _ _ c = c     | 0
          f ( x, y ) b c = b + c  | f _ b c = b + c | 0
          f a b c = b + c         | f _ _ c = c     | 1
          f a b c = ( b, c )      | f a _ c = ( a, c ) | 1
          f a b c = ( a, b, c )   | f _ b c = b + c | 1
          """)
  void renamingAnUnusedOneMakesNothingNew(String before, String after, int added) {
    assertThat(review(project(before), project(after), RULE).findings()).hasSize(added);
  }
}
