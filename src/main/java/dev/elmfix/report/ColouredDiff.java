package dev.elmfix.report;

import dev.elmfix.source.FileChange;
import dev.elmfix.support.Words;
import java.util.List;
import java.util.function.UnaryOperator;

/** One file's change for a terminal. */
public final class ColouredDiff {
  private static final int LINES_OF_DELETED_FILE = 12;

  private ColouredDiff() {}

  public static String of(FileChange change, String shownPath, Style style) {
    boolean isDeleted = change.after().isEmpty();
    StringBuilder out =
        new StringBuilder(style.bold(shownPath + (isDeleted ? " is deleted" : ""))).append('\n');
    List<String> lines = Patches.hunks(change).lines().toList();
    int shown = isDeleted ? Math.min(lines.size(), LINES_OF_DELETED_FILE) : lines.size();
    for (int index = 0; index < shown; index++) {
      String line = lines.get(index);
      if (line.startsWith("-")) {
        out.append(marked(line, lines, index + 1, "+", style::red, style));
      } else if (line.startsWith("+")) {
        out.append(marked(line, lines, index - 1, "-", style::green, style));
      } else {
        out.append(line.startsWith("@@") ? style.cyan(line) : Words.printable(line));
      }
      out.append('\n');
    }
    return out.append(
            shown < lines.size()
                ? style.dim("and " + Words.count(lines.size() - shown, "more line")) + "\n\n"
                : "\n")
        .toString();
  }

  /**
   * Where one line replaces another, what differs stands out: one name in a long list is easily
   * missed.
   */
  private static String marked(
      String line,
      List<String> lines,
      int neighbour,
      String sign,
      UnaryOperator<String> colour,
      Style style) {
    if (neighbour >= lines.size() || !lines.get(neighbour).startsWith(sign)) {
      return colour.apply(line);
    }
    String other = lines.get(neighbour);
    int start = 1;
    while (start < line.length() && line.regionMatches(start, other, start, 1)) {
      start++;
    }
    int end = line.length();
    while (end > start
        && other.length() - line.length() + end > start
        && line.charAt(end - 1) == other.charAt(other.length() - line.length() + end - 1)) {
      end--;
    }
    // Whole words read better, and no character is cut in two.
    start = Math.max(1, line.lastIndexOf(' ', start - 1) + 1);
    end = line.indexOf(' ', end) < 0 ? line.length() : line.indexOf(' ', end);
    return colour.apply(line.substring(0, start))
        + style.inverted(colour.apply(line.substring(start, end)))
        + colour.apply(line.substring(end));
  }
}
