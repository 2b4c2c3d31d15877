package dev.elmfix.syntax;

import java.util.List;

/**
 * The list after {@code exposing}; without items it is {@code (..)}.
 *
 * @param keywordStart the offset of the word {@code exposing}
 * @param span the parentheses and what they hold
 */
public record Exposing(List<Item> items, int keywordStart, Span span) implements Node {
  public boolean isEverything() {
    return items.isEmpty();
  }

  /** One entry. An operator's name is without its parentheses. */
  public record Item(Kind kind, Identifier name, Span span) implements Node {
    public boolean isType() {
      return kind == Kind.TYPE || kind == Kind.OPEN_TYPE;
    }
  }

  /** What an entry names; an open type is {@code Type(..)}. */
  public enum Kind {
    VALUE,
    OPERATOR,
    TYPE,
    OPEN_TYPE
  }
}
