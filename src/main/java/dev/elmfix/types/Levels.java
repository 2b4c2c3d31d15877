package dev.elmfix.types;

import dev.elmfix.types.Cell.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Generalisation by levels: a definition is generic in the variables that nothing outside sees. */
final class Levels {
  private Levels() {}

  /** Notes that a place at some level can now see a type. */
  static void lower(Cell type, int level) {
    Cell cell = type.root();
    if (cell.level > level) {
      cell.level = level;
      for (Cell part : cell.parts) {
        lower(part, level);
      }
    }
  }

  /** Marks the variables that are deeper than a level, and the types that hold them, as generic. */
  static void generalise(Cell type, int level) {
    Cell cell = type.root();
    if (cell.level <= level || cell.level == Cell.GENERIC) {
      return;
    }
    cell.level = Cell.GENERIC;
    boolean isGeneric = cell.kind == Kind.FLEXIBLE;
    for (Cell part : cell.parts) {
      generalise(part, level);
      isGeneric |= part.root().level == Cell.GENERIC;
    }
    cell.level = isGeneric ? Cell.GENERIC : level;
  }

  /** The variables that {@link #generalise} has marked in a type. */
  static List<Cell> genericVariables(Cell type) {
    List<Cell> variables = new ArrayList<>();
    collectGeneric(type, new HashSet<>(), variables);
    return variables;
  }

  private static void collectGeneric(Cell type, Set<Cell> seen, List<Cell> variables) {
    Cell cell = type.root();
    if (cell.level == Cell.GENERIC && seen.add(cell)) {
      if (cell.kind == Kind.FLEXIBLE) {
        variables.add(cell);
      }
      for (Cell part : cell.parts) {
        collectGeneric(part, seen, variables);
      }
    }
  }

  /**
   * A type with new variables for its generic ones.
   *
   * @param copies is given the copy of each generic cell
   */
  static Cell instantiate(Cell type, Map<Cell, Cell> copies, Cells cells) {
    Cell cell = type.root();
    Cell known = cell.level == Cell.GENERIC ? copies.get(cell) : cell;
    if (known != null) {
      return known;
    }
    Cell copy = new Cell(cell.kind, cells.level, cell.parts.clone());
    copy.fieldNames = cell.fieldNames;
    copy.constraint = cell.constraint;
    copy.name = cell.name;
    copy.definition = cell.definition;
    copies.put(cell, copy);
    for (int index = 0; index < copy.parts.length; index++) {
      cells.step();
      copy.parts[index] = instantiate(cell.parts[index], copies, cells);
    }
    return copy;
  }
}
