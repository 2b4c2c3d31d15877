package dev.elmfix.report;

import dev.elmfix.engine.review.GraphChange;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Place;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Findings for a person at a terminal. */
public final class TextReport {
  private static final int WIDTH = 80;
  private static final int MAX_GRAPH_ROWS = 40;

  /** With more findings than this, each rule is explained once and each finding is brief. */
  private static final int MOST_IN_FULL = 20;

  private final Results results;
  private final Style style;

  public TextReport(Results results, Style style) {
    this.results = results;
    this.style = style;
  }

  /** The findings by file, and how the import graph changed. */
  public String body() {
    StringBuilder out = new StringBuilder(findings());
    if (results.review().isPresent()) {
      appendGraph(out, results.review().get().graphChange());
    }
    return out.toString();
  }

  /** The findings by file. */
  public String findings() {
    StringBuilder out = new StringBuilder();
    Explained explained = new Explained();
    for (Map.Entry<String, List<Finding>> file : results.byFile().entrySet()) {
      String title = "-- " + file.getKey() + " ";
      out.append(style.cyan(title + "-".repeat(Math.max(2, WIDTH - DisplayWidth.of(title)))))
          .append("\n\n");
      for (Finding finding : file.getValue()) {
        if (results.findings().size() > MOST_IN_FULL) {
          appendBriefly(out, finding, explained);
        } else {
          appendHeadline(out, finding);
          CodeFrame.append(out.append('\n'), finding.place(), style);
          appendDetails(out.append('\n'), finding, paragraphs(finding));
        }
      }
      out.append(out.charAt(out.length() - 2) == '\n' ? "" : "\n");
    }
    return out.toString();
  }

  private void appendBriefly(StringBuilder out, Finding finding, Explained explained) {
    out.append(line(finding));
    CodeFrame.appendFirstLine(out, finding.place(), style);
    StringJoiner news = new StringJoiner("\n");
    for (String paragraph : paragraphs(finding)) {
      String part = explained.newPartOf(finding, paragraph);
      if (!part.isEmpty()) {
        news.add(part);
      }
    }
    appendDetails(out, finding, news.length() == 0 ? List.of() : List.of(news.toString()));
  }

  /** The findings, one line each, in the form that editors and grep understand. */
  public String concise() {
    StringBuilder out = new StringBuilder();
    for (Finding finding : results.findings()) {
      out.append(line(finding));
    }
    return out.toString();
  }

  private String line(Finding finding) {
    return style.dim(position(finding.place()) + ":" + finding.place().column() + ":")
        + " "
        + ruleWithMark(finding)
        + " "
        + style.bold(finding.message())
        + "\n";
  }

  /** The findings' places and messages, one line each. */
  public String list() {
    StringBuilder out = new StringBuilder();
    for (Finding finding : results.findings()) {
      out.append(style.dim(position(finding.place())))
          .append(' ')
          .append(Words.printable(finding.message()))
          .append('\n');
    }
    return out.isEmpty() ? "" : out + "\n";
  }

  /** A finding without its code, to stand above a diff. */
  public String explanation(Finding finding) {
    StringBuilder out = new StringBuilder();
    appendHeadline(out, finding);
    appendDetails(out.append('\n'), finding, paragraphs(finding));
    return out.toString();
  }

  private String ruleWithMark(Finding finding) {
    String mark =
        finding.isQuestion()
            ? " (question)"
            : finding.fix().isEmpty()
                ? ""
                : finding.fix().get().isSafe() ? " (fixable)" : " (unsafe fix)";
    return (finding.isQuestion() ? style.yellow(finding.rule()) : style.red(finding.rule()))
        + style.dim(mark);
  }

  private void appendHeadline(StringBuilder out, Finding finding) {
    out.append(style.dim(position(finding.place()) + ":" + finding.place().column()))
        .append(' ')
        .append(ruleWithMark(finding))
        .append('\n')
        .append(style.bold(finding.message()))
        .append('\n');
  }

  private List<String> paragraphs(Finding finding) {
    List<String> paragraphs = new ArrayList<>(finding.details());
    if (results.review().isPresent()) {
      Optional<Place> cause = results.review().get().cause(finding);
      if (cause.isPresent()) {
        paragraphs.add(
            "This change removed the code that used it, in %s (line %s before the change)."
                .formatted(results.paths().inBase(cause.get().path()), cause.get().line()));
      }
    }
    if (finding.fix().isPresent() && !finding.fix().get().isSafe()) {
      paragraphs.add("The fix is unsafe. " + finding.fix().get().hazard().orElseThrow());
    }
    return paragraphs;
  }

  private void appendDetails(StringBuilder out, Finding finding, List<String> paragraphs) {
    for (String paragraph : paragraphs) {
      out.append(wrap(paragraph, "  ")).append('\n');
    }
    for (Finding.Related related : finding.related()) {
      out.append(style.dim("  " + position(related.place()) + " " + related.label())).append('\n');
    }
    out.append(finding.related().isEmpty() ? "" : "\n");
  }

