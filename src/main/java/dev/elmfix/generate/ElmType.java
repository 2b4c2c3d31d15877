package dev.elmfix.generate;

import dev.elmfix.semantic.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A type with its names resolved. */
public sealed interface ElmType {
  /** A type variable. */
  record Variable(String name) implements ElmType {}

  /** A custom type or an alias, with its arguments. */
  record Named(Symbol symbol, List<ElmType> arguments) implements ElmType {
    /** A type of elm/core. */
    public static Named core(String module, String name) {
      return new Named(new Symbol(Symbol.Kind.TYPE, Symbol.CORE, module, name), List.of());
    }
  }

  /** A function; further parameters are in its result. */
  record Arrow(ElmType parameter, ElmType result) implements ElmType {}

  /** A tuple, or the unit type. */
  record Tuple(List<ElmType> items) implements ElmType {}

  /** A record with its fields in order. What it extends is a variable, or the alias put for one. */
  record RecordOf(Optional<ElmType> base, Map<String, ElmType> fields) implements ElmType {}

  /** The types directly inside this one. */
  default List<ElmType> children() {
    if (this instanceof Named named) {
      return named.arguments();
    } else if (this instanceof Arrow arrow) {
      return List.of(arrow.parameter(), arrow.result());
    } else if (this instanceof RecordOf record) {
      return Stream.concat(record.base().stream(), record.fields().values().stream()).toList();
    }
    return this instanceof Tuple tuple ? tuple.items() : List.of();
  }

  /** This type and all inside it, parents first. */
  default List<ElmType> parts() {
    List<ElmType> parts = new ArrayList<>();
    Deque<ElmType> stack = new ArrayDeque<>(List.of(this));
    while (!stack.isEmpty()) {
      ElmType part = stack.pop();
      parts.add(part);
      new ArrayDeque<>(part.children()).descendingIterator().forEachRemaining(stack::push);
    }
    return parts;
  }

  /** This type with others in place of its variables. */
  default ElmType with(Map<String, ElmType> values) {
    if (this instanceof Variable variable) {
      return values.getOrDefault(variable.name(), this);
    } else if (this instanceof Arrow arrow) {
      return new Arrow(arrow.parameter().with(values), arrow.result().with(values));
    } else if (this instanceof RecordOf record) {
      Map<String, ElmType> fields = new LinkedHashMap<>();
      Optional<ElmType> base = record.base().map(extended -> extended.with(values));
      if (base.orElse(null) instanceof RecordOf inner) {
        fields.putAll(inner.fields());
        base = inner.base();
      }
      record.fields().forEach((name, type) -> fields.put(name, type.with(values)));
      return new RecordOf(base, fields);
    }
    List<ElmType> children = children().stream().map(child -> child.with(values)).toList();
    return this instanceof Named named ? new Named(named.symbol(), children) : new Tuple(children);
  }
}
