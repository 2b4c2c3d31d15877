package dev.elmfix.types;

import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.types.Cell.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The typing rules of definitions, at the top level and in a {@code let}. */
final class DefinitionInference {
  private final TypedModule module;
  private final Solver solver;
  private final Cells cells;
  private final Environment environment;
  private final PatternInference patterns;
  private final ExpressionInference expressions;

  DefinitionInference(
      TypedModule module,
      Solver solver,
      Environment environment,
      PatternInference patterns,
      ExpressionInference expressions) {
    this.module = module;
    this.solver = solver;
    this.environment = environment;
    this.patterns = patterns;
    this.expressions = expressions;
    cells = solver.cells;
  }

  /** Gives the names of a {@code let} their types, each after those that it uses. */
  void bindAll(Expr.Let let) {
    for (List<LetDefinition> group : DefinitionGraph.of(module.resolved(), let).groups()) {
      List<LetDefinition> unannotated = new ArrayList<>(group.size());
      List<Declaration.Value> annotated = new ArrayList<>(group.size());
      for (LetDefinition definition : group) {
        if (definition instanceof Declaration.Value value && value.annotation().isPresent()) {
          annotated.add(value);
          environment.bindAnnotated(value.name(), annotationOf(value));
        } else {
          unannotated.add(definition);
        }
      }
      int scope = environment.openScope();
      cells.level++;
      inferTogether(unannotated, (value, type) -> environment.bind(value.name(), type));
      cells.level--;
      environment.generalise(scope);
      for (Declaration.Value value : annotated) {
        Type annotation = annotationOf(value);
        checkAnnotated(value, annotation, (self, type) -> environment.bind(self.name(), type));
        environment.bindAnnotated(value.name(), annotation);
      }
    }
  }

  /**
   * Infers definitions that use each other, and so have one type each in all of their bodies.
   *
   * @param declare puts a definition's name in scope
   */
  void inferTogether(
      List<? extends LetDefinition> group, BiConsumer<Declaration.Value, Cell> declare) {
    Cell[] types = new Cell[group.size()];
    for (int index = 0; index < types.length; index++) {
      if (group.get(index) instanceof Declaration.Value value) {
        Cell[] parameters = new Cell[value.parameters().size()];
        for (int position = 0; position < parameters.length; position++) {
          parameters[position] = cells.flexible();
        }
        types[index] = cells.function(parameters, cells.flexible());
        declare.accept(value, types[index]);
      } else {
        types[index] = cells.flexible();
        patterns.check(((LetDefinition.Destructuring) group.get(index)).pattern(), types[index]);
      }
    }
    for (int index = 0; index < types.length; index++) {
      if (group.get(index) instanceof Declaration.Value value) {
        checkBody(value, types[index]);
      } else {
        expressions.check(group.get(index).body(), types[index]);
      }
    }
  }

  /**
   * Holds a definition against its annotation. In its own body it has just that type, so it cannot
   * call itself at another.
   */
  void checkAnnotated(
      Declaration.Value value, Type annotation, BiConsumer<Declaration.Value, Cell> declare) {
    Map<String, Cell> outer = environment.rigidVariables;
    Map<String, Cell> rigid = new HashMap<>(outer);
    cells.level++;
    Cell type = cells.instantiate(annotation, rigid, Kind.RIGID);
    solver.rigidNames.addAll(rigid.keySet());
    environment.rigidVariables = rigid;
    declare.accept(value, type);
    checkBody(value, type);
    environment.rigidVariables = outer;
    cells.level--;
    for (Cell variable : rigid.values()) {
      if (variable.level <= cells.level && !outer.containsKey(variable.name)) {
        solver.fail(
            value.annotation().orElseThrow().type(),
            "`" + variable.name + "` must stand for any type, but is tied to one from outside",
            "Give the enclosing definition an annotation that names it, or remove this one.");
      }
    }
  }

  private void checkBody(Declaration.Value value, Cell type) {
    int scope = environment.openScope();
    Cell result = type;
    int given = 0;
    for (Pattern parameter : value.parameters()) {
      Cell arrow = solver.asFunction(result);
      if (arrow == null) {
        solver.fail(
            CompileError.Kind.ARITY,
            parameter,
            "The annotation of `"
                + value.name().text()
                + "` has "
                + Words.count(given, "parameter")
                + ", but its definition has "
                + value.parameters().size());
      }
      patterns.check(parameter, arrow == null ? cells.unknown : arrow.parts[0]);
      result = arrow == null ? cells.unknown : arrow.parts[1];
      given++;
    }
    expressions.check(value.body(), result);
    environment.closeScope(scope);
  }

  private Type annotationOf(Declaration.Value value) {
    return module.resolve(value.annotation().orElseThrow().type());
  }
}
