package dev.elmfix.cli;

import static dev.elmfix.testing.Analyses.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedReviewTest {
  private static final List<String> NEW =
      List.of(
          "NoUnused.Variables src/Page/Basket.elm:4",
          "NoUnused.Modules src/Page/Wishlist.elm:1",
          "NoUnused.Modules src/Ui/Stars.elm:1");

  @TempDir Path folder;

  private Cli edited() {
    Cli cli = Cli.in(folder).commit(example("shop/base"));
    Trees.write(folder, example("shop/head"));
    return cli;
  }

  private static List<String> staged(Cli cli) {
    Cli.Result result = cli.run("review", "--staged", "--format=json");
    assertThat(result.status()).as(result.err()).isLessThan(2);
    return result.findings();
  }

  @Test
  void onlyTheIndexCounts() {
    Cli cli = edited();
    assertThat(staged(cli)).isEmpty();
    cli.git("add", "--all");
    Trees.write(folder, example("shop/base"));
    assertThat(staged(cli)).isEqualTo(NEW);
  }

  @Test
  void aStagedDeletionCountsAndAnIntentToAddDoesNot() {
    Cli cli = Cli.in(folder).commit(example("shop/head"));
    Trees.write(
        folder,
        Map.of(
            "src/Draft.elm",
            """
        module Draft exposing (a)
        a = 1
        """));
    cli.git("add", "--intent-to-add", "src/Draft.elm");
    cli.git("rm", "--quiet", "--cached", "src/Page/Wishlist.elm");
    assertThat(staged(cli)).isEmpty();
    assertThat(cli.run("review", "--staged").out()).contains("- module Page.Wishlist");
  }

  @Test
  void beforeTheFirstCommitEverythingStagedIsNew() {
    Cli cli = Cli.in(Trees.write(folder, example("shop/base")));
    cli.git("init", "--quiet");
    assertThat(cli.run("review", "--staged").status()).isEqualTo(2);
    cli.git("add", "--all");
    assertThat(staged(cli)).containsExactly("NoUnused.Variables src/Cart.elm:3");
  }

  @Test
  void itReadsTheIndexThatGitNamesForAHook() throws IOException {
    Cli cli = edited();
    cli.git("add", "--all");
    Files.copy(folder.resolve(".git/index"), folder.resolve(".git/next-index"));
    cli.git("reset", "--quiet");
    assertThat(staged(Cli.in(folder.resolve("src")).with("GIT_INDEX_FILE", ".git/next-index")))
        .isEqualTo(NEW);
  }

  @Test
  void aConflictIsExplained() {
    Cli cli = Cli.in(folder).commit(example("shop/base"));
    cli.git("branch", "other");
    cli.commit(Map.of("src/Cart.elm", "ours"));
    cli.git("switch", "--quiet", "other");
    cli.commit(Map.of("src/Cart.elm", "theirs"));
    Tools.run(folder, Cli.GIT_ENVIRONMENT, List.of("git", "merge", "main"));
    Cli.Result result = cli.run("review", "--staged");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("unresolved conflicts in `src/Cart.elm`");
  }

  @Test
  void itNeedsARepositoryAndNoOtherSides() {
    Cli cli = Cli.in(Trees.write(folder, example("shop/base")));
    assertThat(cli.run("review", "--staged").err()).contains("needs a git repository");
    assertThat(cli.run("review", "--staged", "--base=main").err()).contains("cannot go with");
    assertThat(cli.run("review").err()).contains("--base", "--staged");
  }

  @Test
  void theHookUsesIt() {
    assertThat(Trees.read(Path.of(".pre-commit-hooks.yaml"))).contains("elm-fix review --staged\n");
  }
}
