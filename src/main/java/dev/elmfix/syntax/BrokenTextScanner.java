package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Finds the extent and the words of text that does not parse. It accepts any text. */
final class BrokenTextScanner {
  private static final String LONG_QUOTE = "\"\"\"";

  private final String text;

  BrokenTextScanner(String text) {
    this.text = text;
  }

  /** Whether an import or a declaration may start at an offset, which is in column 1. */
  boolean startsItem(int offset) {
    String word = wordAt(offset);
    if (word.isEmpty()) {
      return text.startsWith("{-|", offset);
    }
    return Characters.isLower(word.codePointAt(0))
        && (!Characters.isReserved(word) || List.of("type", "port", "import").contains(word));
  }

  /**
   * Where the item that starts at an offset ends, without the comments below it. Empty if that
   * cannot be told: with a long string left open, nobody knows which quotes belong together.
   */
  OptionalInt endOfItem(int start) {
    String annotated = annotatedName(start);
    int end = start;
    boolean isFirstOnLine = true;
    for (int at = start; at < text.length(); ) {
      char next = text.charAt(at);
      if (next == ' ' || next == '\r' || next == '\n') {
        at++;
        isFirstOnLine |= next == '\n';
        if (next == '\n' && startsItem(at)) {
          if (annotated.isEmpty() || !wordAt(at).equals(annotated)) {
            break;
          }
          annotated = "";
        }
        continue;
      }
      int after = endOfToken(at);
      if (after == at + 1 && text.startsWith(LONG_QUOTE, at) && text.indexOf(LONG_QUOTE) < at) {
        return OptionalInt.empty();
      }
      if (!isFirstOnLine || !isPlainComment(at, after)) {
        end = after;
      }
      isFirstOnLine = false;
      at = after;
    }
    return OptionalInt.of(end);
  }

  /**
   * The name of what may be an annotation, whose definition belongs to it; else the empty string.
   */
  private String annotatedName(int start) {
    String name = wordAt(start);
    return Characters.isReserved(name) || text.substring(start, lineEnd(start)).contains("=")
        ? ""
        : name;
  }

  private boolean isPlainComment(int start, int end) {
    return text.startsWith("--", start)
        || (end > start + 1
            && text.startsWith("{-", start)
            && !text.startsWith("{-|", start)
            && text.substring(start, end).indexOf('\t') < 0);
  }

  /** Steps over a comment, string or shader. What is never closed counts as one character. */
  private int endOfToken(int at) {
    if (text.startsWith("--", at)) {
      return lineEnd(at);
    } else if (text.startsWith("{-", at)) {
      return endOfComment(at);
    } else if (text.startsWith("[glsl|", at)) {
      return endOfQuoted(at, "|]", text.length());
    } else if (text.startsWith(LONG_QUOTE, at)) {
      return endOfQuoted(at, LONG_QUOTE, text.length());
    }
    char next = text.charAt(at);
    return next == '"' || next == '\'' ? endOfQuoted(at, "" + next, lineEnd(at)) : at + 1;
  }

  private int endOfComment(int start) {
    int open = 0;
    for (int at = start; at < text.length(); at++) {
      if (text.startsWith("{-", at)) {
        open++;
        at++;
      } else if (text.startsWith("-}", at)) {
        at++;
        if (--open == 0) {
          return at + 1;
        }
      }
    }
    return start + 1;
  }

  private int endOfQuoted(int start, String closing, int limit) {
    for (int at = start + closing.length(); at < limit; at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.startsWith(closing, at)) {
        return at + closing.length();
      }
    }
    return start + 1;
  }

  /** The names and operators in a span. Strings count too, since a quote may be missing. */
  List<Name> names(Span span) {
    List<Name> names = new ArrayList<>();
    for (int at = span.start(); at < span.end(); ) {
      int start = at;
      String word = wordAt(at);
      if (word.isEmpty()) {
        while (at < span.end() && Characters.isOperator(text.charAt(at))) {
          at++;
        }
        if (at > start) {
          names.add(new Name("", text.substring(start, at), new Span(start, at), -1));
        }
        at = Math.max(at, start + 1);
        continue;
      }
      while (Characters.isUpper(word.codePointAt(0))
          && text.startsWith(".", at + word.length())
          && !wordAt(at + word.length() + 1).isEmpty()) {
        at += word.length() + 1;
        word = wordAt(at);
      }
      String qualifier = text.substring(start, Math.max(start, at - 1));
      at += word.length();
      boolean isField =
          start > 0 && text.charAt(start - 1) == '.' && Characters.isLower(text.codePointAt(start));
      names.add(new Name(isField ? "." : qualifier, word, new Span(start, at), -1));
    }
    return names;
  }

  String wordAt(int start) {
    int end = start;
    while (end < text.length() && Characters.isInner(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return text.substring(start, end);
  }

  private int lineEnd(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
