package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.config.Catalogue;
import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @TempDir Path folder;

  @Test
  void everyCommandHasHelpWithAnExampleAndIsInTheManual() {
    String manual = Trees.read(Path.of("docs/commands.md"));
    for (String name : Commands.NAMES) {
      Cli.Result result = Cli.in(folder).run(name, "--help");
      assertThat(result.status()).isZero();
      assertThat(result.out()).startsWith("Usage: elm-fix " + name).contains("Example");
      assertThat(Cli.in(folder).run("--help").out()).contains("\n  " + name + " ");
      assertThat(manual).contains("`" + name);
    }
  }

  @Test
  void mistakesGetAHintAndStatusTwo() {
    Cli cli = Cli.in(folder);
    assertThat(cli.run("chek"))
        .isEqualTo(
            new Cli.Result(
                2,
                "",
                "elm-fix: There is no command `chek`. Did you mean `check`?\nSee `elm-fix --help`.\n"));
    assertThat(cli.run("check", "--fromat", "json").err())
        .contains("--fromat", "See `elm-fix check --help`");
    assertThat(cli.run("review").err()).contains("--base");
    assertThat(cli.run("explain", "NoUnused.Export").err())
        .contains("Did you mean `NoUnused.Exports`?");
  }

  @Test
  void versionRulesAndExplainNeedNoProject() {
    Cli cli = Cli.in(folder);
    assertThat(cli.run("--version").out()).matches("elm-fix \\d+\\.\\d+\\.\\d+.*\n");
    assertThat(cli.run("rules").out())
        .startsWith("Unused code:\nNoUnused.")
        .contains("\n\nDebugging:\nNoDebug.Log ")
        .contains(Catalogue.names());
    assertThat(cli.run("explain", "NoImportingEverything").out())
        .contains("    import Html exposing (..)", "Option `allow`");
  }

  @Test
  void aCommandThatTakesPathsIsAsTheParserWouldLeaveIt() {
    List<String> taking =
        Commands.NAMES.stream()
            .filter(name -> Commands.create(name).orElseThrow().takesPaths(List.of()))
            .toList();
    assertThat(taking).containsExactly("check", "fix");
    for (String name : taking) {
      for (List<String> words :
          List.of(List.<String>of(), List.of(".", "a b,c", "@d", "\"e\"", ""))) {
        Subcommand parsed = Commands.create(name).orElseThrow();
        Arguments.describe(parsed).parseArgs(words.toArray(new String[0]));
        Subcommand direct = Commands.create(name).orElseThrow();
        direct.takesPaths(words);
        assertThat(direct).usingRecursiveComparison().isEqualTo(parsed);
      }
    }
  }

  @Test
  void theTrainingForTheStartUpCacheReachesFindings() throws IOException {
    assertThat(Training.train(folder))
        .startsWith(Subcommand.FINDINGS)
        .doesNotContain(Subcommand.COULD_NOT_RUN);
    assertThat(folder.resolve("head/src/Old.elm")).doesNotExist();
  }

  @Test
  void initConvertsOnceAndNeverOverwrites() {
    Cli cli =
        Cli.in(
            Trees.write(
                folder,
                Analyses.with(
                    Analyses.example("shop/head"),
                    ReviewConfig.PATH,
                    "config = [ NoUnused.Variables.rule, Team.rule ]")));
    List<String> before = cli.run("check", "--format=json").findings();
    assertThat(cli.run("init").err()).contains("`Team`");
    assertThat(cli.run("check", "--format=json").findings()).hasSize(2).isEqualTo(before);
    assertThat(cli.run("check").err()).isEmpty();
    assertThat(cli.run("init").status()).isEqualTo(2);
  }
}
