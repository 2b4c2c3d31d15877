package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A pattern, in a parameter, a branch or a destructuring. */
public sealed interface Pattern extends Node {

  /** The direct subpatterns in source order. */
  default List<Pattern> children() {
    return List.of();
  }

  /** Visits this pattern and all inside it, parents first. */
  default void walk(Consumer<Pattern> visitor) {
    visitor.accept(this);
    for (Pattern child : children()) {
      child.walk(visitor);
    }
  }

  /** The names that this pattern binds. */
  default List<Identifier> bindings() {
    List<Identifier> names = new ArrayList<>();
    walk(
        part -> {
          if (part instanceof Variable variable) {
            names.add(variable.name());
          } else if (part instanceof RecordOf record) {
            names.addAll(record.fields());
          } else if (part instanceof As as) {
            names.add(as.name());
          }
        });
    return names;
  }

  /** This pattern without the parentheses around it. */
  default Pattern bare() {
    return this;
  }

  /** The pattern {@code _}. */
  record Wildcard(Span span) implements Pattern {}

  /** A name that binds the whole value. */
  record Variable(Identifier name) implements Pattern {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A number, character or string to compare with. */
  record Constant(Literal literal) implements Pattern {
    @Override
    public Span span() {
      return literal.span();
    }
  }

  /** A variant with patterns for its arguments. */
  record Constructor(Name name, List<Pattern> arguments, Span span) implements Pattern {
    @Override
    public List<Pattern> children() {
      return arguments;
    }
  }

  /** Some fields of a record. */
  record RecordOf(List<Identifier> fields, Span span) implements Pattern {}

  /** A pattern whose whole value is named too. */
  record As(Pattern inner, Identifier name, Span span) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(inner);
    }
  }

  /** A tuple; without items it is the unit pattern. */
  record Tuple(List<Pattern> items, Span span) implements Pattern {
    @Override
    public List<Pattern> children() {
      return items;
    }
  }

  /** A list of a fixed length. */
  record ListOf(List<Pattern> items, Span span) implements Pattern {
    @Override
    public List<Pattern> children() {
      return items;
    }
  }

  /** A list's first item and its rest. */
  record Cons(Pattern head, Pattern tail, Span span) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(head, tail);
    }
  }

  /** A pattern in parentheses. */
  record Parenthesized(Pattern inner, Span span) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(inner);
    }

    @Override
    public Pattern bare() {
      return inner.bare();
    }
  }
}
