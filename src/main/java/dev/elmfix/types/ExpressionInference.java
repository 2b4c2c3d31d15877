package dev.elmfix.types;

import dev.elmfix.support.Words;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Node;
import dev.elmfix.types.Cell.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The typing rules of expressions. They unify in the compiler's order, which can be observed. */
final class ExpressionInference {
  private final TypedModule module;
  private final Solver solver;
  private final Cells cells;
  private final Environment environment;
  private final NodeTypes nodeTypes;
  private final PatternInference patterns;
  final DefinitionInference definitions;

  ExpressionInference(
      TypedModule module, Solver solver, Environment environment, NodeTypes nodeTypes) {
    this.module = module;
    this.solver = solver;
    this.environment = environment;
    this.nodeTypes = nodeTypes;
    cells = solver.cells;
    patterns = new PatternInference(module, solver, environment, nodeTypes);
    definitions = new DefinitionInference(module, solver, environment, patterns, this);
  }

  /** Demands a type of an expression, and so of each of its branches. */
  void check(Expr expr, Cell expected) {
    if (expr instanceof Expr.Parenthesized parenthesized) {
      check(parenthesized.inner(), expected);
    } else if (expr instanceof Expr.If conditional) {
      check(conditional.condition(), cells.named(CoreTypes.BOOL));
      check(conditional.whenTrue(), expected);
      check(conditional.whenFalse(), expected);
    } else if (expr instanceof Expr.Case match) {
      Cell subject = infer(match.subject());
      for (Expr.Branch branch : match.branches()) {
        int scope = environment.openScope();
        patterns.check(branch.pattern(), subject);
        check(branch.body(), expected);
        environment.closeScope(scope);
      }
    } else if (expr instanceof Expr.Let let) {
      int scope = environment.openScope();
      definitions.bindAll(let);
      check(let.body(), expected);
      environment.closeScope(scope);
    } else {
      solver.expect(expr, infer(expr), expected);
      return;
    }
    nodeTypes.put(expr, expected);
  }

  private Cell infer(Expr expr) {
    Cell type = typeOf(expr);
    nodeTypes.put(expr, type);
    return type;
  }

  private Cell typeOf(Expr expr) {
    if (expr instanceof Expr.Variable variable) {
      return environment.use(variable.name());
    } else if (expr instanceof Expr.Call call) {
      return apply(call.function(), infer(call.function()), call.arguments());
    } else if (expr instanceof Literal literal) {
      return literal(literal);
    } else if (expr instanceof Expr.Binary binary) {
      Cell operator = environment.use(binary.operator());
      return apply(binary.operator(), operator, List.of(binary.left(), binary.right()));
    } else if (expr instanceof Expr.Access access) {
      return solver.field(infer(access.target()), access.field());
    } else if (expr instanceof Expr.Constructor constructor) {
      return environment.use(constructor.name());
    } else if (expr instanceof Expr.ListOf list) {
      Cell item = cells.flexible();
      for (Expr child : list.items()) {
        check(child, item);
      }
      return cells.named(CoreTypes.LIST, item);
    } else if (expr instanceof Expr.Lambda lambda) {
      int scope = environment.openScope();
      Cell[] parameters = patterns.infer(lambda.parameters());
      Cell result = infer(lambda.body());
      environment.closeScope(scope);
      return cells.function(parameters, result);
    } else if (expr instanceof Expr.Tuple tuple) {
      solver.checkTupleSize(tuple, tuple.items().size());
      Cell[] items = new Cell[tuple.items().size()];
      for (int index = 0; index < items.length; index++) {
        items[index] = infer(tuple.items().get(index));
      }
      return cells.tuple(items);
    } else if (expr instanceof Expr.RecordOf record) {
      return record(record);
    } else if (expr instanceof Expr.Update update) {
      return update(update);
    } else if (expr instanceof Expr.Accessor accessor) {
      Cell record = cells.flexible();
      return cells.arrow(record, solver.field(record, accessor.field()));
    } else if (expr instanceof Expr.OperatorFunction operator) {
      return environment.use(operator.name());
    } else if (expr instanceof Expr.Negate negation) {
      Cell number = cells.number();
      check(negation.operand(), number);
      return number;
    }
    Cell result = cells.flexible();
    check(expr, result);
    return result;
  }

  private Cell literal(Literal literal) {
    return switch (literal.kind()) {
      case INT -> cells.number();
      case GLSL ->
          cells.instantiate(Shaders.typeOf(module, literal), new HashMap<>(), Kind.FLEXIBLE);
      default -> cells.named(PatternInference.typeOf(literal));
    };
  }

  private Cell apply(Node function, Cell type, List<Expr> arguments) {
    Cell[] parameters = new Cell[arguments.size()];
    Cell result = type;
    for (int index = 0; index < parameters.length; index++) {
      Cell arrow = solver.asFunction(result);
      if (arrow == null) {
        solver.fail(
            function,
            "This takes " + Words.count(index, "argument") + ", but is given " + parameters.length,
            "Its type is:",
            solver.describe(type));
      }
      parameters[index] = arrow == null ? cells.unknown : arrow.parts[0];
      result = arrow == null ? cells.unknown : arrow.parts[1];
    }
    for (int index = 0; index < parameters.length; index++) {
      check(arguments.get(index), parameters[index]);
    }
    return result;
  }

  private Cell record(Expr.RecordOf record) {
    checkDistinct(record.fields());
    Map<String, Cell> fields = new LinkedHashMap<>();
    for (Expr.Field field : record.fields()) {
      fields.put(field.name().text(), infer(field.value()));
    }
    return cells.record(fields, null);
  }

  private Cell update(Expr.Update update) {
    checkDistinct(update.fields());
    Cell[] values = new Cell[update.fields().size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = infer(update.fields().get(index).value());
    }
    Cell record = infer(update.base());
    for (int index = 0; index < values.length; index++) {
      Expr.Field field = update.fields().get(index);
      solver.expect(field.value(), values[index], solver.field(record, field.name()));
    }
    return record;
  }

  private void checkDistinct(List<Expr.Field> fields) {
    Set<String> names = new HashSet<>();
    for (Expr.Field field : fields) {
      if (!names.add(field.name().text())) {
        solver.fail(
            CompileError.Kind.NAME,
            field.name(),
            "The field `" + field.name().text() + "` is given twice");
      }
    }
  }
}
