package dev.elmfix.cli;

import dev.elmfix.support.InputException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Reads a command's arguments with picocli, which `check` and `fix` without flags never load. */
final class Arguments {
  private Arguments() {}

  /** Fills in a command from its arguments and runs it, or shows its help. */
  static int run(Terminal terminal, Subcommand command, String name, List<String> arguments) {
    // Only the command in use is introspected, which is much of the start-up time.
    CommandLine line = describe(command);
    line.getCommandSpec().name("elm-fix " + name);
    ParseResult parsed;
    try {
      parsed = line.parseArgs(Colour.withValueSpeltOut(arguments).toArray(new String[0]));
    } catch (ParameterException e) {
      throw new InputException(UsageErrors.describe(e), e);
    }
    Terminal adjusted = terminal.with(Colour.chosenIn(parsed), command.isQuiet(terminal));
    if (!parsed.isUsageHelpRequested()) {
      return command.run(adjusted);
    }
    printUsage(adjusted, line);
    return Subcommand.NOTHING_TO_REPORT;
  }

  static void printOverview(Terminal terminal) {
    printUsage(terminal, tree());
  }

  /** Every command under the main one. */
  static CommandLine tree() {
    CommandLine main = describe(new Main());
    main.getCommandSpec()
        .addOption(
            CommandLine.Model.OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    for (String name : Commands.NAMES) {
      main.addSubcommand(name, describe(Commands.create(name).orElseThrow()));
    }
    return main;
  }

  /** A command's parser, with what all commands share. */
  static CommandLine describe(Object command) {
    CommandLine line =
        new CommandLine(command).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    Colour.addFlagsTo(line.getCommandSpec());
    line.getCommandSpec()
        .addOption(
            CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true);
    return line;
  }

  private static void printUsage(Terminal terminal, CommandLine line) {
    terminal.print(
        line.getUsageMessage(
            terminal.style().isColoured() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
  }
}
