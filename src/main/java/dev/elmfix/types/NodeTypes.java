package dev.elmfix.types;

import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.NodeMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one run of inference found for each node. Cells become types when they are asked for. */
final class NodeTypes {
  private final boolean isKept;
  private final NodeMap<Cell> cells = new NodeMap<>();
  private final NodeMap<Instance> instances = new NodeMap<>();
  private final NodeMap<List<Cell>> generics = new NodeMap<>();

  /** Set when the run has ended without an error. */
  private @Nullable Freezer freezer;

  private List<Cell> heldAgainstUnknown = List.of();

  /** What a use put for the variables of a signature, or for the generic cells of a local. */
  private record Instance(Map<String, Cell> byName, Set<String> outer, Map<Cell, Cell> byCell) {}

  /** Most runs want only errors and signatures, and keep nothing. */
  NodeTypes(boolean isKept) {
    this.isKept = isKept;
  }

  void put(Node node, Cell type) {
    if (isKept && !(node instanceof Expr.Variable)) {
      cells.put(node, type);
    }
  }

  void putVariables(Name use, Map<String, Cell> variables, Map<String, Cell> outer) {
    if (isKept && variables.size() > outer.size()) {
      instances.put(use, new Instance(variables, outer.keySet(), Map.of()));
    }
  }

  void putCopies(Name use, Map<Cell, Cell> copies) {
    if (isKept) {
      instances.put(use, new Instance(Map.of(), Set.of(), copies));
    }
  }

  /** Notes what is generic now: a definition further out may later make more of the type so. */
  void putGeneralised(Identifier name, Cell type) {
    if (isKept && type.root().level == Cell.GENERIC) {
      generics.put(name, Levels.genericVariables(type));
    }
  }

  synchronized Set<String> genericVariablesOf(Identifier name) {
    Set<String> names = new HashSet<>();
    List<Cell> variables = generics.get(name);
    if (freezer != null && variables != null) {
      for (Cell variable : variables) {
        names.addAll(freezer.freeze(variable).variables());
      }
    }
    return names;
  }

  synchronized void finish(Freezer finished, List<Cell> matchedWithUnknown) {
    freezer = finished;
    heldAgainstUnknown = matchedWithUnknown;
  }

  synchronized Optional<List<Type>> heldAgainstUnknown() {
    return Optional.ofNullable(freezer).map(known -> Lists.map(heldAgainstUnknown, known::freeze));
  }

  synchronized Type typeOf(Node node) {
    // A variable has the type of its name, which spares a third of the table.
    Cell cell = cells.get(node instanceof Expr.Variable variable ? variable.name() : node);
    return freezer == null || cell == null ? Type.Unknown.TYPE : freezer.freeze(cell);
  }

  synchronized Map<String, Type> instantiationOf(Name use) {
    Instance instance = instances.get(use);
    if (freezer == null || instance == null) {
      return Map.of();
    }
    Map<String, Type> types = new TreeMap<>();
    for (Map.Entry<String, Cell> entry : instance.byName().entrySet()) {
      if (!instance.outer().contains(entry.getKey())) {
        types.put(entry.getKey(), freezer.freeze(entry.getValue()));
      }
    }
    for (Map.Entry<Cell, Cell> entry : instance.byCell().entrySet()) {
      if (entry.getKey().kind == Cell.Kind.FLEXIBLE
          && freezer.freeze(entry.getKey()) instanceof Type.Variable variable) {
        types.put(variable.name(), freezer.freeze(entry.getValue()));
      }
    }
    return types;
  }
}
