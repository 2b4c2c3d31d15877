package dev.elmfix.cli;

import dev.elmfix.support.InputException;
import dev.elmfix.support.Parallel;
import dev.elmfix.support.Product;
import dev.elmfix.support.Spelling;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point: picks the command, and turns every failure into a message and a status. */
@Command(
    name = "elm-fix",
    description = "Finds what a change to Elm code caused, and fixes it.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Example:",
      "  elm-fix review --base main",
      "",
      "Exit status: 0 nothing to report, 1 findings, 2 could not run."
    })
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Terminal.ofProcess(), ProcessFacts.arguments(arguments)));
  }

  /** Runs a command line and gives its exit status. */
  public static int run(Terminal terminal, List<String> arguments) {
    Optional<Subcommand> command =
        arguments.isEmpty() ? Optional.empty() : Commands.create(arguments.get(0));
    String failure;
    try {
      int status = Parallel.deep(() -> dispatch(terminal, command, arguments));
      terminal.checkOutput();
      return status;
    } catch (InputException e) {
      failure = String.valueOf(e.getMessage());
    } catch (ParameterException e) {
      failure =
          e.getMessage()
              + "\nSee `"
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help`.";
    } catch (OutOfMemoryError e) {
      failure =
          "Java ran out of memory. Give it more, as with ELM_FIX_JAVA_OPTS=-Xmx4g, or check one project at a time.";
    } catch (RuntimeException | StackOverflowError e) {
      failure =
          "This is a bug in elm-fix: "
              + e
              + "\nPlease report it. ELM_FIX_DEBUG=1 shows where it happened.";
      if (terminal.environment().containsKey("ELM_FIX_DEBUG")) {
        e.printStackTrace(terminal.err());
      }
    }
    if (command.isPresent()) {
      command.get().reportFailure(terminal, failure);
    }
    terminal.tell("elm-fix: " + failure);
    return Subcommand.COULD_NOT_RUN;
  }

  private static int dispatch(
      Terminal terminal, Optional<Subcommand> command, List<String> arguments) {
    String first = arguments.isEmpty() ? "--help" : arguments.get(0);
    if (command.isPresent()) {
      // Only the command in use is introspected, which is much of the start-up time.
      CommandLine line = Commands.describe(command.get());
      line.getCommandSpec().name("elm-fix " + first);
      ParseResult parsed =
          line.parseArgs(arguments.subList(1, arguments.size()).toArray(new String[0]));
      if (!parsed.isUsageHelpRequested()) {
        return command.get().run(terminal);
      }
      terminal.print(usage(terminal, line));
    } else if (first.equals("--version") || first.equals("-V")) {
      terminal.print("elm-fix " + Product.version() + "\n");
    } else if (first.equals("help") && arguments.size() > 1) {
      return dispatch(
          terminal, Commands.create(arguments.get(1)), List.of(arguments.get(1), "--help"));
    } else if (List.of("--help", "-h", "help").contains(first)) {
      terminal.print(usage(terminal, tree()));
    } else {
      throw new InputException(
          "There is no command `%s`.%s\nSee `elm-fix --help`."
              .formatted(first, Spelling.suggestion(first, Commands.NAMES)));
    }
    return Subcommand.NOTHING_TO_REPORT;
  }

  /** Every command under the main one. */
  static CommandLine tree() {
    CommandLine main = Commands.describe(new Main());
    main.getCommandSpec()
        .addOption(
            CommandLine.Model.OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    for (String name : Commands.NAMES) {
      main.addSubcommand(name, Commands.describe(Commands.create(name).orElseThrow()));
    }
    return main;
  }

  private static String usage(Terminal terminal, CommandLine line) {
    return line.getUsageMessage(
        terminal.style().isColoured() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF);
  }
}
