package dev.elmfix.cli;

import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.with;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixCommandTest {
  private static final Map<String, String> HEAD = example("shop/head");

  @TempDir Path folder;

  private Cli repository() {
    return Cli.in(folder).commit(example("shop/base")).commit(HEAD);
  }

  private List<String> changed() {
    Map<String, String> now = Trees.readAll(folder);
    return HEAD.keySet().stream().filter(path -> !HEAD.get(path).equals(now.get(path))).toList();
  }

  @Test
  void itFixesEverythingKeepsModesAndThenFindsNothing() throws IOException {
    Cli cli = Cli.in(Trees.write(folder, HEAD));
    Files.setPosixFilePermissions(
        folder.resolve("src/Cart.elm"), PosixFilePermissions.fromString("rwxr-x---"));
    Cli.Result result = cli.run("fix");
    assertThat(result.status()).isZero();
    assertThat(result.out())
        .startsWith("Fixed 4 findings in 4 files:")
        .contains("Deleted src/Ui/Stars.elm");
    assertThat(folder.resolve("src/Ui")).doesNotExist();
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(folder.resolve("src/Cart.elm"))))
        .isEqualTo("rwxr-x---");
    assertThat(cli.run("fix")).isEqualTo(new Cli.Result(0, "Nothing to fix.\n", ""));
  }

  @Test
  void commitsAreOnePerRuleAndLeaveOtherWorkAlone() {
    Cli cli = repository();
    Trees.write(folder, Map.of("notes.txt", "staged"));
    cli.git("add", "notes.txt");
    assertThat(cli.run("fix", "--base", "HEAD~1", "--commit").status()).isZero();
    assertThat(cli.git("log", "--format=%an %s", "--max-count=2"))
        .isEqualTo("test NoUnused.Variables: fix 1 finding\ntest NoUnused.Modules: fix 2 findings");
    assertThat(cli.git("status", "--short")).isEqualTo("A  notes.txt");
    assertThat(changed()).doesNotContain("src/Cart.elm");
  }

  @Test
  void commitRefusesToMixWithUncommittedChanges() {
    Cli cli = repository();
    Trees.write(folder, Map.of("src/Cart.elm", HEAD.get("src/Cart.elm") + "\n\n\n-- mine\n"));
    Cli.Result result = cli.run("fix", "--commit");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("uncommitted changes in `src/Cart.elm`");
    assertThat(changed()).containsExactly("src/Cart.elm");
  }

  @Test
  void aHookThatRefusesIsQuotedAndNothingIsLost() {
    Cli cli = repository();
    Trees.write(folder, Map.of(".git/hooks/pre-commit", "#!/bin/sh\necho not today\nexit 1\n"));
    assertThat(folder.resolve(".git/hooks/pre-commit").toFile().setExecutable(true)).isTrue();
    Cli.Result result = cli.run("fix", "--commit");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("not today", "in the working tree");
    assertThat(changed()).containsExactly("src/Page/Wishlist.elm", "src/Ui/Stars.elm");
  }

  @Test
  void theDiffIsWhatFixWouldDo() {
    Map<String, String> files = new TreeMap<>();
    HEAD.forEach((path, text) -> files.put("my café/" + path, text.replace("\n", "\r\n").strip()));
    Cli cli = Cli.in(folder).commit(files);
    Cli.Result result = cli.run("fix", "--diff");
    assertThat(result.status()).isEqualTo(1);
    assertThat(Trees.readAll(folder)).isEqualTo(files);
    cli.run("fix");
    Map<String, String> fixed = Trees.readAll(folder);
    cli.git("restore", ".");
    Trees.write(folder, Map.of(".git/fix.patch", result.out()));
    cli.git("apply", ".git/fix.patch");
    assertThat(Trees.readAll(folder)).isEqualTo(fixed).isNotEqualTo(files);
  }

  @Test
  void unsafeFixesWaitForTheFlag() {
    Cli cli = Cli.in(Trees.write(folder, Trees.project("a = let b = Debug.log \"\" 1 in 2")));
    Cli.Result result = cli.run("fix", "--rules", "NoUnused.Variables");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("Nothing was changed", "--unsafe");
    assertThat(cli.run("fix", "--rules", "NoUnused.Variables", "--unsafe").status()).isZero();
  }

  @Test
  void interactiveShowsADiffAndFollowsEachAnswer() {
    Cli.Result result =
        Cli.in(Trees.write(folder, HEAD)).typing("s\nwhat\nn\nYes\n").run("fix", "--interactive");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains(
            "src/Page/Wishlist.elm is deleted", "-import Dict\n", "What remains is 3 findings");
    assertThat(result.out().split("-import Dict\n", -1))
        .as("a declined fix is not offered again")
        .hasSize(2);
    assertThat(changed()).containsExactly("src/Page/Basket.elm");
  }

  @Test
  void interactiveOffersWhatAFixUncoveredAndCommitsPerRule() {
    Map<String, String> files =
        with(
            Trees.project(
                """
                module Api exposing (a)
                import Set
                a = 1
                b = Set.empty"""),
            "elm.json",
            Trees.application(List.of("elm/core"), List.of()));
    Cli cli = Cli.in(folder).commit(files);
    assertThat(cli.typing("y\ny\n").run("fix", "-i", "--commit").out())
        .contains("Import `Set` is never used");
    assertThat(cli.git("log", "--format=%s"))
        .isEqualTo("NoUnused.Variables: fix 2 findings\nChange");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\nq\n", "y\ny\n"})
  void quittingOrRunningOutOfAnswersKeepsWhatWasAccepted(String answers) {
    Cli cli = repository();
    assertThat(cli.typing(answers).run("fix", "-i", "--commit").status()).isEqualTo(1);
    assertThat(changed()).containsExactly("src/Page/Wishlist.elm", "src/Ui/Stars.elm");
    assertThat(cli.git("status", "--short")).isEmpty();
  }

  @Test
  void onATerminalWhatDiffersInALineStandsOut() {
    assertThat(
            Cli.in(Trees.write(folder, HEAD)).onTerminal().typing("s\nn\n").run("fix", "-i").out())
        .contains("\033[7m\033[31mp, strong,\033[0m");
  }

  @Test
  void anInterruptKeepsWhatWasAccepted() throws IOException, InterruptedException {
    Process process =
        Tools.elmFix(Trees.write(folder, HEAD), "fix", "-i", "--rules", "NoUnused.Variables")
            .start();
    process.getOutputStream().write("y\n".getBytes(UTF_8));
    process.getOutputStream().flush();
    BufferedReader output = process.inputReader(UTF_8);
    assertThat(output.lines().anyMatch(line -> line.startsWith("src/Page/Basket.elm"))).isTrue();
    process.toHandle().destroy();
    assertThat(output.lines().toList()).anyMatch(line -> line.contains("Stopped."));
    process.waitFor();
    assertThat(Trees.readAll(folder))
        .isEqualTo(
            with(HEAD, "src/Cart.elm", HEAD.get("src/Cart.elm").replace("import Dict\n", "")));
  }

  @Test
  void aModuleStaysWhileOneThatWasDeclinedImportsIt() {
    Cli.Result result = Cli.in(Trees.write(folder, HEAD)).typing("n\ny\ns\n").run("fix", "-i");
    assertThat(changed()).isEmpty();
    assertThat(result.err()).contains("`Page.Wishlist` stays and imports it");
  }
}
