package dev.elmfix.syntax;

import java.util.HashSet;
import java.util.Set;

/** Reads names and operators. */
final class NameParser {
  private final Cursor in;
  private final WordPool pool = new WordPool();
  private final Set<String> qualifiers = new HashSet<>();
  private int count;

  NameParser(Cursor in) {
    this.in = in;
  }

  int count() {
    return count;
  }

  Set<String> qualifiers() {
    return qualifiers;
  }

  boolean atUpper() {
    return Characters.isUpper(in.codePointAt(in.position));
  }

  /** Whether a lower-case name is next that is not a reserved word. */
  boolean atLower() {
    int start = in.position;
    if (!Characters.isLower(in.codePointAt(start))) {
      return false;
    }
    boolean mayBeReserved =
        switch (in.peek()) {
          case 'i', 't', 'e', 'c', 'o', 'l', 'm', 'w', 'a', 'p' -> true;
          default -> false;
        };
    if (!mayBeReserved) {
      return true;
    }
    boolean reserved = Characters.isReserved(word());
    in.position = start;
    return !reserved;
  }

  Identifier lower(String what) {
    int start = in.position;
    if (!Characters.isLower(in.codePointAt(start))) {
      throw in.expected(what);
    }
    return new Identifier(unreservedWord(), in.spanFrom(start));
  }

  Identifier upper(String what) {
    if (!atUpper()) {
      throw in.expected(what);
    }
    int start = in.position;
    return new Identifier(word(), in.spanFrom(start));
  }

  Identifier moduleName() {
    if (!atUpper()) {
      throw in.expected("a module name");
    }
    int start = in.position;
    return new Identifier(dotted(false).written(), in.spanFrom(start));
  }

  /** Reads a name that starts in upper case; after a dot it may end in a value's name. */
  Name qualified(boolean allowValue) {
    Name name = dotted(allowValue);
    if (name.isQualified()) {
      qualifiers.add(name.qualifier());
    }
    return name;
  }

  private Name dotted(boolean allowValue) {
    int start = in.position;
    String text = word();
    int lastDot = -1;
    while (in.peek() == '.') {
      int next = in.codePointAt(in.position + 1);
      boolean isValue = allowValue && Characters.isLower(next);
      if (!isValue && !Characters.isUpper(next)) {
        break;
      }
      lastDot = in.position++;
      text = isValue ? unreservedWord() : word();
      if (isValue) {
        break;
      }
    }
    return new Name(lastDot < 0 ? "" : pooled(start, lastDot), text, in.spanFrom(start), count++);
  }

  Name variable() {
    int start = in.position;
    return new Name("", unreservedWord(), in.spanFrom(start), count++);
  }

  Name use(Identifier identifier) {
    return new Name("", identifier.text(), identifier.span(), count++);
  }

  /** Reads the longest run of operator characters. */
  Identifier operator() {
    int start = in.position;
    while (Characters.isOperator(in.peek())) {
      in.position++;
    }
    String text = pooled(start, in.position);
    return switch (text) {
      case "" -> throw in.expected("an operator");
      case ".", "|", "->", "=", ":" ->
          throw new SyntaxException(
              "`" + text + "` cannot stand here. Check the indentation and the line before.",
              start);
      default -> new Identifier(text, in.spanFrom(start));
    };
  }

  private String unreservedWord() {
    int start = in.position;
    String word = word();
    if (Characters.isReserved(word)) {
      throw new SyntaxException("`" + word + "` is a reserved word and cannot stand here.", start);
    }
    return word;
  }

  private String word() {
    int start = in.position;
    int at = start;
    int hash = 0;
    for (int next = in.codePointAt(at); Characters.isInner(next); next = in.codePointAt(at)) {
      if (next > Character.MAX_VALUE) {
        hash = 31 * (31 * hash + Character.highSurrogate(next)) + Character.lowSurrogate(next);
        at += 2;
      } else {
        hash = 31 * hash + next;
        at++;
      }
    }
    in.position = at;
    return pool.word(in.text, start, at, hash);
  }

  private String pooled(int start, int end) {
    int hash = 0;
    for (int at = start; at < end; at++) {
      hash = 31 * hash + in.text.charAt(at);
    }
    return pool.word(in.text, start, end, hash);
  }
}
