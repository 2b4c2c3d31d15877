package dev.elmfix.types;

import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.NodeMap;
import dev.elmfix.types.Cell.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The types of the names that are in scope during one run of inference. */
final class Environment {
  /** The top-level definitions that are being inferred. They have one type in their own bodies. */
  final Map<Symbol, Cell> inProgress = new HashMap<>();

  /** The variables of the annotations around the present place. */
  Map<String, Cell> rigidVariables = Map.of();

  private final TypedModule module;
  private final Solver solver;
  private final Cells cells;
  private final NodeTypes nodeTypes;
  private final NodeMap<Scheme> locals = new NodeMap<>();
  private final List<Identifier> bound = new ArrayList<>();

  /** What each use of a local starts from. */
  private sealed interface Scheme {}

  private record Inferred(Cell type) implements Scheme {}

  /** An annotation, generic in the variables that no annotation around it has. */
  private record Annotated(Type type, Map<String, Cell> outerVariables) implements Scheme {}

  Environment(TypedModule module, Solver solver, NodeTypes nodeTypes) {
    this.module = module;
    this.solver = solver;
    this.nodeTypes = nodeTypes;
    cells = solver.cells;
  }

  void bind(Identifier name, Cell type) {
    locals.put(name, new Inferred(type));
    bound.add(name);
    nodeTypes.put(name, type);
  }

  void bindAnnotated(Identifier name, Type annotation) {
    locals.put(name, new Annotated(annotation, rigidVariables));
  }

  /** Gives what {@link #closeScope} and {@link #generalise} take. */
  int openScope() {
    return bound.size();
  }

  /** Makes the names that were bound since a scope was opened generic, where they can be. */
  void generalise(int scope) {
    for (Identifier name : bound.subList(scope, bound.size())) {
      if (locals.get(name) instanceof Inferred inferred) {
        Levels.generalise(inferred.type(), cells.level);
        nodeTypes.putGeneralised(name, inferred.type());
      }
    }
  }

  void closeScope(int scope) {
    while (bound.size() > scope) {
      Identifier name = bound.remove(bound.size() - 1);
      if (locals.get(name) instanceof Inferred inferred) {
        solver.checkFinite(name, inferred.type());
      }
    }
  }

  /** The type of one use of a value, constructor or operator. */
  Cell use(Name name) {
    Cell type = lookUp(name);
    nodeTypes.put(name, type);
    return type;
  }

  private Cell lookUp(Name name) {
    Optional<Symbol> symbol = module.resolved().symbol(name);
    if (symbol.isPresent()) {
      Cell own = inProgress.get(symbol.get());
      return own != null ? own : instantiate(name, module.signatureOf(symbol.get()), Map.of());
    }
    Optional<Local> local = module.resolved().local(name);
    Scheme scheme = local.isPresent() ? locals.get(local.get().name()) : null;
    if (scheme instanceof Annotated annotated) {
      return instantiate(name, annotated.type(), annotated.outerVariables());
    } else if (!(scheme instanceof Inferred inferred)) {
      return cells.unknown;
    } else if (inferred.type().root().level != Cell.GENERIC) {
      return inferred.type();
    } else {
      Map<Cell, Cell> copies = new HashMap<>();
      nodeTypes.putCopies(name, copies);
      return Levels.instantiate(inferred.type(), copies, cells);
    }
  }

  private Cell instantiate(Name use, Type signature, Map<String, Cell> outerVariables) {
    Map<String, Cell> variables = new HashMap<>(outerVariables);
    Cell type = cells.instantiate(signature, variables, Kind.FLEXIBLE);
    nodeTypes.putVariables(use, variables, outerVariables);
    return type;
  }
}
