package dev.elmfix.cli;

import dev.elmfix.report.Annotations;
import dev.elmfix.report.JsonReport;
import dev.elmfix.report.MarkdownReport;
import dev.elmfix.report.Results;
import dev.elmfix.report.ReviewdogReport;
import dev.elmfix.report.SarifReport;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.report.TextReport;
import dev.elmfix.session.PathStyles;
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
  int print(Terminal terminal, Results results, PathStyles styles, List<String> fixArguments) {
    terminal.tell(results.notices(), styles.fromWorkingDirectory());
    terminal.print(render(terminal, results.withPaths(paths(terminal, styles)), fixArguments));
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
      case GITHUB -> Annotations.of(results);
      case MARKDOWN -> MarkdownReport.of(results);
      case RDJSON -> ReviewdogReport.of(results) + "\n";
    };
  }

  void printFailure(Terminal terminal, String message) {
    if (format == Format.JSON || format == Format.NDJSON) {
      terminal.print(JsonReport.failure(message) + "\n");
    }
  }

  /** Each format's paths start where its reader looks for files. */
  private ShownPaths paths(Terminal terminal, PathStyles styles) {
    return switch (format) {
      case TEXT -> styles.fromWorkingDirectory();
      case SARIF, RDJSON -> styles.fromRepository();
      case GITHUB ->
          terminal.environment().containsKey("GITHUB_ACTIONS")
              ? styles.fromRepository()
              : styles.fromScope();
      case JSON, NDJSON, MARKDOWN -> styles.fromScope();
    };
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
