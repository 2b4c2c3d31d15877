package dev.elmfix.format;

import dev.elmfix.support.Lists;
import java.util.ArrayList;
import java.util.List;

/** The ways to arrange boxes that expressions, patterns and types share. */
final class Boxes {
  private Boxes() {}

  /** On one line if all fit there, else below each other. */
  static Box lineOrStack(List<Box> parts) {
    return parts.size() > 1 && Box.allInline(parts) ? Box.spaced(parts) : Box.stack(parts);
  }

  /** On one line if all fit there and nothing forces a split, else indented below the first. */
  static Box lineOrIndented(boolean split, List<Box> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return !split && Box.allInline(parts)
        ? Box.spaced(parts)
        : Box.stack(parts.get(0), Box.stack(parts.subList(1, parts.size())).indented());
  }

  /** Like {@link #lineOrIndented}, but the second part stays beside the first if it fits. */
  static Box application(boolean split, List<Box> parts) {
    if (parts.size() < 2 || !Box.allInline(parts.subList(0, 2))) {
      return lineOrIndented(split, parts);
    }
    return lineOrIndented(
        split,
        Lists.concat(List.of(Box.spaced(parts.subList(0, 2))), parts.subList(2, parts.size())));
  }

  static Box commented(List<Box> before, Box box) {
    return commented(before, box, List.of());
  }

  static Box commented(List<Box> before, Box box, List<Box> after) {
    if (before.isEmpty() && after.isEmpty()) {
      return box;
    }
    List<Box> parts = new ArrayList<>();
    if (!before.isEmpty()) {
      parts.add(lineOrStack(before));
    }
    parts.add(box);
    if (!after.isEmpty()) {
      parts.add(lineOrStack(after));
    }
    return lineOrStack(parts);
  }

  /** A box with a line comment after it, or below it if the box has several lines. */
  static Box withEndComment(Box box, List<Box> endComment) {
    if (endComment.isEmpty()) {
      return box;
    }
    return box.isInline() ? Box.spaced(box, endComment.get(0)) : Box.stack(box, endComment.get(0));
  }

  /** A box with each of its comments on a line above it. */
  static Box below(List<Box> comments, Box box) {
    return comments.isEmpty() ? box : Box.stack(Box.stack(comments), box);
  }

  static Box parenthesized(Box box) {
    return enclosed("(", box, ")");
  }

  /** Brackets without spaces inside. */
  static Box enclosed(String open, Box box, String close) {
    return box.isInline()
        ? Box.row(Box.text(open), box, Box.text(close))
        : Box.stack(box.hangingFrom(open), Box.text(close));
  }

  /** Items in brackets, on one line or each on its own after a comma. */
  static Box group(String open, List<Box> items, String close, boolean split) {
    if (!split && Box.allInline(items)) {
      return Box.spaced(Box.text(open), commaSeparated(items), Box.text(close));
    }
    return Box.stack(items(open, items), Box.text(close));
  }

  /** Each item on its own line, after the opening bracket or a comma. */
  static Box items(String open, List<Box> items) {
    List<Box> lines = new ArrayList<>();
    for (Box item : items) {
      lines.add(item.hangingFrom(lines.isEmpty() ? open + " " : ", "));
    }

    return Box.stack(lines);
  }

  static Box commaSeparated(List<Box> items) {
    Box comma = Box.text(", ");
    List<Box> parts = new ArrayList<>();
    for (Box item : items) {
      if (!parts.isEmpty()) {
        parts.add(comma);
      }
      parts.add(item);
    }
    return Box.row(parts);
  }

  /** A name and its value or type. */
  static Box pair(Box name, String symbol, Box value, boolean split) {
    Box sign = Box.text(symbol);
    if (!name.isInline()) {
      return Box.stack(name, sign.indented(), value.indented());
    }
    return !split && value.isOneLine()
        ? Box.spaced(name, sign, value)
        : Box.stack(Box.spaced(name, sign), value.indented());
  }
}
