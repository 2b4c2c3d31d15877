package dev.elmfix.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A text with its lines. Lines and columns start at 1, and columns count code points. */
public final class SourceText {
  private final String content;
  private volatile @Nullable Index index;

  public SourceText(String content) {
    this.content = content;
  }

  public String content() {
    return content;
  }

  public String slice(Span span) {
    return content.substring(span.start(), span.end());
  }

  public String slice(Node node) {
    return slice(node.span());
  }

  /** A node's text as it would stand in column 1, with LF line ends. */
  public String sliceAtMargin(Node node) {
    List<String> lines = slice(node).lines().toList();
    int margin = Integer.MAX_VALUE;
    for (String line : lines.subList(1, lines.size())) {
      margin =
          line.isBlank() ? margin : Math.min(margin, line.length() - line.stripLeading().length());
    }
    // Without a closing line of its own, a block comment's text hangs three columns in.
    margin -=
        lines.get(lines.size() - 1).strip().equals("-}") ? 0 : Math.min(margin, "{- ".length());
    StringBuilder moved = new StringBuilder(lines.get(0));
    for (String line : lines.subList(1, lines.size())) {
      moved.append('\n').append(line.isBlank() ? "" : line.substring(margin));
    }
    return moved.toString();
  }

  /** A node's text without white space, which is what formatting keeps of a comment. */
  public String sliceWithoutSpace(Node node) {
    StringBuilder visible = new StringBuilder();
    for (int at = node.span().start(); at < node.span().end(); at++) {
      if (!Character.isWhitespace(content.charAt(at))) {
        visible.append(content.charAt(at));
      }
    }
    return visible.toString();
  }

  /** The line break that the file uses, judged by its first line. */
  public String newline() {
    int end = content.indexOf('\n');
    return end > 0 && content.charAt(end - 1) == '\r' ? "\r\n" : "\n";
  }

  /** The number of lines; text after the last line break counts as one even when empty. */
  public int lineCount() {
    return index().lineStarts.length;
  }

  public int line(int offset) {
    return countBelow(index().lineStarts, offset + 1);
  }

  public int column(int offset) {
    int start = lineStart(line(offset));
    int[] hidden = index().withoutColumn;
    return offset - start + 1 - (countBelow(hidden, offset) - countBelow(hidden, start));
  }

  public int lineStart(int line) {
    return index().lineStarts[line - 1];
  }

  /** A line without its line break. */
  public Span lineSpan(int line) {
    int start = lineStart(line);
    int end = line < lineCount() ? lineStart(line + 1) - 1 : content.length();
    return new Span(start, end > start && content.charAt(end - 1) == '\r' ? end - 1 : end);
  }

  /** The offset of a position, if the text has it. */
  public OptionalInt offset(int line, int column) {
    if (line < 1 || line > lineCount() || column < 1) {
      return OptionalInt.empty();
    }
    Span span = lineSpan(line);
    int start = line == 1 && content.startsWith("\uFEFF") ? 1 : span.start();
    return column - 1 > content.codePointCount(start, span.end())
        ? OptionalInt.empty()
        : OptionalInt.of(content.offsetByCodePoints(start, column - 1));
  }

  public boolean isMultiline(Span span) {
    return line(span.start()) != line(span.end());
  }

  private Index index() {
    Index known = index;
    if (known == null) {
      known = new Index(content);
      index = known;
    }
    return known;
  }

  private static int countBelow(int[] sorted, int limit) {
    int found = Arrays.binarySearch(sorted, limit);
    return found >= 0 ? found : -found - 1;
  }

  private static final class Index {
    final int[] lineStarts;

    /** Offsets of the byte-order mark and of the second halves of surrogate pairs. */
    final int[] withoutColumn;

    Index(String content) {
      int[] starts = new int[content.length() / 24 + 2];
      int lines = 1;
      for (int at = content.indexOf('\n'); at >= 0; at = content.indexOf('\n', at + 1)) {
        if (lines == starts.length) {
          starts = Arrays.copyOf(starts, lines * 2);
        }
        starts[lines++] = at + 1;
      }
      lineStarts = Arrays.copyOf(starts, lines);
      boolean plain =
          content.codePointCount(0, content.length()) == content.length()
              && !content.startsWith("\uFEFF");
      withoutColumn = plain ? new int[0] : offsetsWithoutColumn(content);
    }

    private static int[] offsetsWithoutColumn(String content) {
      int[] offsets = new int[content.length() - content.codePointCount(0, content.length()) + 1];
      int count = content.startsWith("\uFEFF") ? 1 : 0;
      char[] units = content.toCharArray();
      for (int at = 1; at < units.length; at++) {
        if (units[at] >= Character.MIN_LOW_SURROGATE
            && Character.isSurrogatePair(units[at - 1], units[at])) {
          offsets[count++] = at;
        }
      }
      return Arrays.copyOf(offsets, count);
    }
  }
}
