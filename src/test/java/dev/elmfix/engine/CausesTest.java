package dev.elmfix.engine;

import static dev.elmfix.testing.Analyses.review;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.review.Review;
import dev.elmfix.testing.Trees;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The removed line that left something unused. */
class CausesTest {
  @Test
  void aDependencyIsTracedToItsLastImport() {
    String elmJson = Trees.application(List.of("elm/core", "elm/regex"), List.of());
    String code =
        """
        import Regex
        a = Regex.never
        """;
    Review review =
        review(
            with(Trees.project(code), "elm.json", elmJson),
            with(Trees.project("a = 1"), "elm.json", elmJson),
            "NoUnused.Dependencies");
    assertThat(review.findings()).hasSize(1);
    assertThat(
            review.cause(review.findings().get(0)).map(place -> place.path() + ":" + place.line()))
        .contains("src/Api.elm:3");
  }
}
