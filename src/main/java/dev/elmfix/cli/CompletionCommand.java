package dev.elmfix.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** {@code elm-fix completion}. */
@Command(
    description = "Print a script that completes commands, flags and rules in a shell.",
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
      description = "bash (the default), zsh or fish.")
  private Shell shell = Shell.BASH;

  @Override
  public int run(Terminal terminal) {
    // picocli's script for bash sets zsh up too.
    terminal.print(
        shell == Shell.FISH ? fish(Main.tree()) : AutoComplete.bash("elm-fix", Main.tree()));
    return NOTHING_TO_REPORT;
  }

  private static String fish(CommandLine main) {
    StringBuilder script = new StringBuilder();
    main.getSubcommands()
        .forEach(
            (name, command) -> {
              script
                  .append("complete -c elm-fix -f -n __fish_use_subcommand -a ")
                  .append(name)
                  .append('\n');
              for (OptionSpec option : command.getCommandSpec().options()) {
                Iterable<String> values = option.completionCandidates();
                script
                    .append(
                        "complete -c elm-fix -n '__fish_seen_subcommand_from "
                            + name
                            + "' -l "
                            + option.longestName().substring(2))
                    .append(values == null ? "" : " -x -a '" + String.join(" ", values) + "'")
                    .append('\n');
              }
            });
    return script.toString();
  }
}
