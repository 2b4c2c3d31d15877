package dev.elmfix.cli;

import dev.elmfix.support.InputException;
import dev.elmfix.support.Parallel;
import dev.elmfix.support.Product;
import dev.elmfix.support.Spelling;
import java.nio.file.Files;
import java.util.List;
import picocli.CommandLine.Command;

/** The entry point: picks the command, and turns every failure into a message and a status. */
@Command(
    name = "elm-fix",
    description = "Finds what a change to Elm code caused, and fixes it.",
    customSynopsis = {"elm-fix [PATH...]", "       elm-fix COMMAND [OPTIONS]"},
    footer = {
      "",
      "Without a command it checks, and takes elm-review's flags as well.",
      "",
      "Examples:",
      "  elm-fix",
      "  elm-fix check --fix",
      "  elm-fix review --base main",
      "",
      "Exit status: 0 nothing to report, 1 findings, 2 could not run."
    })
public final class Main {
  private static final List<String> VERSION_FLAGS = List.of("--version", "-V", "-v");
  private static final List<String> HELP_WORDS = List.of("--help", "-h", "help");

  Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Terminal.ofProcess(), ProcessFacts.arguments(arguments)));
  }

  /** Runs a command line and gives its exit status. */
  public static int run(Terminal terminal, List<String> arguments) {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    Subcommand command = Commands.create(first).orElseGet(() -> new CheckCommand(true));
    String failure;
    try {
      int status = Parallel.deep(() -> dispatch(terminal, command, first, arguments));
      terminal.checkOutput();
      return status;
    } catch (InputException e) {
      failure = String.valueOf(e.getMessage());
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
    command.reportFailure(terminal, failure);
    return Subcommand.COULD_NOT_RUN;
  }

  private static int dispatch(
      Terminal terminal, Subcommand command, String first, List<String> arguments) {
    if (Commands.NAMES.contains(first)) {
      return execute(terminal, command, first, arguments.subList(1, arguments.size()));
    } else if (VERSION_FLAGS.contains(first)) {
      terminal.print("elm-fix " + Product.version() + "\n");
    } else if (first.equals("help") && arguments.size() > 1) {
      String name = arguments.get(1);
      Subcommand topic = Commands.create(name).orElseThrow(() -> noCommand(name));
      return execute(terminal, topic, name, List.of("--help"));
    } else if (HELP_WORDS.contains(first)) {
      Arguments.printOverview(terminal);
    } else if (first.matches("\\w[\\w-]*") && !Files.exists(terminal.resolve(first))) {
      throw noCommand(first);
    } else {
      return execute(terminal, command, "check", arguments);
    }
    return Subcommand.NOTHING_TO_REPORT;
  }

  private static int execute(
      Terminal terminal, Subcommand command, String name, List<String> arguments) {
    if (hasNoFlag(arguments) && command.takesPaths(arguments)) {
      return command.run(terminal.with(Colour.AUTO, command.isQuiet(terminal)));
    }
    return Arguments.run(terminal, command, name, arguments);
  }

  private static boolean hasNoFlag(List<String> arguments) {
    for (String word : arguments) {
      if (word.strip().startsWith("-")) {
        return false;
      }
    }
    return true;
  }

  private static InputException noCommand(String name) {
    String suggestion = Spelling.suggestion(name, Commands.NAMES);
    return new InputException(
        "There is no command `%s`%s\nSee `elm-fix --help`."
            .formatted(name, suggestion.isEmpty() ? ", and no such folder." : "." + suggestion));
  }
}
