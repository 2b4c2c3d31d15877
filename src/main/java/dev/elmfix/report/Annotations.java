package dev.elmfix.report;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Place;
import dev.elmfix.support.Words;

/** Findings as the workflow commands that GitHub Actions shows beside the code. */
public final class Annotations {
  private Annotations() {}

  public static String of(Results results) {
    StringBuilder text = new StringBuilder();
    for (Finding finding : results.findings()) {
      text.append(
              of(
                  finding,
                  results.shown(finding.path()),
                  finding.isQuestion() ? "notice" : "warning"))
          .append('\n');
    }
    return text.toString();
  }

  /** One line, at the level {@code notice}, {@code warning} or {@code error}. */
  public static String of(Finding finding, String path, String level) {
    Place place = finding.place();
    // GitHub refuses columns on an annotation of several lines.
    String columns =
        place.line() == place.endLine()
            ? ",col=" + place.column() + ",endColumn=" + place.endColumn()
            : "";
    return "::%s file=%s,line=%s,endLine=%s%s,title=%s::%s"
        .formatted(
            level,
            property(path),
            place.line(),
            place.endLine(),
            columns,
            property(finding.rule()),
            data(Results.fullText(finding)));
  }

  /** Escapes the text after a command's second {@code ::}. */
  public static String data(String text) {
    return Words.printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
