package dev.elmfix.cli;

import dev.elmfix.report.Annotations;
import dev.elmfix.report.JsonReport;
import dev.elmfix.report.MarkdownReport;
import dev.elmfix.report.Results;
import dev.elmfix.report.ReviewdogReport;
import dev.elmfix.report.SarifReport;
import dev.elmfix.report.TextReport;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --format} flag, and printing by it. */
final class Output {
  /** The formats. */
  enum Format {
    TEXT,
    JSON,
    NDJSON,
    SARIF,
    GITHUB,
    MARKDOWN,
    RDJSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, ndjson, sarif, github, markdown or rdjson.")
  Format format = Format.TEXT;

  /** Prints the results and gives the exit status. */
  int print(Terminal terminal, Results results, List<String> fixArguments) {
    terminal.tell(results.notices(), results.directory());
    terminal.print(render(terminal, results, fixArguments));
    return results.hasFailures() ? Subcommand.FINDINGS : Subcommand.NOTHING_TO_REPORT;
  }

  private String render(Terminal terminal, Results results, List<String> fixArguments) {
    return switch (format) {
      case TEXT -> {
        TextReport report = new TextReport(results, terminal.style());
        yield report.body() + report.summary(commandLine(fixArguments));
      }
      case JSON -> JsonReport.of(results) + "\n";
      case NDJSON -> JsonReport.lines(results);
      case SARIF -> SarifReport.of(results) + "\n";
      case GITHUB ->
          Annotations.of(
              terminal.environment().containsKey("GITHUB_ACTIONS") ? fromRoot(results) : results);
      case MARKDOWN -> MarkdownReport.of(results);
      case RDJSON -> ReviewdogReport.of(results) + "\n";
    };
  }

  void printFailure(Terminal terminal, String message) {
    if (format == Format.JSON || format == Format.NDJSON) {
      terminal.print(JsonReport.failure(message) + "\n");
    }
  }

  /** The runner looks for annotated files from the repository's root. */
  private static Results fromRoot(Results results) {
    return new Results(
        results.findings(), results.notices(), results.codebase(), "", results.review());
  }

  /** A command that can be pasted into a shell; empty without arguments. */
  private static String commandLine(List<String> arguments) {
    StringBuilder line = new StringBuilder(arguments.isEmpty() ? "" : "elm-fix");
    for (String argument : arguments) {
      boolean isPlain = !argument.isEmpty();
      for (int at = 0; at < argument.length(); at++) {
        isPlain &=
            Character.isLetterOrDigit(argument.charAt(at))
                || "-_./,".indexOf(argument.charAt(at)) >= 0;
      }
      line.append(' ').append(isPlain ? argument : "'" + argument.replace("'", "'\\''") + "'");
    }
    return line.toString();
  }
}
