package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A type as written. */
public sealed interface TypeExpr extends Node {
  /** The types directly inside this one, in source order. */
  default List<TypeExpr> children() {
    return List.of();
  }

  /** Visits this type and all inside it, parents first. */
  default void walk(Consumer<TypeExpr> visitor) {
    visitor.accept(this);
    for (TypeExpr child : children()) {
      child.walk(visitor);
    }
  }

  /** Each mention of a type variable, the base of an extensible record included. */
  default List<Identifier> variables() {
    List<Identifier> names = new ArrayList<>();
    if (this instanceof Variable variable) {
      names.add(variable.name());
    } else if (this instanceof RecordOf record) {
      record.base().ifPresent(names::add);
    }
    children().forEach(child -> names.addAll(child.variables()));
    return names;
  }

  /** This type without the parentheses around it. */
  default TypeExpr bare() {
    return this;
  }

  /** The parameters of a function type, and last its result; any other type is its one step. */
  default List<TypeExpr> steps() {
    List<TypeExpr> steps = new ArrayList<>();
    TypeExpr rest = this;
    while (rest instanceof Arrow arrow) {
      steps.add(arrow.parameter());
      rest = arrow.result();
    }
    steps.add(rest);
    return steps;
  }

  /** A type variable. */
  record Variable(Identifier name) implements TypeExpr {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A custom type or alias with its arguments. */
  record Named(Name name, List<TypeExpr> arguments, Span span) implements TypeExpr {
    @Override
    public List<TypeExpr> children() {
      return arguments;
    }
  }

  /** A function type; further parameters are in {@code result}. */
  record Arrow(TypeExpr parameter, TypeExpr result, Span span) implements TypeExpr {
    @Override
    public List<TypeExpr> children() {
      return List.of(parameter, result);
    }
  }

  /** A tuple; without items it is the unit type. */
  record Tuple(List<TypeExpr> items, Span span) implements TypeExpr {
    @Override
    public List<TypeExpr> children() {
      return items;
    }
  }

  /** A record, extensible when it has a {@code base} variable. */
  record RecordOf(Optional<Identifier> base, List<Field> fields, Span span) implements TypeExpr {
    @Override
    public List<TypeExpr> children() {
      List<TypeExpr> types = new ArrayList<>(fields.size());
      for (Field field : fields) {
        types.add(field.type());
      }
      return types;
    }
  }

  /** One field of a record type. */
  record Field(Identifier name, TypeExpr type, Span span) implements Node {}

  /** A type in parentheses. */
  record Parenthesized(TypeExpr inner, Span span) implements TypeExpr {
    @Override
    public List<TypeExpr> children() {
      return List.of(inner);
    }

    @Override
    public TypeExpr bare() {
      return inner.bare();
    }
  }
}
