package dev.elmfix.cli;

import static dev.elmfix.testing.Analyses.example;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.config.elmreview.Suppressions;
import dev.elmfix.source.FolderWriter;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final List<String> SHOP =
      List.of(
          "NoUnused.Variables src/Cart.elm:3",
          "NoUnused.Variables src/Page/Basket.elm:4",
          "NoUnused.Modules src/Page/Wishlist.elm:1",
          "NoUnused.Modules src/Ui/Stars.elm:1");

  @TempDir Path folder;

  private Cli shop() {
    return Cli.in(Trees.write(folder, example("shop/head")));
  }

  @Test
  void findingsGoToStdoutWithStatusOne() {
    Cli.Result result = shop().run("check");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .contains(
            "src/Cart.elm:3:8 NoUnused.Variables (fixable)\nImport `Dict` is never used\n\n  3 | import Dict\n    |        ^^^^\n")
        .endsWith(
            "4 findings in 4 files:\n     2  NoUnused.Modules\n     2  NoUnused.Variables\n\nTo fix them: elm-fix fix\n")
        .doesNotContain("\033");
  }

  @Test
  void nothingToReportIsStatusZero() {
    assertThat(shop().run("check", "--rules", "Simplify"))
        .isEqualTo(new Cli.Result(0, "No findings.\n", ""));
  }

  @Test
  void colourNeedsATerminalAndHonoursNoColor() {
    assertThat(shop().onTerminal().run("check").out()).contains("\033[31m^^^^\033[0m");
    assertThat(shop().onTerminal().with("NO_COLOR", "1").run("check").out()).doesNotContain("\033");
  }

  @Test
  void fromASubfolderItFindsTheProjectAbove() {
    shop();
    assertThat(Cli.in(folder.resolve("src/Page")).run("check", "--format", "json").findings())
        .isEqualTo(SHOP);
  }

  @Test
  void filesAndFoldersNarrowTheReportButNotTheAnalysis() {
    assertThat(shop().run("check", "--format=json", "src/Ui/Stars.elm", "src/Money.elm").findings())
        .isEqualTo(SHOP.subList(3, 4));
    assertThat(shop().run("check", "--format=json", "src/Page").findings())
        .isEqualTo(SHOP.subList(1, 3));
  }

  @Test
  void oneProjectOfAMonorepoSeesTheOthersUses() {
    Cli cli = Cli.in(Trees.write(folder, example("monorepo/head")));
    List<String> expected = List.of("NoUnused.Modules ../../shared/Ui/Table.elm:1");
    assertThat(cli.run("check", "--format=json", "apps/admin").findings()).isEqualTo(expected);
    assertThat(cli.commit(Map.of()).run("check", "--format=json", "apps/admin").findings())
        .isEqualTo(expected);
    assertThat(cli.run("check", "--format=json", "shared").findings())
        .containsExactly("NoUnused.Modules shared/Ui/Table.elm:1");
  }

  @Test
  void outsideGitTheConfigurationAboveAProjectApplies() {
    Trees.write(folder.resolve("front"), example("shop/head"));
    Cli cli =
        Cli.in(
            Trees.write(
                folder,
                Map.of(
                    "elm-fix.json",
                    "{\"entryPoints\": [\"Page.Wishlist\"], \"ignore\": [\"front/src/{Cart.elm,Old/**}\"]}")));
    assertThat(cli.run("check", "--format=json", "front").findings()).isEqualTo(SHOP.subList(1, 2));
    assertThat(cli.run("fix", "--diff", "front").out())
        .startsWith("diff --git a/src/Page/Basket.elm");
    assertThat(cli.run("init", "front").err()).contains("would replace all its settings");
  }

  @Test
  void anAbsoluteSourceDirectoryInsideTheTreeIsRead() {
    shop();
    Trees.write(
        folder,
        Map.of(
            "elm.json",
            example("shop/head").get("elm.json").replace("\"src\"", "\"" + folder + "/src\"")));
    assertThat(Cli.in(folder).run("check", "--format=json").findings()).isEqualTo(SHOP);
  }

  @Test
  void whatCannotBeCheckedIsStatusTwoWithTheCause() {
    Map<Map<String, String>, String> causes =
        Map.of(
            Map.of(), "A project is a folder with an elm.json",
            Map.of("elm-package.json", "{}"), "Elm 0.18",
            Map.of("elm.json", "{\n\"type\": 1,,"), "elm.json:2: This is not valid JSON");
    causes.forEach(
        (files, cause) -> {
          Cli.Result result =
              Cli.in(Trees.write(folder.resolve("p" + cause.length()), files)).run("check");
          assertThat(result.status()).isEqualTo(2);
          assertThat(result.out()).isEmpty();
          assertThat(result.err()).contains(cause).doesNotContain("Exception");
        });
    assertThat(shop().run("check", "nowhere").err())
        .contains("Could not open nowhere: it does not exist");
    assertThat(shop().run("check", "--format", "json", "--rules", "Simplfy").json().string("type"))
        .isEqualTo("error");
  }

  @Test
  void watchingChecksAgainAfterAChange() throws IOException {
    shop();
    Files.createDirectories(folder.resolve(Suppressions.FOLDER));
    Process process =
        Tools.elmFix(folder, "check", "--watch", "--rules", "NoUnused.Variables").start();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      Supplier<String> nextReport =
          () ->
              output.lines().takeWhile(line -> !line.startsWith("Watching")).collect(joining("\n"));
      assertThat(nextReport.get()).contains("2 findings");
      FolderWriter.replace(
          folder.resolve("src/Cart.elm"),
          example("shop/head").get("src/Cart.elm").replace("import Dict\n", "").getBytes(UTF_8));
      assertThat(nextReport.get()).contains("1 finding in");
      FolderWriter.replace(
          folder.resolve(Suppressions.FOLDER + "/NoUnused.Variables.json"),
          "{\"suppressions\": [{\"count\": 1, \"filePath\": \"src/Page/Basket.elm\"}]}"
              .getBytes(UTF_8));
      assertThat(nextReport.get()).contains("No findings");
    } finally {
      process.destroy();
    }
  }
}
