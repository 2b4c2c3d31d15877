package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WhyCommandTest {
  /** Main → Page → Util → Leaf, and Main → Util; Old → Older is dead. */
  static final String PROJECT =
      """
      module Main exposing (main)
      import Page
      import Util
      main = 1
      module Page exposing (..)
      import Util
      x = 1
      module Util exposing (..)
      import Leaf
      x = 1
      module Leaf exposing (..)
      import Url
      x = 1
      module Old exposing (..)
      import Older
      x = 1
      module Older exposing (..)
      import Http
      x = 1
      """;

  @TempDir Path folder;

  private Cli.Result why(String name, String moreModules) {
    return Cli.in(Trees.write(folder, Trees.project(PROJECT + moreModules))).run("why", name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Leaf", "src/Leaf.elm", "./src/Leaf.elm"})
  void printsTheShortestChain(String name) {
    assertThat(why(name, ""))
        .isEqualTo(
            new Cli.Result(
                0,
                """
                `Leaf` (src/Leaf.elm) is reached by this chain of imports:

                  Main imports Util  (src/Main.elm:3)
                  Util imports Leaf  (src/Util.elm:2)

                `Main` is an entry point because it has a `main`.
                """,
                ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Main | is an entry point because it has a `main`",
        "Old | it is not an entry point, and nothing imports it",
        "Older | Old imports Older  (src/Old.elm:2)",
        "Http | ends at `Old`, which nothing imports",
        "Url | Leaf imports Url  (src/Leaf.elm:2)"
      })
  void explains(String name, String phrase) {
    assertThat(why(name, "").out()).contains(phrase);
  }

  @Test
  void explainsTestsCyclesAndDoubt() {
    assertThat(
            why(
                    "Older",
                    """
        module OldTest exposing (..)
        import Old
        import Test
        x = 1""")
                .out())
        .contains("Only tests reach it.");
    assertThat(
            why(
                    "Ring",
                    """
        module Ring exposing (..)
        import Ring
        x = 1""")
                .out())
        .contains("only into a cycle");
    assertThat(
            why(
                    "Ring",
                    """
        module Page exposing (..)
        import Unseen
        x = 1""")
                .out())
        .contains("counts as used because `Page` imports `Unseen`");
  }

  @Test
  void suggestsAName() {
    assertThat(why("Utils", ""))
        .isEqualTo(
            new Cli.Result(2, "", "elm-fix: There is no module `Utils`. Did you mean `Util`?\n"));
  }
}
