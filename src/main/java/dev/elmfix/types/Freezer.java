package dev.elmfix.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns cells into {@link Type}s, and gives each flexible variable a name of its own. */
final class Freezer {
  /** A type that takes more parts than this to write down is unknown. */
  static final int MAX_PARTS = 10_000;

  private static final Frozen TOO_LARGE = new Frozen(Type.Unknown.TYPE, MAX_PARTS + 1);

  private final Map<Cell, Frozen> frozen = new HashMap<>();
  private final Set<String> takenNames;
  private final Map<String, Integer> nextSuffix = new HashMap<>();

  private record Frozen(Type type, int parts) {}

  Freezer(Set<String> rigidNames) {
    takenNames = new HashSet<>(rigidNames);
  }

  Type freeze(Cell cell) {
    return visit(cell).type();
  }

  private Frozen visit(Cell type) {
    Cell cell = type.root();
    // A cell that is met again while it is being visited contains itself.
    Frozen known = frozen.putIfAbsent(cell, TOO_LARGE);
    if (known != null) {
      return known;
    }
    List<Type> children = new ArrayList<>(cell.parts.length);
    int parts = 1;
    for (Cell part : cell.parts) {
      Frozen child = visit(part);
      children.add(child.type());
      parts += child.parts();
      if (parts > MAX_PARTS) {
        return TOO_LARGE;
      }
    }
    Frozen result = new Frozen(build(cell, children), parts);
    frozen.put(cell, result);
    return result;
  }

  private Type build(Cell cell, List<Type> children) {
    return switch (cell.kind) {
      case FLEXIBLE -> new Type.Variable(newName(cell));
      case RIGID -> new Type.Variable(cell.name);
      case CUSTOM, ALIAS -> new Type.Named(requireNonNull(cell.definition), children);
      case ARROW -> new Type.Arrow(children.get(0), children.get(1));
      case TUPLE -> new Type.Tuple(children);
      case RECORD -> record(cell, children);
      case UNKNOWN -> Type.Unknown.TYPE;
    };
  }

  /** Elm can write a record's base only as a variable, so any other base is folded in. */
  private static Type record(Cell cell, List<Type> children) {
    Map<String, Type> fields = new LinkedHashMap<>();
    for (int index = 0; index < cell.fieldNames.size(); index++) {
      fields.put(cell.fieldNames.get(index), children.get(index));
    }
    if (cell.base() == null) {
      return new Type.RecordOf(Optional.empty(), fields);
    }
    Type base = children.get(fields.size()).expanded();
    if (!(base instanceof Type.RecordOf inner)) {
      return new Type.RecordOf(Optional.of(base), fields);
    }
    // Each field that is read wraps those before it, so the innermost came first.
    Map<String, Type> all = new LinkedHashMap<>(inner.fields());
    all.putAll(fields);
    return new Type.RecordOf(inner.base(), all);
  }

  /** A word such as {@code msg} is kept, with a number if it is taken. Letters start from a. */
  private String newName(Cell variable) {
    String word;
    if (variable.constraint != Constraint.NONE) {
      word = variable.constraint.prefix();
    } else {
      word = variable.name.length() > 2 ? variable.name : "";
    }
    while (true) {
      int count = nextSuffix.merge(word, 1, Integer::sum) - 1;
      int suffix = word.isEmpty() ? count / 26 : count;
      String name =
          (word.isEmpty() ? Character.toString('a' + count % 26) : word)
              + (suffix == 0 ? "" : suffix);
      if (takenNames.add(name)) {
        return name;
      }
    }
  }
}
