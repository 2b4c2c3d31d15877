package dev.elmfix.config;

import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.testing.Trees;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A ReviewConfig.elm that computes its settings. */
class ComputedReviewConfigTest {
  @Test
  void followsNumbersListsAndVariants() {
    String config =
        """
        module ReviewConfig exposing (config)
        import Review.Rule as Rule
        last =
            case List.range 1 3 |> List.filter (\\n -> n + 1 < 4) |> List.reverse |> List.head of
                Nothing -> "none"
                Just n -> "src/V" ++ String.fromInt n ++ ".elm"
        config = [ NoUnused.Variables.rule |> Rule.ignoreErrorsForFiles [ last ] ]
        """;
    ProjectLayout layout =
        ProjectLayout.discover(
            Trees.of(with(Trees.project("a = 1"), ReviewConfig.PATH, config)), "");
    ReviewConfig read = new ReviewConfig(layout, ReviewConfig.PATH);
    assertThat(read.json(List.of())).contains("src/V2.elm");
    assertThat(read.notices()).isEmpty();
  }
}
