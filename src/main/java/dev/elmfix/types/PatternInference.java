package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.types.Cell.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds patterns against the types of what they match, and binds their names. */
final class PatternInference {
  private final TypedModule module;
  private final Solver solver;
  private final Cells cells;
  private final Environment environment;
  private final NodeTypes nodeTypes;

  PatternInference(
      TypedModule module, Solver solver, Environment environment, NodeTypes nodeTypes) {
    this.module = module;
    this.solver = solver;
    this.environment = environment;
    this.nodeTypes = nodeTypes;
    cells = solver.cells;
  }

  /** The types of some patterns that may match anything so far. */
  Cell[] infer(List<Pattern> patterns) {
    Cell[] types = flexible(patterns.size());
    checkAll(patterns, types);
    return types;
  }

  void check(Pattern pattern, Cell value) {
    nodeTypes.put(pattern, value);
    if (pattern instanceof Pattern.Variable variable) {
      environment.bind(variable.name(), value);
    } else if (pattern instanceof Pattern.Constructor constructor) {
      constructor(constructor, value);
    } else if (pattern instanceof Pattern.Parenthesized parenthesized) {
      check(parenthesized.inner(), value);
    } else if (pattern instanceof Pattern.As as) {
      check(as.inner(), value);
      environment.bind(as.name(), value);
    } else if (pattern instanceof Pattern.Constant constant) {
      solver.expect(pattern, cells.named(typeOf(constant.literal())), value);
    } else if (pattern instanceof Pattern.Tuple tuple) {
      solver.checkTupleSize(tuple, tuple.items().size());
      Cell[] items = flexible(tuple.items().size());
      solver.expect(pattern, cells.tuple(items), value);
      checkAll(tuple.items(), items);
    } else if (pattern instanceof Pattern.RecordOf record) {
      record(record, value);
    } else if (pattern instanceof Pattern.Cons cons) {
      check(cons.head(), itemOf(pattern, value));
      check(cons.tail(), value);
    } else if (pattern instanceof Pattern.ListOf list) {
      Cell item = itemOf(pattern, value);
      for (Pattern child : list.items()) {
        check(child, item);
      }
    }
  }

  /** The type of a literal other than a shader. In a pattern a whole number is an Int. */
  static TypeDefinition.Custom typeOf(Literal literal) {
    return switch (literal.kind()) {
      case INT -> CoreTypes.INT;
      case FLOAT -> CoreTypes.FLOAT;
      case CHAR -> CoreTypes.CHAR;
      case STRING, GLSL -> CoreTypes.STRING;
    };
  }

  private Cell itemOf(Pattern list, Cell value) {
    Cell item = cells.flexible();
    solver.expect(list, cells.named(CoreTypes.LIST, item), value);
    return item;
  }

  private void record(Pattern.RecordOf record, Cell value) {
    if (record.fields().isEmpty()) {
      solver.expect(record, cells.record(Map.of(), cells.flexible()), value);
    }
    for (Identifier field : record.fields()) {
      environment.bind(field, solver.field(value, field));
    }
  }

  private void constructor(Pattern.Constructor pattern, Cell value) {
    List<Cell> arguments = new ArrayList<>();
    Cell result = environment.use(pattern.name()).root();
    while (result.kind == Kind.ARROW) {
      arguments.add(result.parts[0]);
      result = result.parts[1].root();
    }
    String name = "`" + pattern.name().written() + "`";
    if (isRecordConstructor(pattern)) {
      solver.fail(
          CompileError.Kind.NAME,
          pattern.name(),
          name + " builds a record, so it cannot be a pattern");
    } else if (result.kind == Kind.CUSTOM && arguments.size() == pattern.arguments().size()) {
      solver.expect(pattern, result, value);
      checkAll(pattern.arguments(), arguments.toArray(Cell.NO_PARTS));
      return;
    } else if (result.kind == Kind.CUSTOM) {
      solver.fail(
          CompileError.Kind.ARITY,
          pattern,
          name
              + " has "
              + Words.count(arguments.size(), "argument")
              + ", but this pattern gives it "
              + pattern.arguments().size());
    }
    solver.expect(pattern, cells.unknown, value);
    for (Pattern argument : pattern.arguments()) {
      check(argument, cells.unknown);
    }
  }

  private boolean isRecordConstructor(Pattern.Constructor pattern) {
    Optional<Symbol> symbol = module.resolved().symbol(pattern.name());
    return symbol.isPresent()
        && module.resolved().typeOf(symbol.get()).filter(type -> type.isAlias()).isPresent();
  }

  private void checkAll(List<Pattern> patterns, Cell[] types) {
    for (int index = 0; index < types.length; index++) {
      check(patterns.get(index), types[index]);
    }
  }

  private Cell[] flexible(int count) {
    Cell[] types = new Cell[count];
    for (int index = 0; index < count; index++) {
      types[index] = cells.flexible();
    }
    return types;
  }
}
