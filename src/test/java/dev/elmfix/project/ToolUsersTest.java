package dev.elmfix.project;

import static dev.elmfix.testing.Analyses.found;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Trees;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Modules that a tool uses or supplies. */
class ToolUsersTest {
  @Test
  void anImportInADocExampleIsAUse() {
    String code =
        """
        module Main exposing (main)
        {-| Example:

        import Sample

            Sample.one --> 1
        -}
        main = 1
        module Sample exposing (one)
        one = 1
        """;
    Map<String, String> files = Trees.project(code);
    assertThat(found(files, "NoUnused.Modules"))
        .containsExactly("NoUnused.Modules src/Sample.elm:1");
    assertThat(found(with(files, "tests/elm-verify-examples.json", "{}"), "NoUnused.Modules"))
        .isEmpty();
  }

  @Test
  void aFrameworksOwnModuleHidesNothing() {
    String code =
        """
        module Main exposing (main)
        import Route.Path
        main = Route.Path.home
        module Old exposing (one)
        one = 1
        """;
    assertThat(found(with(Trees.project(code), "elm-land.json", "{}"), "NoUnused.Modules"))
        .containsExactly("NoUnused.Modules src/Old.elm:1");
  }
}
