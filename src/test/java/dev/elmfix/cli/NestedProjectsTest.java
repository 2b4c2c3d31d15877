package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Projects below one that has a ReviewConfig.elm. */
class NestedProjectsTest {
  private static final String IN_MAIN = "NoUnused.Variables src/Main.elm:2";

  @TempDir Path folder;

  private Cli withExamples() {
    String outline = Trees.application(List.of("elm/core"), List.of());
    String main =
        """
        module Main exposing (main)
        import Set
        main = 1
        """;
    return Cli.in(
        Trees.write(
            folder,
            Map.ofEntries(
                Map.entry("elm.json", outline),
                Map.entry("src/Main.elm", main),
                Map.entry("examples/elm.json", outline),
                Map.entry("examples/src/Main.elm", main),
                Map.entry(ReviewConfig.PATH, "config = [ NoUnused.Variables.rule ]"))));
  }

  @Test
  void initKeepsThemLeftOut() {
    Cli cli = withExamples();
    assertThat(cli.run("check", "--format=json").findings()).containsExactly(IN_MAIN);
    assertThat(cli.run("init").status()).isZero();
    assertThat(cli.run("check", "--format=json").findings()).containsExactly(IN_MAIN);
  }

  @Test
  void aFileThatIsNamedIsReported() {
    assertThat(withExamples().run("check", "--format=json", "examples/src/Main.elm").findings())
        .containsExactly("NoUnused.Variables examples/src/Main.elm:2");
  }
}
