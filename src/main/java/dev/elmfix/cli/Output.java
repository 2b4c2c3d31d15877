package dev.elmfix.cli;

import dev.elmfix.lint.Finding;
import dev.elmfix.report.Annotations;
import dev.elmfix.report.JsonReport;
import dev.elmfix.report.MarkdownReport;
import dev.elmfix.report.Results;
import dev.elmfix.report.ReviewdogReport;
import dev.elmfix.report.SarifReport;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.report.Statistics;
import dev.elmfix.report.Style;
import dev.elmfix.report.TextReport;
import dev.elmfix.session.PathStyles;
import dev.elmfix.support.InputException;
import dev.elmfix.support.JsonWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how findings are printed, and printing by them. */
final class Output {
  /** The formats. */
  enum Format {
    TEXT,
    CONCISE,
    JSON,
    NDJSON,
    SARIF,
    GITHUB,
    MARKDOWN,
    RDJSON
  }

  /** elm-review's formats. */
  enum Report {
    HUMAN,
    JSON,
    NDJSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), concise, json, ndjson, sarif, github, markdown or rdjson.")
  private @Nullable Format chosen;

  @Option(
      names = "--report",
      paramLabel = "FORMAT",
      description = "elm-review's name for --format: human, json or ndjson.")
  private @Nullable Report report;

  @Option(names = "--statistics", description = "Print only how many findings each rule has.")
  private boolean statistics;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print the findings, and no summary, notes or progress.")
  private boolean quiet;

  @Option(names = "--exit-zero", description = "Exit with 0 even if there are findings.")
  private boolean exitZero;

  Format format() {
    if (report == null) {
      return chosen == null ? Format.TEXT : chosen;
    }
    return report == Report.HUMAN ? Format.TEXT : Format.valueOf(report.name());
  }

  /** Whether it prints the usual report for people. */
  boolean isText() {
    return format() == Format.TEXT && !statistics;
  }

  /** Stops the command, before it does any work, if the flags contradict each other. */
  void validate() {
    if (chosen != null && chosen != format()) {
      throw new InputException("--format and --report name different formats. Give one of them.");
    }
    if (statistics && !isForPeople() && !isJson()) {
      throw new InputException("--statistics comes as text, json or ndjson.");
    }
  }

  boolean isForPeople() {
    return format() == Format.TEXT || format() == Format.CONCISE;
  }

  private boolean isJson() {
    return format() == Format.JSON || format() == Format.NDJSON;
  }

  boolean isQuiet(Terminal terminal) {
    return quiet || isForPlugin(terminal);
  }

  /**
   * Plugins for elm-review take any text on the standard error for a report. Notes are in the JSON.
   */
  private boolean isForPlugin(Terminal terminal) {
    return report == Report.JSON && !terminal.errIsTerminal();
  }

  /** The exit status. A rule that crashed has not looked, so nothing makes that pass. */
  int status(boolean hasFindings, List<Finding> findings) {
    return hasFindings && (!exitZero || findings.stream().anyMatch(Finding::isCrash))
        ? Subcommand.FINDINGS
        : Subcommand.NOTHING_TO_REPORT;
  }

  /** Prints the results and gives the exit status. */
  int print(Terminal terminal, Results results, PathStyles styles, FixAdvice advice) {
    terminal.tell(results.notices(), styles.fromWorkingDirectory());
    Results shown = results.withPaths(paths(terminal, styles));
    terminal.print(statistics ? statistics(terminal, results) : render(terminal, shown, advice));
    if (isForPeople() && !isText()) {
      terminal.remark(new TextReport(shown, Style.PLAIN).headline() + ".");
    }
    return status(results.hasFailures(), results.findings());
  }

  private String statistics(Terminal terminal, Results results) {
    Statistics counts = new Statistics(results.findings());
    return switch (format()) {
      case JSON -> JsonWriter.compact(counts.json()) + "\n";
      case NDJSON -> counts.json().stream().map(row -> row + "\n").collect(Collectors.joining());
      default -> counts.text(terminal.style());
    };
  }

  private String render(Terminal terminal, Results results, FixAdvice advice) {
    return switch (format()) {
      case TEXT -> {
        TextReport text = new TextReport(results, terminal.style());
        yield quiet ? text.findings() : text.body() + text.summary(advice.commandLine(terminal));
      }
      case CONCISE -> new TextReport(results, terminal.style()).concise();
      case JSON -> JsonReport.of(results) + "\n";
      case NDJSON -> JsonReport.lines(results);
      case SARIF -> SarifReport.of(results) + "\n";
      case GITHUB -> Annotations.of(results);
      case MARKDOWN -> MarkdownReport.of(results);
      case RDJSON -> ReviewdogReport.of(results) + "\n";
    };
  }

  void printFailure(Terminal terminal, String message) {
    if (isJson()) {
      terminal.print(JsonReport.failure(message) + "\n");
    }
    if (!isForPlugin(terminal) || terminal.out().checkError()) {
      terminal.tell("elm-fix: " + message);
    }
  }

  /** Each format's paths start where its reader looks for files. */
  private ShownPaths paths(Terminal terminal, PathStyles styles) {
    return switch (format()) {
      case TEXT, CONCISE -> styles.fromWorkingDirectory();
      case SARIF, RDJSON -> styles.fromRepository();
      case GITHUB ->
          terminal.environment().containsKey("GITHUB_ACTIONS")
              ? styles.fromRepository()
              : styles.fromScope();
      case JSON, NDJSON, MARKDOWN -> styles.fromScope();
    };
  }
}
