package dev.elmfix.types;

import static java.util.Objects.requireNonNull;

import dev.elmfix.types.Cell.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes two types the same. Like the compiler's, it lets a type come to contain itself. */
final class Unifier {
  /** The types that were matched with an unknown one. */
  final List<Cell> heldAgainstUnknown = new ArrayList<>();

  private final Cells cells;

  Unifier(Cells cells) {
    this.cells = cells;
  }

  /** Whether the two can be the same. What was learnt before a failure stays. */
  boolean unify(Cell actualType, Cell expectedType) {
    cells.step();
    Cell actual = actualType.root();
    Cell expected = expectedType.root();
    if (actual == expected) {
      return true;
    } else if (expected.kind == Kind.FLEXIBLE) {
      return bind(expected, actual);
    } else if (actual.kind == Kind.FLEXIBLE) {
      return bind(actual, expected);
    } else if (actual.kind == Kind.ALIAS && haveOneName(actual, expected)) {
      return merge(expected, actual, actual, expected);
    }
    Cell left = cells.expanded(actual);
    Cell right = cells.expanded(expected);
    if (left.kind == Kind.UNKNOWN || right.kind == Kind.UNKNOWN) {
      heldAgainstUnknown.add(left.kind == Kind.UNKNOWN ? expected : actual);
      spoil(actual);
      spoil(expected);
      return true;
    } else if (actual.kind == Kind.RIGID) {
      // The compiler does not look inside an alias that a rigid variable is held against.
      return false;
    } else if (left == right || left.kind == Kind.FLEXIBLE || right.kind == Kind.FLEXIBLE) {
      return unify(left, right);
    } else if (left.kind != right.kind || left.kind == Kind.RIGID) {
      return false;
    } else if (left.kind == Kind.RECORD) {
      // A record that meets an alias takes its name.
      return left == actual
          ? merge(left, expected, left, right)
          : merge(right, right == expected ? actual : left, left, right);
    }
    return (left.kind == Kind.CUSTOM
            ? haveOneName(left, right)
            : left.parts.length == right.parts.length)
        && merge(right, left, left, right);
  }

  /** Makes every open question in a type unknown, since something unknown may have settled it. */
  void spoil(Cell type) {
    spoil(type, cells.newMark());
  }

  private void spoil(Cell type, int mark) {
    Cell cell = type.root();
    if (cell.level == Cell.GROUND || cell.mark == mark) {
      return;
    }
    cells.step();
    cell.mark = mark;
    if (cell.kind == Kind.FLEXIBLE) {
      cell.link = cells.unknown;
    }
    for (Cell part : cell.parts) {
      spoil(part, mark);
    }
  }

  /** Whether a type contains itself. */
  boolean isInfinite(Cell type) {
    return reachesOpenCell(type, cells.newMark(), cells.newMark());
  }

  private boolean reachesOpenCell(Cell type, int open, int closed) {
    Cell cell = type.root();
    if (cell.level == Cell.GROUND || cell.mark == open || cell.mark == closed) {
      return cell.mark == open;
    }
    cells.step();
    cell.mark = open;
    for (Cell part : cell.parts) {
      if (reachesOpenCell(part, open, closed)) {
        return true;
      }
    }
    cell.mark = closed;
    return false;
  }

  private static boolean haveOneName(Cell first, Cell second) {
    return first.kind == second.kind
        && first.hasDefinition(requireNonNull(second.definition))
        && first.parts.length == second.parts.length;
  }

  /** Links before it looks inside, so that cycles end, and unlinks for the error's message. */
  private boolean merge(Cell from, Cell to, Cell actual, Cell expected) {
    from.link = to;
    boolean fits = true;
    if (actual.kind == Kind.RECORD) {
      fits = unifyRows(cells.row(actual), cells.row(expected));
    } else {
      for (int index = 0; index < actual.parts.length && fits; index++) {
        fits = unify(actual.parts[index], expected.parts[index]);
      }
    }
    if (!fits) {
      from.link = null;
    }
    return fits;
  }

