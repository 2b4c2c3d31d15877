package dev.elmfix.types;

import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Node;
import dev.elmfix.types.Cell.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds types against what the code around them demands, and notes an error where they fail. */
final class Solver {
  /** Longer types go below the message. */
  private static final int MAX_INLINE_TYPE = 40;

  final Cells cells;
  final List<CompileError> errors = new ArrayList<>();

  /** The variables of all annotations, whose names no inferred variable may take. */
  final Set<String> rigidNames = new HashSet<>();

  private final Unifier unifier;
  private final TypedModule module;

  Solver(TypedModule module, Cells cells) {
    this.module = module;
    this.cells = cells;
    unifier = new Unifier(cells);
  }

  /** Demands that an expression or pattern has a type. */
  void expect(Node node, Cell actual, Cell expected) {
    if (unifier.unify(actual, expected)) {
      return;
    }
    Freezer freezer = new Freezer(rigidNames);
    String found = module.print(freezer.freeze(actual));
    String wanted = module.print(freezer.freeze(expected));
    if (Math.max(found.length(), wanted.length()) <= MAX_INLINE_TYPE) {
      fail(node, "This is `" + found + "`, but `" + wanted + "` is needed here");
    } else {
      fail(
          node,
          "This has the wrong type",
          "It is:",
          "    " + found,
          "What is needed here is:",
          "    " + wanted);
    }
    unifier.spoil(actual);
    unifier.spoil(expected);
  }

  /** A type as a function, whose parts are its parameter and result. Null if it cannot be one. */
  @Nullable Cell asFunction(Cell type) {
    Cell known = cells.expanded(type);
    if (known.kind == Kind.ARROW) {
      return known;
    }
    Cell function = cells.arrow(cells.flexible(), cells.flexible());
    return unifier.unify(type, function) ? function : null;
  }

  /** The type of a field, which a record must have. */
  Cell field(Cell record, Identifier name) {
    Cell known = cells.field(record, name.text());
    if (known != null) {
      return known;
    }
    Cell field = cells.flexible();
    if (unifier.unify(record, cells.record(Map.of(name.text(), field), cells.flexible()))) {
      return field;
    }
    fail(name, "There is no field `" + name.text() + "` here", "The type is:", describe(record));
    return cells.unknown;
  }

  /** The compiler looks for infinite types only in names, when their scope ends. */
  void checkFinite(Identifier name, Cell type) {
    if (unifier.isInfinite(type)) {
      fail(name, "The type of `" + name.text() + "` would have to contain itself");
      type.root().link = cells.unknown;
    }
  }

  void checkTupleSize(Node tuple, int size) {
    if (size > Type.Tuple.MAX_ITEMS) {
      errors.add(CompileError.largeTuple(tuple));
    }
  }

  List<Cell> heldAgainstUnknown() {
    return unifier.heldAgainstUnknown;
  }

  /** A type as a block of code in an error's details. */
  String describe(Cell type) {
    return "    " + module.print(new Freezer(rigidNames).freeze(type));
  }

  void fail(Node node, String message, String... details) {
    fail(CompileError.Kind.TYPE, node, message, details);
  }

  void fail(CompileError.Kind kind, Node node, String message, String... details) {
    errors.add(new CompileError(kind, node.span(), message, details));
  }
}
