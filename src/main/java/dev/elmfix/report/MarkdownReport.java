package dev.elmfix.report;

import dev.elmfix.lint.Finding;
import dev.elmfix.project.Notice;
import dev.elmfix.support.Words;
import java.util.List;
import java.util.Map;

/** Findings as a Markdown page, for a job summary or a comment. */
public final class MarkdownReport {
  private MarkdownReport() {}

  public static String of(Results results) {
    String noun = results.review().isPresent() ? "new finding" : "finding";
    int questions = results.questions();
    int count = results.findings().size() - questions;
    StringBuilder page =
        new StringBuilder(
            "## elm-fix: "
                + (count == 0 ? "no " + noun + "s" : Words.count(count, noun))
                + (questions == 0 ? "" : " and " + Words.count(questions, "question"))
                + "\n");
    for (Map.Entry<String, List<Finding>> file : results.byFile().entrySet()) {
      page.append("\n### ").append(Markdown.code(file.getKey())).append('\n');
      for (Finding finding : file.getValue()) {
        page.append("\n**Line ")
            .append(finding.place().line())
            .append(", ")
            .append(Markdown.text(finding.rule()))
            .append(":** ")
            .append(Markdown.message(finding.message()))
            .append('\n');
        for (String paragraph : finding.details()) {
          page.append('\n').append(Markdown.paragraph(paragraph)).append('\n');
        }
      }
    }
    page.append(results.notices().isEmpty() ? "" : "\n### Withheld or skipped\n\n");
    for (Notice notice : results.notices()) {
      page.append("- ")
          .append(Markdown.code(results.shown(notice.path())))
          .append(": ")
          .append(Markdown.message(notice.message()))
          .append('\n');
    }
    return page.toString();
  }
}
