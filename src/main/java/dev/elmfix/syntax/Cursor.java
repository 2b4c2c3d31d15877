package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A position in a text, with white space, comments and the layout rule.
 *
 * <p>Parsers stop right after what they read, or after the white space that follows; {@link #end}
 * tells the two apart.
 */
final class Cursor {
  final String text;
  final List<Comment> comments = new ArrayList<>();
  int position;

  /** Where the last token ended, as of the last {@link #skipSpace}. */
  int end;

  /** The column of the enclosing block; what belongs to it lies further right. */
  int indent = 1;

  private final char[] chars;
  private int spaceEnd = -1;
  private int countedTo;
  private int countedColumn = 1;
  private int depth;

  Cursor(String text) {
    this.text = text;
    // The array is padded with zeros, so that looking ahead needs no bounds check.
    chars = new char[text.length() + 4];
    text.getChars(0, text.length(), chars, 0);
    position = firstOffset();
    countedTo = position;
  }

  /** Starts again at the top level, and forgets the comments that were read from there on. */
  void moveTo(int offset) {
    position = offset;
    countedTo = Math.min(offset, Math.max(text.lastIndexOf('\n', offset - 1) + 1, firstOffset()));
    countedColumn = 1;
    spaceEnd = -1;
    indent = 1;
    depth = 0;
    comments.subList(SyntaxTree.firstFrom(comments, offset), comments.size()).clear();
  }

  private int firstOffset() {
    return chars[0] == '\uFEFF' ? 1 : 0;
  }

  char peek() {
    return chars[position];
  }

  char peek(int ahead) {
    return chars[position + ahead];
  }

  int codePointAt(int offset) {
    char unit = chars[offset];
    return unit < 128 ? unit : Character.codePointAt(chars, offset);
  }

  boolean atEnd() {
    return position >= text.length();
  }

  boolean accept(char expected) {
    if (chars[position] != expected) {
      return false;
    }
    position++;
    return true;
  }

  boolean accept(String expected) {
    if (chars[position] != expected.charAt(0) || !text.startsWith(expected, position)) {
      return false;
    }
    position += expected.length();
    return true;
  }

  boolean acceptKeyword(String keyword) {
    int start = position;
    if (accept(keyword) && !Characters.isInner(codePointAt(position))) {
      return true;
    }
    position = start;
    return false;
  }

  /** Reads punctuation or a keyword that must come next, inside the current block. */
  void expect(String token) {
    skipSpace();
    if (!isIndented()
        || !(Characters.isLower(token.charAt(0)) ? acceptKeyword(token) : accept(token))) {
      throw expected("`" + token + "`");
    }
  }

  /** Skips white space, then reads a character if it is next inside the current block. */
  boolean acceptIndented(char expected) {
    skipSpace();
    return chars[position] == expected && isIndented() && accept(expected);
  }

  /** Skips white space before something that must lie inside the current block. */
  void skipTo(String what) {
    skipSpace();
    if (!isIndented()) {
      throw expected(what);
    }
  }

  /** Reads the items after an opening bracket and its first item, up to the closing bracket. */
  <T> List<T> commaSeparated(T first, Supplier<T> item, String close) {
    List<T> items = new ArrayList<>();
    items.add(first);
    while (acceptIndented(',')) {
      skipTo("more after the comma");
      items.add(item.get());
    }
    expect(close);
    return List.copyOf(items);
  }

  /** Reads the items after an opening bracket, if any, up to the closing bracket. */
  <T> List<T> bracketed(Supplier<T> item, String close) {
    skipTo("`" + close + "`");
    return accept(close) ? List.of() : commaSeparated(item.get(), item, close);
  }

  /** Skips white space and comments, but not a doc comment. */
  void skipSpace() {
    if (position == spaceEnd) {
      return;
    }
    end = position;
    while (true) {
      char next = chars[position];
      if (next == ' ' || next == '\r') {
        position++;
      } else if (next == '\n') {
        countedTo = ++position;
        countedColumn = 1;
      } else if (next == '-' && peek(1) == '-') {
        lineComment();
      } else if (next == '{' && peek(1) == '-' && peek(2) != '|') {
        blockComment(Comment.Kind.BLOCK);
      } else if (next == '\t') {
        throw error("Elm does not allow tabs. Use spaces.");
      } else {
        spaceEnd = position;
        return;
      }
    }
  }

  Optional<Comment> docComment() {
    return text.startsWith("{-|", position)
        ? Optional.of(blockComment(Comment.Kind.DOC))
        : Optional.empty();
  }

  private void lineComment() {
    int start = position;
    int lineEnd = text.indexOf('\n', start);
    position = lineEnd < 0 ? text.length() : lineEnd;
    comments.add(
        new Comment(
            Comment.Kind.LINE,
            new Span(start, chars[position - 1] == '\r' ? position - 1 : position)));
  }

  private Comment blockComment(Comment.Kind kind) {
    int start = position;
    int length = text.length();
    int at = start + 2;
    for (int open = 1; open > 0; ) {
      char next = chars[at];
      if (at >= length) {
        throw new SyntaxException("This comment is never closed with `-}`.", start);
      } else if (next == '\t') {
        throw new SyntaxException("Elm does not allow tabs in block comments. Use spaces.", at);
      } else if (next == '-' && chars[at + 1] == '}') {
        open--;
        at += 2;
      } else if (next == '{' && chars[at + 1] == '-') {
        open++;
        at += 2;
      } else {
        at++;
      }
    }
    position = at;
    Comment comment = new Comment(kind, spanFrom(start));
    comments.add(comment);
    return comment;
  }

  /** The current column. It counts on from the last call, so a long line is read only once. */
  int column() {
    int column = countedColumn;
    for (int at = countedTo; at < position; at++) {
      char unit = chars[at];
      if (unit == '\n') {
        column = 1;
      } else if (unit != '\r' && (unit < 128 || !Character.isLowSurrogate(unit))) {
        column++;
      }
    }
    countedTo = position;
    countedColumn = column;
    return column;
  }

  boolean isIndented() {
    return column() > indent && !atEnd();
  }

  Span spanFrom(int start) {
    return new Span(start, position);
  }

  /** Counts one level of nesting, until {@link #leave}. */
  void enter() {
    if (++depth > Parser.MAX_NESTING) {
      throw error("The code is nested more than 2,000 levels deep, which is elm-fix's limit.");
    }
  }

  void leave() {
    depth--;
  }

  SyntaxException error(String message) {
    return new SyntaxException(message, position);
  }

  SyntaxException expected(String what) {
    if (text.indexOf('\n') < 0 && text.strip().indexOf('\r') >= 0) {
      return new SyntaxException(
          "The lines end in a carriage return alone, but Elm needs LF or CRLF.", 0);
    }
    if (atEnd()) {
      return new SyntaxException(
          "Expected " + what + ", but the text ends here.", position == spaceEnd ? end : position);
    }
    if (position == spaceEnd
        && position > end
        && end > 0
        && column() <= indent
        && text.lastIndexOf('\n', position) >= end) {
      return new SyntaxException(
          "Expected " + what + " after this. If it is on a later line, indent that line more.",
          end);
    }
    int found = codePointAt(position);
    String shown =
        found > ' ' && found < 127 && found != '`'
            ? "`" + (char) found + "`"
            : String.format("the character U+%04X", found);
    return error(
        "Expected "
            + what
            + ", but found "
            + (text.startsWith("{-|", position) ? "a doc comment" : shown)
            + ".");
  }
}
