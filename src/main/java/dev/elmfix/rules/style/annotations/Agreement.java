package dev.elmfix.rules.style.annotations;

import static java.util.Objects.requireNonNull;

import dev.elmfix.types.Constraint;
import dev.elmfix.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What all uses of a definition put for its variables. Each use is an instance of the result, so an
 * annotation with any of these values in place still fits them all.
 */
final class Agreement {
  private static final int MAX_STEPS = 10_000;

  private final Map<String, Column> columns;
  private final Set<String> scoped;
  private final String suffix;

  /** The variable that stands for each column in which the uses have no one type. */
  private final Map<Column, Type> variables = new HashMap<>();

  private int steps;

  /** The types that some numbered uses have in one position. */
  record Column(List<Integer> uses, List<Type> types) {}

  /**
   * Prepares for comparing uses.
   *
   * @param columns for each generic variable, what the uses put for it
   * @param scoped the variables that mean the same at the definition and at every use
   * @param suffix keeps new variables apart from those that other definitions are given
   */
  Agreement(Map<String, Column> columns, Set<String> scoped, String suffix) {
    this.columns = columns;
    this.scoped = scoped;
    this.suffix = suffix;
  }

  /** The values of the variables on which the uses agree. */
  Map<String, Type> values() {
    Map<String, Type> values = new HashMap<>();
    List<String> open = new ArrayList<>(columns.keySet());
    open.removeIf(name -> columnOf(name).types().stream().anyMatch(Type::hasUnknownPart));
    // Variables that stay are settled first, since the values of the others may mention them.
    for (String name : open) {
      Column column = columnOf(name);
      if (!isScoped(column) && !haveOneShape(expanded(column.types()))) {
        Type twin = variables.putIfAbsent(column, new Type.Variable(name));
        if (twin instanceof Type.Variable other && other.constraint() == Constraint.of(name)) {
          values.put(name, twin);
        }
      }
    }
    for (String name : open) {
      Column column = columnOf(name);
      if (!variables.containsKey(column)) {
        // A new variable inside a comparable would have to be comparable too.
        common(column)
            .filter(
                type ->
                    Constraint.of(name) == Constraint.NONE || scoped.containsAll(type.variables()))
            .ifPresent(type -> values.put(name, type));
      }
    }
    return values;
  }

  private Column columnOf(String variable) {
    return requireNonNull(columns.get(variable));
  }

  private boolean isScoped(Column column) {
    return column.types().get(0) instanceof Type.Variable first
        && scoped.contains(first.name())
        && column.types().stream().allMatch(first::equals);
  }

  private Optional<Type> common(Column column) {
    Type first = column.types().get(0);
    if (++steps > MAX_STEPS) {
      return Optional.empty();
    } else if (isScoped(column)) {
      return Optional.of(first);
    } else if (variables.containsKey(column)) {
      return Optional.of(variables.get(column));
    } else if (column.types().stream().allMatch(type -> type instanceof Type.Variable)) {
      Type fresh = new Type.Variable(sharedName(column) + "'" + variables.size() + suffix);
      variables.put(column, fresh);
      return Optional.of(fresh);
    }
    List<Type> types = haveOneShape(column.types()) ? column.types() : expanded(column.types());
    if (!haveOneShape(types)) {
      return Optional.empty();
    }
    Type shape = types.get(0);
    List<List<Type>> rows = types.stream().map(type -> childrenLike(shape, type)).toList();
    List<Type> children = new ArrayList<>();
    while (children.size() < rows.get(0).size()) {
      int index = children.size();
      Optional<Type> child =
          common(new Column(column.uses(), rows.stream().map(row -> row.get(index)).toList()));
      if (child.isEmpty()) {
        return child;
      }
      children.add(child.get());
    }
    return Optional.of(shape.withChildren(children));
  }

  private static String sharedName(Column column) {
    Type.Variable first = (Type.Variable) column.types().get(0);
    return column.types().stream()
            .allMatch(type -> ((Type.Variable) type).constraint() == first.constraint())
        ? first.name()
        : "a";
  }

  private static List<Type> expanded(List<Type> types) {
    return types.stream().map(Type::expanded).toList();
  }

  private static boolean haveOneShape(List<Type> types) {
    return types.stream().allMatch(type -> haveOneShape(types.get(0), type));
  }

  private static boolean haveOneShape(Type first, Type second) {
    if (first instanceof Type.Named left && second instanceof Type.Named right) {
      return left.symbol().equals(right.symbol())
          && left.arguments().size() == right.arguments().size();
    } else if (first instanceof Type.RecordOf left && second instanceof Type.RecordOf right) {
      return left.fields().keySet().equals(right.fields().keySet())
          && left.base().isPresent() == right.base().isPresent();
    } else if (first instanceof Type.Tuple left && second instanceof Type.Tuple right) {
      return left.items().size() == right.items().size();
    }
    return first instanceof Type.Arrow && second instanceof Type.Arrow;
  }

  /** The children of a type, with a record's fields in the order of another's. */
  private static List<Type> childrenLike(Type shape, Type type) {
    if (!(shape instanceof Type.RecordOf order && type instanceof Type.RecordOf record)) {
      return type.children();
    }
    Map<String, Type> fields = new LinkedHashMap<>(order.fields());
    fields.putAll(record.fields());
    return new Type.RecordOf(record.base(), fields).children();
  }
}