  private boolean unifyRows(Cells.Row actual, Cells.Row expected) {
    Map<String, Cell> onlyActual = new LinkedHashMap<>(actual.fields());
    Map<String, Cell> onlyExpected = new LinkedHashMap<>(expected.fields());
    onlyActual.keySet().removeAll(expected.fields().keySet());
    onlyExpected.keySet().removeAll(actual.fields().keySet());
    if (!unifyBases(onlyActual, actual.base(), onlyExpected, expected.base())) {
      return false;
    }
    for (Map.Entry<String, Cell> field : actual.fields().entrySet()) {
      Cell other = expected.fields().get(field.getKey());
      if (other != null && !unify(field.getValue(), other)) {
        return false;
      }
    }
    return true;
  }

  /** Each side's base must supply the fields that only the other has. */
  private boolean unifyBases(
      Map<String, Cell> onlyActual,
      @Nullable Cell actual,
      Map<String, Cell> onlyExpected,
      @Nullable Cell expected) {
    if (actual == expected && (actual == null || actual.kind != Kind.UNKNOWN)) {
      return onlyActual.isEmpty() && onlyExpected.isEmpty();
    } else if ((actual == null && !onlyExpected.isEmpty())
        || (expected == null && !onlyActual.isEmpty())) {
      return false;
    } else if (onlyActual.isEmpty() || onlyExpected.isEmpty()) {
      return unify(extension(onlyActual, actual), extension(onlyExpected, expected));
    }
    Cell shared = cells.flexible();
    return unify(requireNonNull(actual), cells.record(onlyExpected, shared))
        && unify(cells.record(onlyActual, shared), requireNonNull(expected));
  }

  private Cell extension(Map<String, Cell> fields, @Nullable Cell base) {
    return fields.isEmpty() && base != null ? base : cells.record(fields, base);
  }

  private boolean bind(Cell variable, Cell type) {
    if (standsFor(type, variable)) {
      return true;
    } else if (!constrain(type, variable.constraint)) {
      return false;
    }
    // Arithmetic on an alias of Int gives a plain Int.
    Cell target = variable.constraint == Constraint.NUMBER ? cells.expanded(type) : type.root();
    if (target.kind == Kind.FLEXIBLE && variable.name.length() > target.name.length()) {
      target.name = variable.name;
    }
    Levels.lower(target, variable.level);
    variable.link = target;
    return true;
  }

  /** An alias may be one of its own arguments, and a link to it would then go round in a circle. */
  private static boolean standsFor(Cell type, Cell variable) {
    Cell cell = type;
    while (cell.definition instanceof TypeDefinition.Alias alias && alias.sameAsArgument >= 0) {
      cell = cell.parts[alias.sameAsArgument].root();
    }
    return cell == variable;
  }

  private boolean constrain(Cell type, Constraint constraint) {
    return constraint == Constraint.NONE
        || ((constraint == Constraint.NUMBER
                || constraint == Constraint.APPENDABLE
                || !isInfinite(type))
            && constrainFinite(type, constraint));
  }

  private boolean constrainFinite(Cell type, Constraint constraint) {
    cells.step();
    Cell cell = cells.expanded(type);
    if (cell.kind == Kind.UNKNOWN) {
      spoil(type);
      return true;
    } else if (cell.kind == Kind.FLEXIBLE) {
      Constraint both = cell.constraint.and(constraint);
      cell.constraint = both == null ? cell.constraint : both;
      return both != null;
    } else if (cell.kind == Kind.RIGID) {
      return cell.constraint.implies(constraint);
    } else if (cell.hasDefinition(CoreTypes.INT) || cell.hasDefinition(CoreTypes.FLOAT)) {
      return Constraint.NUMBER.implies(constraint);
    } else if (cell.hasDefinition(CoreTypes.STRING)) {
      return Constraint.COMPAPPEND.implies(constraint);
    } else if (cell.hasDefinition(CoreTypes.LIST) && constraint != Constraint.NUMBER) {
      return constraint == Constraint.APPENDABLE
          || constrainFinite(cell.parts[0], Constraint.COMPARABLE);
    }
    boolean isComparable =
        constraint == Constraint.COMPARABLE
            && (cell.hasDefinition(CoreTypes.CHAR)
                || (cell.kind == Kind.TUPLE && cell.parts.length > 0));
    for (int index = 0; index < cell.parts.length && isComparable; index++) {
      isComparable = constrainFinite(cell.parts[index], constraint);
    }
    return isComparable;
  }
}
