package dev.elmfix.report;

import dev.elmfix.lint.Place;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;

/** The lines of a place, with carets under it. */
final class CodeFrame {
  private static final int MAX_LINES = 6;

  /** Of a long line, this much is shown on each side of the place's start. */
  private static final int REACH = 120;

  private CodeFrame() {}

  static void append(StringBuilder out, Place place, Style style) {
    int first = place.line();
    int last = Math.min(place.endLine(), first + MAX_LINES - 1);
    String margin = " ".repeat(Integer.toString(last).length() + 2);
    for (int line = first; line <= last; line++) {
      String number = Integer.toString(line);
      out.append(style.dim(margin.substring(number.length()) + number + " |"));
      appendLine(out, place, line, margin, style);
    }
    if (last < place.endLine()) {
      out.append(style.dim(margin + " | ...")).append('\n');
    }
  }

  static void appendFirstLine(StringBuilder out, Place place, Style style) {
    String number = "  " + place.line();
    out.append(style.dim(number + " |"));
    appendLine(out, place, place.line(), " ".repeat(number.length()), style);
  }

  private static void appendLine(
      StringBuilder out, Place place, int line, String margin, Style style) {
    SourceText text = place.text();
    Span whole = text.lineSpan(line);
    int start = Math.min(Math.max(place.span().start(), whole.start()), whole.end());
    int from = wholeCharacter(text, Math.max(whole.start(), start - REACH));
    int to = wholeCharacter(text, Math.min(whole.end(), start + REACH));
    int end = Math.max(start, Math.min(place.span().end(), to));
    String before =
        (from > whole.start() ? "..." : "")
            + Words.printable(text.slice(new Span(from, start)).replace("\uFEFF", ""));
    String marked = Words.printable(text.slice(new Span(start, end)));
    String after = Words.printable(text.slice(new Span(end, to))) + (to < whole.end() ? "..." : "");
    out.append((" " + before + marked + after).stripTrailing()).append('\n');
    if (line == place.line()) {
      out.append(style.dim(margin + " |"))
          .append(" ".repeat(1 + DisplayWidth.of(before)))
          .append(style.red("^".repeat(Math.max(1, DisplayWidth.of(marked)))))
          .append('\n');
    }
  }

  private static int wholeCharacter(SourceText text, int offset) {
    return offset < text.content().length()
            && Character.isLowSurrogate(text.content().charAt(offset))
        ? offset - 1
        : offset;
  }
}
