package dev.elmfix.cli;

import static dev.elmfix.testing.Analyses.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewCommandTest {
  private static final List<String> NEW =
      List.of(
          "NoUnused.Variables src/Page/Basket.elm:4",
          "NoUnused.Modules src/Page/Wishlist.elm:1",
          "NoUnused.Modules src/Ui/Stars.elm:1");

  @TempDir Path folder;

  private Cli branched() {
    Cli cli = Cli.in(folder.resolve("repo")).commit(example("shop/base"));
    cli.git("switch", "--quiet", "--create", "topic");
    return cli.commit(example("shop/head"));
  }

  @Test
  void theReadmesCommandShowsNewFindingsAndTheGraph() {
    Cli.Result result =
        Cli.in(Path.of(""))
            .run("review", "--base", "test-repos/shop/base", "--head", "test-repos/shop/head");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains(
            "Module `Ui.Stars` is never used", "- Main imports Page.Wishlist", "3 new findings")
        .doesNotContain("`Dict`");
  }

  @Test
  void aPackageLosesAModuleAndAnImport() {
    assertThat(
            Cli.in(Path.of("test-repos/package"))
                .run("review", "--base=base", "--head=head", "--format=json")
                .findings())
        .containsExactly(
            "NoUnused.Variables src/Slug.elm:9", "NoUnused.Modules src/Slug/StopWords.elm:1");
  }

  @Test
  void revisionsAreComparedFromTheirMergeBase() {
    Cli cli = branched();
    cli.git("switch", "--quiet", "main");
    cli.commit(
        Map.of(
            "src/Cart.elm", example("shop/base").get("src/Cart.elm").replace("import Dict\n", "")));
    assertThat(
            cli.run("review", "--base", "main", "--head", "topic", "--format", "json").findings())
        .isEqualTo(NEW);
    assertThat(cli.run("review", "--base", "main"))
        .isEqualTo(new Cli.Result(0, "No new findings.\n", ""));
    cli.git("switch", "--quiet", "topic");
    assertThat(cli.run("review", "--base", "main", "--head", ".", "--format", "json").findings())
        .isEqualTo(NEW);
  }

  @Test
  void theWorkingTreeCountsUntrackedFilesButNotIgnoredOnes() {
    Cli cli = branched();
    Trees.write(
        cli.directory(),
        Map.of(
            "src/New.elm",
            """
                module New exposing (a)
                a = 1
                """,
            "src/Gen.elm",
            """
                module Gen exposing (a)
                a = 1
                """,
            ".gitignore",
            "Gen.elm\n"));
    assertThat(cli.run("review", "--base", "HEAD", "--format", "json").findings())
        .containsExactly("NoUnused.Modules src/New.elm:1");
  }

  @Test
  void aProjectThatMovedIntoTheScopeKeepsItsOldFindings() {
    Cli cli = Cli.in(folder).commit(example("shop/head"));
    Trees.write(folder.resolve("web"), Map.of());
    cli.git("mv", "elm.json", "src", "tests", "web");
    assertThat(cli.run("review", "--base", "main", "--format", "json", "web").findings()).isEmpty();
  }

  @Test
  void beforeTheFirstCommitEverythingIsNew() {
    Cli cli = Cli.in(Trees.write(folder, example("shop/base")));
    cli.git("init", "--quiet");
    assertThat(cli.run("review", "--base", "HEAD", "--format", "json").findings())
        .containsExactly("NoUnused.Variables src/Cart.elm:3");
  }

  @Test
  void aWorktreeAndABranchNamedLikeAFolderWork() {
    Cli cli = branched();
    cli.git("branch", "tests", "main");
    cli.git("worktree", "add", "--quiet", "--detach", "../other", "topic");
    assertThat(
            Cli.in(folder.resolve("other"))
                .run("review", "--base", "tests", "--format", "json")
                .findings())
        .isEqualTo(NEW);
  }

  @Test
  void aFolderCanBeComparedWithARevision() {
    Cli cli = branched();
    Path copy = Trees.write(folder.resolve("copy"), example("shop/base"));
    assertThat(
            cli.run("review", "--base", copy.toString(), "--head", "topic", "--format", "json")
                .findings())
        .isEqualTo(NEW);
  }

  @Test
  void aShallowCloneIsToldWhatToFetch() {
    branched()
        .git(
            "clone",
            "--quiet",
            "--depth=1",
            "--no-single-branch",
            folder.resolve("repo").toUri().toString(),
            "../shallow");
    for (String base : List.of("origin/main", "HEAD~1")) {
      Cli.Result result = Cli.in(folder.resolve("shallow")).run("review", "--base", base);
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("shallow clone", "git fetch --unshallow");
    }
  }

  @Test
  void aSubmoduleAsSourceDirectoryTurnsUnusedModulesIntoQuestions() {
    Cli cli = branched();
    Trees.write(
        cli.directory(),
        Map.of(
            "elm.json",
            example("shop/head").get("elm.json").replace("\"src\"", "\"src\", \"vendor\"")));
    cli.git(
        "update-index",
        "--add",
        "--cacheinfo",
        "160000," + cli.git("rev-parse", "HEAD") + ",vendor");
    cli.git("commit", "--quiet", "--message=Vendor", "--include", "elm.json");
    Cli.Result result = cli.run("review", "--base", "main", "--head", "HEAD", "--format", "json");
    assertThat(result.findings()).isEqualTo(NEW);
    assertThat(result.out())
        .contains("`Page.Wishlist` still used?", "`Ui.Stars` still used?", "\"question\":true");
    assertThat(result.err()).contains("withheld", "`vendor`");
  }

  @Test
  void anUnknownBaseIsExplained() {
    assertThat(branched().run("review", "--base", "--upload-pack=x").status()).isEqualTo(2);
    assertThat(Cli.in(folder.resolve("repo")).run("review", "--base", "nope").err())
        .contains("`nope` is neither a folder nor a revision");
    assertThat(Cli.in(folder).run("review", "--base", "main").err()).contains("no git repository");
  }
}
