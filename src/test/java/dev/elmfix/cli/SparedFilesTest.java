package dev.elmfix.cli;

import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.elmfix.source.FileAccess;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparedFilesTest {
  private static final Map<String, String> SHOP = example("shop/head");
  private static final String WISHLIST = "src/Page/Wishlist.elm";
  private static final Map<String, String> DRAFT =
      Map.of(
          "src/Draft.elm",
          """
          module Draft exposing (label)
          label = 1
          """);

  @TempDir Path folder;

  private Cli withDraft() {
    Cli cli = Cli.in(folder).commit(SHOP);
    Trees.write(folder, DRAFT);
    return cli;
  }

  @ParameterizedTest
  @ValueSource(strings = {"untracked", "staged", "intended", "edited", "overlooked"})
  void aModuleThatGitCouldNotRestoreIsKept(String state) {
    Cli cli = withDraft();
    switch (state) {
      case "staged" -> cli.git("add", "src/Draft.elm");
      case "intended" -> cli.git("add", "--intent-to-add", "src/Draft.elm");
      case "edited", "overlooked" -> {
        cli.commit(Map.of("src/Draft.elm", DRAFT.get("src/Draft.elm").replace('1', '2')));
        if (state.equals("overlooked")) {
          cli.git("update-index", "--assume-unchanged", "src/Draft.elm");
        }
        Trees.write(folder, DRAFT);
      }
      default -> {}
    }
    assertThat(cli.run("fix", "--diff").out()).contains(WISHLIST).doesNotContain("Draft");
    Cli.Result result = cli.run("fix");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("src/Draft.elm", "git could not restore");
    assertThat(Trees.readAll(folder)).containsAllEntriesOf(DRAFT).doesNotContainKey(WISHLIST);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fix --unsafe", "fix --rules NoUnused.Modules", "modules --delete"})
  void theUserCanAskForItsDeletionAndTakeThatBack(String command) {
    Cli cli = withDraft();
    assertThat(cli.run(command.split(" ", -1)).status()).isZero();
    assertThat(folder.resolve("src/Draft.elm")).doesNotExist();
    assertThat(cli.run("fix", "--undo").status()).isZero();
    assertThat(Trees.readAll(folder)).containsAllEntriesOf(DRAFT);
  }

  @Test
  void commitsGoAheadWithoutIt() {
    Cli cli = withDraft();
    assertThat(cli.typing("a\na\n").run("fix", "-i", "--commit").status()).isEqualTo(1);
    assertThat(cli.git("status", "--short")).isEqualTo("?? src/Draft.elm");
    cli.git("reset", "--quiet", "--hard", "HEAD~2");
    assertThat(cli.run("fix", "--commit").status()).isEqualTo(1);
    assertThat(cli.git("status", "--short")).isEqualTo("?? src/Draft.elm");
  }

  @Test
  void aYesToTheWholeRuleIsNoYesToThatFile() {
    Cli cli = Cli.in(folder).commit(SHOP);
    Trees.write(
        folder, Map.of("src/Zebra.elm", DRAFT.get("src/Draft.elm").replace("Draft", "Zebra")));
    assertThat(cli.typing("a\nn\nq\n").run("fix", "-i").err()).contains("Delete it anyway?");
    assertThat(Trees.readAll(folder)).containsKey("src/Zebra.elm").doesNotContainKey(WISHLIST);
    cli.typing("y\nq\n").run("fix", "-i");
    assertThat(folder.resolve("src/Zebra.elm")).doesNotExist();
  }

  @Test
  void whatAKeptDraftUsesStays() {
    Map<String, String> files =
        with(
            Trees.project(
                """
                module Api exposing (a)
                import Shared
                a = Shared.size Shared.Small
                module Shared exposing (Size(..), Pair, size, spare)
                type Size = Small | Large Int
                type alias Pair = ( Int, Int )
                size s =
                    case s of
                        Small -> 1
                        Large n -> n
                spare = 2
                module Helper exposing (help)
                help = 3
                """),
            "elm.json",
            Trees.application(List.of("elm/core", "elm/time"), List.of()));
    Cli cli = Cli.in(folder).commit(files);
    Map<String, String> draft =
        Trees.modules(
            """
            module Draft exposing (all)
            import Helper
            import Shared exposing (Pair, Size(..))
            import Time
            pair : Pair
            pair = ( Shared.spare, Helper.help )
            all = ( pair, Large 1, Time.utc )
            """);
    Trees.write(folder, draft);
    assertThat(cli.run("fix").status()).isEqualTo(1);
    assertThat(Trees.readAll(folder)).containsAllEntriesOf(files).containsAllEntriesOf(draft);
  }

  @ParameterizedTest
  @ValueSource(strings = {".git/info/exclude", ".git/personal"})
  void everyIgnoreSourceCountsButNotForTrackedFiles(String source) {
    Cli cli = withDraft();
    cli.git("config", "core.excludesFile", folder.resolve(".git/personal").toString());
    Trees.write(folder, Map.of(source, "Draft.elm\nPage/\n"));
    assertThat(cli.run("check").out()).contains(WISHLIST).doesNotContain("Draft");
    cli.run("fix", "--unsafe");
    assertThat(Trees.readAll(folder)).containsAllEntriesOf(DRAFT);
  }

  @Test
  void aReadOnlyFileHoldsBackEveryFixThatTouchesIt() throws IOException {
    Map<String, String> files =
        Trees.project(
            """
            module Api exposing (a)
            import Shared
            a = Shared.first 1 2
            module Shared exposing (first)
            first x unused = x
            """);
    Cli cli = Cli.in(Trees.write(folder, files));
    Path caller = folder.resolve("src/Api.elm");
    Files.setPosixFilePermissions(caller, PosixFilePermissions.fromString("r--r--r--"));
    Cli.Result result = cli.run("fix", "--rules", "NoUnused.Parameters");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("`Api.elm` is read-only");
    assertThat(Trees.readAll(folder)).isEqualTo(files);
    Files.setPosixFilePermissions(caller, PosixFilePermissions.fromString("rw-r--r--"));
    assertThat(cli.run("fix", "--rules", "NoUnused.Parameters").out()).contains("in 2 files");
  }

  @Test
  void aReadOnlyModuleIsNotDeleted() throws IOException {
    Cli cli = Cli.in(Trees.write(folder, SHOP));
    Files.setPosixFilePermissions(
        folder.resolve(WISHLIST), PosixFilePermissions.fromString("r--r--r--"));
    assertThat(cli.run("fix", "--unsafe").err()).contains("`Wishlist.elm` is read-only");
    assertThat(Trees.readAll(folder)).containsKeys(WISHLIST, "src/Ui/Stars.elm");
  }

  @Test
  void rootFixesACopyFromAReadOnlyPlaceOnlyIfItsRepositoryIsWritable() {
    Cli cli = Cli.in(folder).commit(SHOP);
    assumeTrue(FileAccess.of(folder).orElseThrow().user() == 0, "only root can write there");
    Tools.run(folder, Map.of(), List.of("chmod", "-R", "a-w", "."));
    assertThat(cli.run("fix").out()).contains("Nothing was changed");
    Tools.run(folder, Map.of(), List.of("chmod", "-R", "u+w", ".git"));
    assertThat(cli.run("fix").status()).isZero();
  }

  @Test
  void aFileKeepsItsOwner() throws IOException {
    Cli cli = Cli.in(Trees.write(folder, SHOP));
    assumeTrue(FileAccess.of(folder).orElseThrow().user() == 0, "only root can give files away");
    for (String path : List.of("src/Cart.elm", WISHLIST)) {
      Files.setAttribute(folder.resolve(path), "unix:uid", 1234);
      Files.setAttribute(folder.resolve(path), "unix:gid", 2345);
    }
    FileAccess before = FileAccess.of(folder.resolve(WISHLIST)).orElseThrow();
    cli.run("fix");
    assertThat(FileAccess.of(folder.resolve("src/Cart.elm"))).contains(before);
    cli.run("fix", "--undo");
    assertThat(FileAccess.of(folder.resolve(WISHLIST))).contains(before);
  }
}
