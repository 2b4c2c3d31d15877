package dev.elmfix.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code elm-fix completion}. */
@Command(
    description = "Print a script that completes commands, flags and their values in a shell.",
    footer = {
      "",
      "Examples:",
      "  source <(elm-fix completion)",
      "  elm-fix completion fish | source"
    })
final class CompletionCommand implements Subcommand {
  enum Shell {
    BASH,
    ZSH,
    FISH
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash, zsh or fish. Without it, the script suits both bash and zsh.")
  private @Nullable Shell shell;

  @Override
  public int run(Terminal terminal) {
    terminal.print(
        shell == null
            ? forBashOrZsh()
            : CompletionScript.of(shell.name().toLowerCase(Locale.ROOT), Arguments.tree()));
    return NOTHING_TO_REPORT;
  }

  /** Neither shell can parse the other's script, so each is text until it is chosen. */
  private static String forBashOrZsh() {
    return "if [ -n \"${ZSH_VERSION:-}\" ]; then\n"
        + evaluated("zsh")
        + "else\n"
        + evaluated("bash")
        + "fi\n";
  }

  private static String evaluated(String shell) {
    return "eval '" + CompletionScript.of(shell, Arguments.tree()).replace("'", "'\\''") + "'\n";
  }
}
