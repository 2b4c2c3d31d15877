package dev.elmfix.report;

import dev.elmfix.lint.Finding;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;

/** Remembers what a long report has said about each rule, so that it says nothing twice. */
final class Explained {
  private final Set<String> said = new HashSet<>();

  /**
   * The sentences of a paragraph that tell something new. Several lines are kept or left as one.
   */
  String newPartOf(Finding finding, String paragraph) {
    if (paragraph.contains("\n") || paragraph.startsWith(" ")) {
      return isNew(finding, paragraph) ? paragraph : "";
    }
    StringJoiner kept = new StringJoiner(" ");
    boolean isInCode = false;
    int start = 0;
    for (int at = 0; at < paragraph.length(); at++) {
      char letter = paragraph.charAt(at);
      isInCode ^= letter == '`';
      if (at == paragraph.length() - 1
          || (letter == '.' && !isInCode && paragraph.startsWith(" ", at + 1))) {
        String sentence = paragraph.substring(start, at + 1).strip();
        if (isNew(finding, sentence)) {
          kept.add(sentence);
        }
        start = at + 1;
      }
    }
    return kept.toString();
  }

  /** A sentence that differs from an earlier one only by the finding's own names is not new. */
  private boolean isNew(Finding finding, String sentence) {
    String[] parts = sentence.split("`", -1);
    StringBuilder form = new StringBuilder(finding.rule());
    for (int index = 0; index < parts.length; index++) {
      boolean isOwnName =
          index % 2 == 1
              && (parts[index].equals(finding.declaration())
                  || finding.message().contains("`" + parts[index] + "`"));
      form.append('`').append(isOwnName ? "" : parts[index]);
    }
    return said.add(form.toString());
  }
}
