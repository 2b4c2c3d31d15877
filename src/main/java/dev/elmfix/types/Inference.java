package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The outcome of inferring one annotated top-level definition, or the unannotated ones of a
 * recursive group.
 *
 * @param signatures the inferred types by name; none if there is an error or a type is too large
 */
record Inference(Map<String, Type> signatures, List<CompileError> errors) {
  static final Inference NOTHING_KNOWN = new Inference(Map.of(), List.of());

  /** Infers some definitions, and fills a table with the types of their nodes. */
  static Inference run(TypedModule module, List<Declaration.Value> group, NodeTypes nodeTypes) {
    int characters = 0;
    for (Declaration.Value value : group) {
      characters += value.span().length();
    }
    Solver solver = new Solver(module, new Cells(characters));
    try {
      Map<Symbol, Cell> types = solve(module, group, solver, nodeTypes);
      if (!solver.errors.isEmpty()) {
        return new Inference(Map.of(), List.copyOf(solver.errors));
      }
      Freezer freezer = new Freezer(solver.rigidNames);
      Map<String, Type> signatures = new HashMap<>();
      for (Declaration.Value value : group) {
        Cell type = types.get(module.symbolOf(value));
        if (type != null && value.annotation().isEmpty()) {
          signatures.put(value.name().text(), freezer.freeze(type));
        }
      }
      nodeTypes.finish(freezer, solver.heldAgainstUnknown());
      return new Inference(Map.copyOf(signatures), List.of());
    } catch (Cells.TooLargeException e) {
      return new Inference(Map.of(), List.copyOf(solver.errors));
    }
  }

  private static Map<Symbol, Cell> solve(
      TypedModule module, List<Declaration.Value> group, Solver solver, NodeTypes nodeTypes) {
    Environment environment = new Environment(module, solver, nodeTypes);
    DefinitionInference definitions =
        new ExpressionInference(module, solver, environment, nodeTypes).definitions;
    Map<Symbol, Cell> types = environment.inProgress;
    Declaration.Value first = group.get(0);
    if (first.annotation().isPresent()) {
      definitions.checkAnnotated(
          first,
          module.signatureOf(module.symbolOf(first)),
          (value, type) -> types.put(module.symbolOf(value), type));
    } else {
      definitions.inferTogether(group, (value, type) -> types.put(module.symbolOf(value), type));
      for (Declaration.Value value : group) {
        solver.checkFinite(
            value.name(), types.getOrDefault(module.symbolOf(value), solver.cells.unknown));
      }
    }
    return types;
  }
}
