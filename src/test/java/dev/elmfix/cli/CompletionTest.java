package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Presses Tab in each real shell that is installed. zsh lends the terminal that bash needs too. */
class CompletionTest {
  /** Types a line, Tab and Enter into a shell in which `elm-fix` writes its arguments to a file. */
  private static final String TYPIST =
      """
      zmodload zsh/zpty
      zpty shell $1
      zpty -w shell 'elm-fix() { echo "$*" >typed; }; source '$2'; echo REA""DY'
      zpty -r shell output '*READY*'
      zpty -w shell "elm-fix $3"$'\\t'
      zpty -w shell exit
      zpty -r shell >/dev/null
      cat typed
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void write() {
    Cli cli = Cli.in(folder).commit(Map.of("frontend/Main.elm", ""));
    cli.git("branch", "topic/basket");
    Trees.write(
        folder,
        Map.of(
            "both.sh", cli.run("completion").out(),
            "script.fish", cli.run("completion", "fish").out()));
  }

  static List<Arguments> cases() {
    Map<String, String> lines =
        Map.of(
            "revi", "review",
            "frontend/M", "frontend/Main.elm",
            "check frontend/M", "check frontend/Main.elm",
            "check --format con", "check --format concise",
            "graph --format=mer", "graph --format=mermaid",
            "fix --intera", "fix --interactive",
            "review --base top", "review --base topic/basket",
            "--rules Simplify,NoUnused.Ex", "--rules Simplify,NoUnused.Exports",
            "fix --disable=Simplify,NoDebug.L", "fix --disable=Simplify,NoDebug.Log",
            "explain NoUnused.Var", "explain NoUnused.Variables");
    return List.of("bash", "zsh", "fish").stream()
        .flatMap(
            shell ->
                lines.entrySet().stream()
                    .map(line -> Arguments.of(shell, line.getKey(), line.getValue())))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void tabCompletes(String shell, String typed, String completed) {
    String driver = shell.equals("fish") ? "fish" : "zsh";
    assumeTrue(run("sh", "-c", "command -v " + driver).status() == 0, driver + " is not installed");
    if (shell.equals("fish")) {
      String offered =
          run(
                  "fish",
                  "--no-config",
                  "-c",
                  "source script.fish; complete -C \"elm-fix $argv\"",
                  "--",
                  typed)
              .output();
      String kept = typed.substring(0, typed.lastIndexOf(' ') + 1);
      assertThat(offered.lines().map(line -> kept + line.split("\t", -1)[0]))
          .containsExactly(completed);
    } else {
      String start = shell.equals("bash") ? "bash --norc" : "zsh -f";
      assertThat(run("zsh", "-f", "-c", TYPIST, "zsh", start, "./both.sh", typed).output())
          .isEqualTo(completed + "\n");
    }
  }

  private static Tools.Outcome run(String... command) {
    return Tools.run(folder, Map.of("HOME", folder.toString(), "TERM", "xterm"), List.of(command));
  }
}
