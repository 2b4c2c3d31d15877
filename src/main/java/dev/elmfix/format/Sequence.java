package dev.elmfix.format;

import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * The items of a list or record. A comment on a line of its own between two of them starts a new
 * section, after a blank line.
 */
final class Sequence {
  private final Trivia trivia;
  private final Node whole;
  private final List<Box> items = new ArrayList<>();
  private final List<List<Box>> commentsBelow = new ArrayList<>();
  private boolean hasSections;

  Sequence(Trivia trivia, Node whole) {
    this.trivia = trivia;
    this.whole = whole;
  }

  void add(Node item, Box box) {
    add(item, box, item.span().end());
  }

  /** Adds an item whose box already shows the comments up to an offset. */
  void add(Node item, Box box, int shownTo) {
    int end = Math.max(shownTo, trivia.afterEndComment(item));
    items.add(
        Boxes.commented(
            trivia.before(item), Boxes.withEndComment(box, trivia.between(shownTo, end))));
    List<Box> comments = trivia.from(end);
    commentsBelow.add(comments);
    hasSections |= !comments.isEmpty();
  }

  /** A record's field, not yet added. */
  Box field(Node field, Identifier name, String symbol, Node value, Box box) {
    return Boxes.pair(
        Boxes.commented(List.of(), Box.text(name.text()), trivia.after(name)),
        symbol,
        Boxes.commented(trivia.before(value), box),
        trivia.isSplit(field));
  }

  Box list() {
    return items.isEmpty() ? empty(trivia, whole) : bracketed("[", "]");
  }

  Box record() {
    if (!items.isEmpty()) {
      return bracketed("{", "}");
    }
    // `{` and `--` need a space, or they open a block comment. elm-format leaves it out before
    // `--}`; so do we, and Formatter then rejects the result, whose meaning has changed.
    String inside = trivia.written(whole.span()).substring(1).stripLeading();
    return inside.startsWith("--") && !inside.startsWith("--}")
        ? Boxes.group("{", List.of(Box.stack(trivia.from(whole.span().start() + 1))), "}", true)
        : empty(trivia, whole);
  }

  /** A record update, or an extensible record type. */
  Box extending(Node base) {
    Box name = trivia.around(base, Box.text(trivia.written(base.span())));
    if (fitsOneLine() && name.isInline()) {
      return Box.spaced(
          Box.text("{"), name, Box.text("|"), Boxes.commaSeparated(items), Box.text("}"));
    }
    return Box.stack(name.hangingFrom("{ "), lines("|").indented(), Box.text("}"));
  }

  /** Brackets that hold comments at most. */
  static Box empty(Trivia trivia, Node brackets) {
    String written = trivia.written(brackets.span());
    String open = written.substring(0, 1);
    String close = written.substring(written.length() - 1);
    List<Box> comments = trivia.from(brackets.span().start() + 1);
    return comments.isEmpty()
        ? Box.text(open + close)
        : Boxes.enclosed(open, Boxes.lineOrStack(comments), close);
  }

  private Box bracketed(String open, String close) {
    return fitsOneLine()
        ? Boxes.group(open, items, close, false)
        : Box.stack(lines(open), Box.text(close));
  }

  private boolean fitsOneLine() {
    return !hasSections && !trivia.isSplit(whole) && Box.allInline(items);
  }

  private Box lines(String open) {
    List<Box> lines = new ArrayList<>();
    for (int index = 0; index < items.size(); index++) {
      lines.add(items.get(index).hangingFrom(index == 0 ? open + " " : ", "));
      if (!commentsBelow.get(index).isEmpty()) {
        lines.add(Box.BLANK);
        lines.add(Boxes.lineOrStack(commentsBelow.get(index)));
      }
    }
    return Box.stack(lines);
  }
}
