package dev.elmfix.format;

import java.util.List;

/** Laid-out text. Boxes nest without copying, and get their indentation only when written out. */
final class Box {
  static final Box BLANK = text("");
  private static final int TAB = 4;

  /** Indentation grows with depth, so absurdly deep code would fill the memory. */
  private static final int MAX_PADDING = 100_000_000;

  private enum Kind {
    TEXT,
    ROW,
    SPACED,
    STACK,
    INDENT,
    HANG
  }

  private enum Extent {
    INLINE,
    ENDS_LINE,
    LINES
  }

  private final Kind kind;
  private final Extent extent;
  private final String text;
  private final List<Box> parts;

  private Box(Kind kind, Extent extent, String text, List<Box> parts) {
    this.kind = kind;
    this.extent = extent;
    this.text = text;
    this.parts = parts;
  }

  /** Text that is written as it is; line breaks in it neither count nor get indented. */
  static Box text(String text) {
    return new Box(Kind.TEXT, Extent.INLINE, text, List.of());
  }

  /** Text that nothing may follow on its line. */
  static Box lineEnd(String text) {
    return new Box(Kind.TEXT, Extent.ENDS_LINE, text, List.of());
  }

  /** Boxes side by side. */
  static Box row(Box... parts) {
    return row(List.of(parts));
  }

  static Box row(List<Box> parts) {
    return new Box(Kind.ROW, widest(parts), "", parts);
  }

  /** Boxes side by side, with a space between them. */
  static Box spaced(Box... parts) {
    return spaced(List.of(parts));
  }

  static Box spaced(List<Box> parts) {
    return new Box(Kind.SPACED, widest(parts), "", parts);
  }

  /** Boxes below each other. */
  static Box stack(Box... parts) {
    return stack(List.of(parts));
  }

  static Box stack(List<Box> parts) {
    return parts.size() == 1 ? parts.get(0) : new Box(Kind.STACK, Extent.LINES, "", parts);
  }

  /** This box at the next tab stop. */
  Box indented() {
    return new Box(Kind.INDENT, extent, "", List.of(this));
  }

  /** This box after a prefix, with its later lines aligned to its first. */
  Box hangingFrom(String prefix) {
    return new Box(Kind.HANG, extent, prefix, List.of(this));
  }

  /** Whether this is one line that more may follow. */
  boolean isInline() {
    return extent == Extent.INLINE;
  }

  /** Whether this is one line, which may end in a comment. */
  boolean isOneLine() {
    return extent != Extent.LINES;
  }

  static boolean allInline(List<Box> boxes) {
    return widest(boxes) == Extent.INLINE;
  }

  private static Extent widest(List<Box> boxes) {
    Extent widest = Extent.INLINE;
    for (Box box : boxes) {
      widest = box.extent.compareTo(widest) > 0 ? box.extent : widest;
    }
    return widest;
  }

  String render() {
    Page page = new Page();
    writeTo(page, 0);
    return page.out.toString();
  }

  private void writeTo(Page page, int column) {
    switch (kind) {
      case TEXT -> page.write(text, column);
      case INDENT -> parts.get(0).writeTo(page, column + TAB - column % TAB);
      case HANG -> {
        page.write(text, column);
        parts.get(0).writeTo(page, column + text.length());
      }
      case ROW, SPACED, STACK -> {
        for (int index = 0; index < parts.size(); index++) {
          if (index > 0 && kind == Kind.STACK) {
            page.breakLine();
          } else if (index > 0 && kind == Kind.SPACED) {
            page.write(" ", column);
          }
          parts.get(index).writeTo(page, column);
        }
      }
    }
  }

  private static final class Page {
    private final StringBuilder out = new StringBuilder();
    private boolean atLineStart = true;
    private int padding;

    void write(String text, int column) {
      if (atLineStart && !text.isEmpty()) {
        padding += column;
        if (padding > MAX_PADDING) {
          throw new UnprintableException();
        }
        out.append(" ".repeat(column));
        atLineStart = false;
      }
      out.append(text);
    }

    void breakLine() {
      int end = out.length();
      while (end > 0 && out.charAt(end - 1) == ' ') {
        end--;
      }
      out.setLength(end);
      out.append('\n');
      atLineStart = true;
    }
  }
}
