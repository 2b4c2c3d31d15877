package dev.elmfix.types;

import dev.elmfix.types.Cell.Kind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the cells of one run of inference, and keeps that run within its budget. */
final class Cells {
  /** A few lines can describe a type too large for any memory, so work is counted. */
  private static final int BASE_STEPS = 200_000;

  private static final int STEPS_PER_CHARACTER = 100;

  final Cell unknown = new Cell(Kind.UNKNOWN, Cell.GROUND, Cell.NO_PARTS);

  /** How many definitions deep inference now is. */
  int level = Cell.GROUND + 1;

  /** An alias without parameters is expanded once, however often it is mentioned. */
  private final Map<TypeDefinition.Alias, Cell> plainAliases = new HashMap<>();

  private long stepsLeft;
  private int marks;

  /** The run has used up its steps. */
  static final class TooLargeException extends RuntimeException {
    TooLargeException() {
      super(null, null, false, false);
    }
  }

  /** A record's fields with those of all that it extends, and what is left open, if anything. */
  record Row(Map<String, Cell> fields, @Nullable Cell base) {}

  Cells(int characters) {
    stepsLeft = BASE_STEPS + (long) STEPS_PER_CHARACTER * characters;
  }

  void step() {
    if (--stepsLeft < 0) {
      throw new TooLargeException();
    }
  }

  /** A number that no cell is marked with yet. */
  int newMark() {
    return ++marks;
  }

  Cell flexible() {
    return new Cell(Kind.FLEXIBLE, level, Cell.NO_PARTS);
  }

  Cell variable(Kind kind, String name) {
    Cell variable = new Cell(kind, level, Cell.NO_PARTS);
    variable.name = name;
    variable.constraint = Constraint.of(name);
    return variable;
  }

  Cell number() {
    return variable(Kind.FLEXIBLE, Constraint.NUMBER.prefix());
  }

  Cell named(TypeDefinition definition, Cell... arguments) {
    Cell cell =
        structure(
            definition instanceof TypeDefinition.Custom ? Kind.CUSTOM : Kind.ALIAS, arguments);
    cell.definition = definition;
    return cell;
  }

  Cell arrow(Cell parameter, Cell result) {
    return structure(Kind.ARROW, new Cell[] {parameter, result});
  }

  Cell function(Cell[] parameters, Cell result) {
    Cell type = result;
    for (int index = parameters.length - 1; index >= 0; index--) {
      type = arrow(parameters[index], type);
    }
    return type;
  }

  Cell tuple(Cell[] items) {
    return structure(Kind.TUPLE, items);
  }

  Cell record(Map<String, Cell> fields, @Nullable Cell base) {
    Cell[] parts = fields.values().toArray(new Cell[fields.size() + (base == null ? 0 : 1)]);
    if (base != null) {
      parts[fields.size()] = base;
    }
    Cell cell = structure(Kind.RECORD, parts);
    cell.fieldNames = List.copyOf(fields.keySet());
    return cell;
  }

  private Cell structure(Kind kind, Cell[] parts) {
    int highest = Cell.GROUND;
    for (Cell part : parts) {
      step();
      highest = Math.max(highest, part.root().level);
    }
    return new Cell(kind, highest, parts);
  }

  /** The cells of a type, with new variables of a kind for those that are not yet bound. */
  Cell instantiate(Type type, Map<String, Cell> bound, Kind kind) {
    return of(
        type,
        name -> {
          Cell variable = bound.get(name);
          if (variable == null) {
            variable = variable(kind, name);
            bound.put(name, variable);
          }
          return variable;
        });
  }

  private Cell of(Type type, Function<String, Cell> variables) {
    if (type instanceof Type.Variable variable) {
      return variables.apply(variable.name());
    } else if (type instanceof Type.Arrow arrow) {
      return arrow(of(arrow.parameter(), variables), of(arrow.result(), variables));
    } else if (type instanceof Type.Named named) {
      return named.arguments().isEmpty() && named.definition() instanceof TypeDefinition.Alias alias
          ? plainAliases.computeIfAbsent(alias, this::named)
          : named(named.definition(), all(named.arguments(), variables));
    } else if (type instanceof Type.RecordOf record) {
      Map<String, Cell> fields = new LinkedHashMap<>();
      for (Map.Entry<String, Type> field : record.fields().entrySet()) {
        fields.put(field.getKey(), of(field.getValue(), variables));
      }
      return record(fields, record.base().isPresent() ? of(record.base().get(), variables) : null);
    }
    return type instanceof Type.Tuple tuple ? tuple(all(tuple.items(), variables)) : unknown;
  }

  private Cell[] all(List<Type> types, Function<String, Cell> variables) {
    Cell[] parts = types.isEmpty() ? Cell.NO_PARTS : new Cell[types.size()];
    for (int index = 0; index < parts.length; index++) {
      parts[index] = of(types.get(index), variables);
    }
    return parts;
  }

  /** The root of a cell, without the aliases around it. */
  Cell expanded(Cell type) {
    Cell cell = type.root();
    while (cell.kind == Kind.ALIAS) {
      step();
      if (cell.expansion == null) {
        cell.expansion = bodyOf(cell);
      }
      cell = cell.expansion.root();
    }
    return cell;
  }

  private Cell bodyOf(Cell use) {
    if (!(use.definition instanceof TypeDefinition.Alias alias)) {
      return unknown;
    }
    return of(
        alias.body(),
        name -> {
          int index = alias.parameters().indexOf(name);
          return index < 0 ? unknown : use.parts[index];
        });
  }

  Row row(Cell record) {
    Map<String, Cell> fields = new LinkedHashMap<>();
    Cell rest = record;
    while (rest != null && rest.kind == Kind.RECORD) {
      for (int index = 0; index < rest.fieldNames.size(); index++) {
        step();
        fields.putIfAbsent(rest.fieldNames.get(index), rest.parts[index]);
      }
      Cell base = rest.base();
      rest = base == null ? null : expanded(base);
      step();
    }
    return new Row(fields, rest);
  }

  /** The type of a field, if a type is already known to be a record that has it. */
  @Nullable Cell field(Cell type, String name) {
    Cell rest = expanded(type);
    while (rest.kind == Kind.RECORD) {
      step();
      int index = rest.fieldNames.indexOf(name);
      Cell base = rest.base();
      if (index >= 0 || base == null) {
        return index >= 0 ? rest.parts[index] : null;
      }
      rest = expanded(base);
    }
    return null;
  }
}
