package dev.elmfix.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type while it is being inferred: a node of a union-find graph, which may have cycles. */
final class Cell {
  /** The level of a type without variables. */
  static final int GROUND = 0;

  /** The level of a variable that each use of its definition replaces. */
  static final int GENERIC = Integer.MAX_VALUE;

  static final Cell[] NO_PARTS = {};

  enum Kind {
    /** A variable that may still become any type within its constraint. */
    FLEXIBLE,
    /** A variable of an annotation, which equals only itself. */
    RIGID,
    CUSTOM,
    /** An alias, or a name whose definition is unseen. */
    ALIAS,
    ARROW,
    TUPLE,
    RECORD,
    UNKNOWN
  }

  Kind kind;

  /**
   * For a variable, how many definitions deep the outermost place is that can see it. For any other
   * type, at least the level of every variable in it, so that walks can skip it.
   */
  int level;

  /** The types inside. A record has its fields' types, and then its base if it is extensible. */
  final Cell[] parts;

  List<String> fieldNames = List.of();
  Constraint constraint = Constraint.NONE;

  /** A rigid variable's name, or the name that a flexible one had in a signature. */
  String name = "";

  @Nullable TypeDefinition definition;

  /** An alias's body, made when something first looks inside. */
  @Nullable Cell expansion;

  /** The cell that this one was unified with, and that now speaks for it. */
  @Nullable Cell link;

  /** Which walk last came by; see {@link Cells#newMark}. */
  int mark;

  Cell(Kind kind, int level, Cell[] parts) {
    this.kind = kind;
    this.level = level;
    this.parts = parts;
  }

  /** The cell that speaks for this one. */
  Cell root() {
    Cell root = this;
    while (root.link != null) {
      root = root.link;
    }
    Cell cell = this;
    while (cell.link != null) {
      Cell next = cell.link;
      cell.link = root;
      cell = next;
    }
    return root;
  }

  /** What a record extends; null if it is closed. */
  @Nullable Cell base() {
    return parts.length > fieldNames.size() ? parts[parts.length - 1] : null;
  }

  boolean hasDefinition(TypeDefinition other) {
    return definition != null && definition.symbol().equals(other.symbol());
  }
}