  private String position(Place place) {
    return results.shown(place.path()) + ":" + place.line();
  }

  /** Breaks a paragraph's lines at spaces; indented lines are code and stay whole. */
  public static String wrap(String paragraph, String indent) {
    StringBuilder out = new StringBuilder();
    for (String raw : paragraph.split("\n", -1)) {
      String line = Words.printable(raw).stripTrailing();
      while (!line.startsWith("    ") && line.length() > WIDTH - indent.length()) {
        int space = line.lastIndexOf(' ', WIDTH - indent.length());
        space = space < 0 ? line.indexOf(' ') : space;
        if (space < 0) {
          break;
        }
        out.append(indent).append(line, 0, space).append('\n');
        line = line.substring(space + 1);
      }
      out.append(line.isEmpty() ? "" : indent).append(line).append('\n');
    }
    return out.toString();
  }

  private void appendGraph(StringBuilder out, GraphChange change) {
    if (change.isEmpty()) {
      return;
    }
    List<String> rows = new ArrayList<>();
    change.addedModules().forEach(module -> rows.add(style.green("+ module " + module.name())));
    change.removedModules().forEach(module -> rows.add(style.red("- module " + module.name())));
    change
        .movedModules()
        .forEach(
            move ->
                rows.add(
                    style.cyan(
                        "> "
                            + results.paths().inBase(move.from().path())
                            + " is now "
                            + results.shown(move.to().path()))));
    change
        .orphaned()
        .forEach(module -> rows.add(style.yellow("! " + module.name() + " is unused")));
    change
        .addedImports()
        .forEach(
            edge ->
                rows.add(style.green("+ " + edge.from().name() + " imports " + edge.to().name())));
    change
        .removedImports()
        .forEach(
            edge ->
                rows.add(style.red("- " + edge.from().name() + " imports " + edge.to().name())));
    out.append(style.bold("Import graph")).append('\n');
    for (String row : rows.subList(0, Math.min(rows.size(), MAX_GRAPH_ROWS))) {
      out.append("  ").append(row).append('\n');
    }
    if (rows.size() > MAX_GRAPH_ROWS) {
      out.append("  and ")
          .append(rows.size() - MAX_GRAPH_ROWS)
          .append(" more, which `elm-fix graph --base` shows\n");
    }
    out.append('\n');
  }

  /** How many findings there are, as a sentence without its full stop. */
  public String headline() {
    String noun = results.review().isPresent() ? "new finding" : "finding";
    int questions = results.questions();
    int failures = results.findings().size() - questions;
    return (failures == 0 ? "No " + noun + "s" : Words.count(failures, noun))
        + (questions == 0 ? "" : " and " + Words.count(questions, "question"))
        + (results.findings().isEmpty()
            ? ""
            : " in " + Words.count(results.byFile().size(), "file"));
  }

  /** A count per rule, and the command that fixes what can be fixed. */
  public String summary(String fixCommand) {
    SortedMap<String, Integer> counts = new TreeMap<>();
    int safe = 0;
    int unsafe = 0;
    for (Finding finding : results.findings()) {
      counts.put(finding.rule(), counts.getOrDefault(finding.rule(), 0) + 1);
      safe += finding.fix().isPresent() && finding.fix().get().isSafe() ? 1 : 0;
      unsafe += finding.fix().isPresent() && !finding.fix().get().isSafe() ? 1 : 0;
    }
    int failures = results.findings().size() - results.questions();
    String headline = headline() + (counts.isEmpty() ? "." : ":");
    StringBuilder out =
        new StringBuilder(failures == 0 ? style.green(headline) : style.bold(headline))
            .append('\n');
    out.append(table(counts));
    if (results.findings().size() > MOST_IN_FULL) {
      out.append("Each rule is explained at its first finding, and by `elm-fix explain RULE`.\n");
    }
    int removed = results.review().isPresent() ? results.review().get().removed().size() : 0;
    if (removed > 0) {
      out.append("The change removed ").append(Words.count(removed, "old finding")).append(".\n");
    }
    if (safe > 0 && !fixCommand.isEmpty()) {
      out.append("\nTo fix ")
          .append(safe == failures ? (safe == 1 ? "it" : "them") : safe + " of them")
          .append(": ")
          .append(style.green(fixCommand))
          .append('\n');
    }
    if (unsafe > 0) {
      out.append(safe > 0 ? "" : "\n")
          .append("Add --unsafe to `elm-fix fix` for ")
          .append(unsafe)
          .append(" whose fix can change behaviour.\n");
    }
    return out.toString();
  }

  static String table(Map<String, Integer> countsByRule) {
    StringBuilder out = new StringBuilder();
    for (Map.Entry<String, Integer> count : countsByRule.entrySet()) {
      String number = count.getValue().toString();
      out.append(" ".repeat(Math.max(1, 6 - number.length())))
          .append(number)
          .append("  ")
          .append(Words.printable(count.getKey()))
          .append('\n');
    }
    return out.toString();
  }
}
