package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * An Elm type. Aliases keep their names, so look at its shape through {@link #expanded}. Equal
 * types are written alike, down to the bodies of their aliases.
 */
public sealed interface Type {
  /** A type variable. Its name decides its constraint, as in Elm. */
  record Variable(String name) implements Type {
    public Constraint constraint() {
      return Constraint.of(name);
    }
  }

  /** A custom type or an alias, with its arguments. */
  record Named(TypeDefinition definition, List<Type> arguments) implements Type {
    public Symbol symbol() {
      return definition.symbol();
    }

    /** What this use puts for each of the definition's parameters. */
    public Map<String, Type> bindings() {
      Map<String, Type> bindings = new LinkedHashMap<>();
      for (int index = 0; index < definition.parameters().size(); index++) {
        bindings.put(definition.parameters().get(index), arguments.get(index));
      }
      return bindings;
    }
  }

  /** A function; further parameters are in its result. */
  record Arrow(Type parameter, Type result) implements Type {}

  /** A tuple; without items it is the unit type. */
  record Tuple(List<Type> items) implements Type {
    public static final int MAX_ITEMS = 3;
  }

  /** A record with its fields in written order, extensible when it has a {@code base}. */
  record RecordOf(Optional<Type> base, Map<String, Type> fields) implements Type {}

  /** A type that could not be found out. It matches anything, and must support no finding. */
  enum Unknown implements Type {
    TYPE
  }

  /** The types directly inside this one, as written: an alias has only its arguments. */
  default List<Type> children() {
    if (this instanceof Named named) {
      return named.arguments();
    } else if (this instanceof Arrow arrow) {
      return List.of(arrow.parameter(), arrow.result());
    } else if (this instanceof RecordOf record) {
      List<Type> children = new ArrayList<>(record.fields().size() + 1);
      record.base().ifPresent(children::add);
      children.addAll(record.fields().values());
      return children;
    }
    return this instanceof Tuple tuple ? tuple.items() : List.of();
  }

  /** Visits this type and its {@link #children} at every depth, parents first. */
  default void walk(Consumer<Type> visitor) {
    visitor.accept(this);
    for (Type child : children()) {
      child.walk(visitor);
    }
  }

  /** All that {@link #walk} visits. */
  default List<Type> parts() {
    List<Type> parts = new ArrayList<>();
    walk(parts::add);
    return parts;
  }

  /** The names of its variables, in written order. */
  default Set<String> variables() {
    Set<String> names = new LinkedHashSet<>();
    for (Type part : parts()) {
      if (part instanceof Variable variable) {
        names.add(variable.name());
      }
    }
    return names;
  }

  /** This type with others in place of its variables. */
  default Type with(Map<String, Type> values) {
    if (values.isEmpty() || this instanceof Unknown) {
      return this;
    } else if (this instanceof Variable variable) {
      return values.getOrDefault(variable.name(), this);
    } else if (this instanceof Arrow arrow) {
      return new Arrow(arrow.parameter().with(values), arrow.result().with(values));
    } else if (this instanceof RecordOf record) {
      Map<String, Type> fields = new LinkedHashMap<>(record.fields());
      fields.replaceAll((name, field) -> field.with(values));
      return extend(record.base().map(base -> base.with(values)), fields);
    }
    List<Type> children = new ArrayList<>(children());
    children.replaceAll(child -> child.with(values));
    return this instanceof Named named
        ? new Named(named.definition(), children)
        : new Tuple(children);
  }

  /** A type of this shape with other {@link #children}. */
  default Type withChildren(List<Type> children) {
    if (this instanceof Named named) {
      return new Named(named.definition(), children);
    } else if (this instanceof Arrow) {
      return new Arrow(children.get(0), children.get(1));
    } else if (this instanceof RecordOf record) {
      Iterator<Type> next = children.iterator();
      Optional<Type> base = record.base().map(old -> next.next());
      Map<String, Type> fields = new LinkedHashMap<>(record.fields());
      fields.replaceAll((name, old) -> next.next());
      return extend(base, fields);
    }
    return this instanceof Tuple ? new Tuple(children) : this;
  }

  /** This type without the aliases around it. A record has the fields of what it extends too. */
  default Type expanded() {
    Type type = this;
    while (type instanceof Named named
        && named.definition() instanceof TypeDefinition.Alias alias) {
      type = named.arguments().isEmpty() ? alias.body() : alias.body().with(named.bindings());
    }
    return type instanceof RecordOf record
            && record.base().isPresent()
            && !(record.base().get() instanceof Variable)
        ? extend(Optional.of(record.base().get().expanded()), record.fields())
        : type;
  }

  /** The parameters of a function, and last its result; any other type is its one step. */
  default List<Type> steps() {
    List<Type> steps = new ArrayList<>();
    Type rest = this;
    while (rest.expanded() instanceof Arrow arrow) {
      steps.add(arrow.parameter());
      rest = arrow.result();
    }
    steps.add(rest);
    return steps;
  }

  /** Whether this is, or is an alias of, a certain custom type. */
  default boolean is(TypeDefinition.Custom definition) {
    return expanded() instanceof Named named && named.symbol().equals(definition.symbol());
  }

  /** Whether nothing is known of its shape. */
  default boolean isUnknown() {
    Type type = expanded();
    return type instanceof Unknown
        || (type instanceof Named named && named.definition() instanceof TypeDefinition.Unseen);
  }

  /** Whether a part of it is {@link Unknown}, and so has not even a name. */
  default boolean hasUnknownPart() {
    return parts().contains(Unknown.TYPE);
  }

  /** Whether no part of it is unknown, the bodies of its aliases included. */
  default boolean isFullyKnown() {
    for (Type child : children()) {
      if (!child.isFullyKnown()) {
        return false;
      }
    }
    return this instanceof Named named
        ? named.definition().isFullyKnown()
        : !(this instanceof Unknown);
  }

  /** A function of some parameters; with none, just the result. */
  static Type function(List<Type> parameters, Type result) {
    Type type = result;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      type = new Arrow(parameters.get(index), type);
    }
    return type;
  }

  private static RecordOf extend(Optional<Type> base, Map<String, Type> fields) {
    if (base.isPresent() && base.get() instanceof RecordOf inner) {
      Map<String, Type> all = new LinkedHashMap<>(inner.fields());
      all.putAll(fields);
      return new RecordOf(inner.base(), all);
    }
    return new RecordOf(base, fields);
  }
}
