package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user is told about files that are broken in everyday ways. */
class BrokenInputTest {
  @TempDir Path folder;

  private Cli project(String main) {
    String elmJson = Trees.application(List.of("elm/core"), List.of());
    return Cli.in(Trees.write(folder, Map.of("elm.json", elmJson, "src/Main.elm", main)));
  }

  @Test
  void aMergeConflictIsNamedAtItsMarker() {
    Cli.Result result =
        project(
                """
                module Main exposing (main)

                {-| Title
                =======
                -}
                main =
                    [ 1
                <<<<<<< HEAD
                    , 2
                =======
                    , 3
                >>>>>>> feature
                    ]
                """)
            .run("check", "--format", "json");
    assertThat(result.findings()).containsExactly("ParsingError src/Main.elm:8");
    assertThat(result.out()).contains("merge conflict");
    assertThat(Cli.in(folder).run("setters", "--stdout").err())
        .contains("Main.elm:8:1", "merge conflict");
  }

  @Test
  void soIsOneInAReviewConfig() {
    Trees.write(
        folder,
        Map.of(
            "review/src/ReviewConfig.elm",
            """
            config =
            <<<<<<< HEAD
                [ NoDebug.Log.rule ]
            =======
                []
            >>>>>>> feature
            """));
    assertThat(project("module Main exposing (main)\n\nmain = 1\n").run().err())
        .contains("line 2, which has a merge conflict");
  }

  @Test
  void markersInAStringAreNotBlamedForAnotherMistake() {
    Cli.Result result =
        project(
                """
                module Main exposing (main)

                main =
                    \"""
                <<<<<<< HEAD
                =======
                >>>>>>> feature
                \""" ]
                """)
            .run("check", "--format", "json");
    assertThat(result.findings()).containsExactly("ParsingError src/Main.elm:8");
    assertThat(result.out()).doesNotContain("merge conflict");
  }

  @Test
  void theConfigurationMayHaveCommentsAndTrailingCommas() {
    Cli cli =
        project(
            """
            module Main exposing (main)

            import Dict

            main = 1
            """);
    assertThat(cli.run("check").out()).contains("NoUnused.Variables");
    Trees.write(
        folder,
        Map.of(
            "elm-fix.json",
            """
            // Only what we can keep up with.
            { "rules": ["NoDebug.Log", /* "NoUnused.Variables", */], }
            """));
    assertThat(cli.run("check").status()).isZero();
  }
}
