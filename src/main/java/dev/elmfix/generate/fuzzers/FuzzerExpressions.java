package dev.elmfix.generate.fuzzers;

import static java.util.stream.Collectors.joining;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes the expressions that fuzz the parts of one type. A line break in them only asks the
 * formatter for its layout on several lines.
 */
final class FuzzerExpressions {
  private static final String BREAK = "\n ";
  private static final int WIDTH = 80;

  /** The last {@code Fuzz.mapN} that every version of elm-explorations/test has. */
  private static final int LARGEST_MAP = 5;

  private final Fuzzers module;
  private final Type.Named owner;
  private final boolean mustEnd;

  /**
   * Starts on a type.
   *
   * @param mustEnd whether to avoid every way back to that type
   */
  FuzzerExpressions(Fuzzers module, Type.Named owner, boolean mustEnd) {
    this.module = module;
    this.owner = owner;
    this.mustEnd = mustEnd;
  }

  String of(FuzzPlan.Recipe recipe) {
    if (recipe instanceof FuzzPlan.Supplied supplied) {
      return invalid(supplied.need().request());
    } else if (!module.recursion.haveValues(List.of(owner))) {
      return invalid("`" + ElmText.describe(owner) + "` has no values.");
    } else if (recipe instanceof FuzzPlan.Choice choice) {
      return choice(choice);
    }
    Type body = ((FuzzPlan.Same) recipe).body();
    return module.plan.access.definition(owner.symbol()) instanceof TypeDefinition.Alias alias
            && module.plan.access.isExposed(alias.symbol())
            && alias.body() instanceof Type.RecordOf written
            && written.base().isEmpty()
        ? map(module.imports.spell(owner.symbol()), body.children())
        : of(body);
  }

  private String choice(FuzzPlan.Choice choice) {
    List<String> options = new ArrayList<>();
    choice
        .variants()
        .forEach(
            (name, parts) -> {
              if (mustEnd
                  ? module.recursion.comeToAnEnd(parts, owner)
                  : module.recursion.haveValues(parts)) {
                Symbol variant = owner.symbol().sibling(Symbol.Kind.CONSTRUCTOR, name);
                options.add(map(module.imports.spell(variant), parts));
              }
            });
    return options.size() == 1
        ? options.get(0)
        : "Fuzz.oneOf" + BREAK + "[ " + String.join(BREAK + ", ", options) + BREAK + "]";
  }

  private String of(Type type) {
    Optional<StockFuzzer> stock = StockFuzzer.of(type, module.plan.access);
    if (stock.isPresent()) {
      return type.children().isEmpty() ? scalar(stock.get()) : container(stock.get(), type);
    } else if (type instanceof Type.Named named) {
      return module.call(named, owner);
    } else if (type instanceof Type.Variable variable) {
      return module.names.ofVariable(variable.name());
    } else if (type instanceof Type.Arrow function) {
      return invalid(MissingFuzzer.ofFunction(function).request());
    } else if (type instanceof Type.RecordOf record) {
      return record(module.plan.expanded(record).fields());
    }
    List<Type> items = type.children();
    return map(
        items.isEmpty() ? "()" : items.size() == 2 ? "Tuple.pair" : "\\a b c -> ( a, b, c )",
        items);
  }

  private String scalar(StockFuzzer type) {
    return switch (type) {
      // NaN equals nothing, so no property would hold.
      case FLOAT -> module.hasVersion2 ? "Fuzz.niceFloat" : "Fuzz.float";
      case POSIX ->
          "Fuzz.map "
              + module.imports.spell("Time", "millisToPosix")
              + " (Fuzz.intRange 0 4000000000)";
      default -> "Fuzz." + type.name().toLowerCase(Locale.ROOT);
    };
  }

  private String container(StockFuzzer container, Type type) {
    Type item =
        container == StockFuzzer.DICT ? new Type.Tuple(type.children()) : type.children().get(0);
    boolean isRecursive =
        item.parts().stream()
            .anyMatch(
                part ->
                    part instanceof Type.Named named && module.recursion.leadsBack(named, owner));
    boolean isEmpty =
        (mustEnd && isRecursive)
            || !module.plan.canFill(container, type)
            || !module.recursion.haveValues(List.of(item));
    if (container == StockFuzzer.MAYBE) {
      return isEmpty ? "Fuzz.constant Nothing" : apply("Fuzz.maybe", List.of(of(item)));
    }
    String home = ((Type.Named) type).symbol().module();
    if (isEmpty) {
      return "Fuzz.constant "
          + (container == StockFuzzer.LIST ? "[]" : module.imports.spell(home, "empty"));
    }
    String list = apply(isRecursive ? module.shortList() : "Fuzz.list", List.of(of(item)));
    return container == StockFuzzer.LIST
        ? list
        : apply("Fuzz.map", List.of(module.imports.spell(home, "fromList"), list));
  }

  private String record(Map<String, Type> fields) {
    if (fields.isEmpty()) {
      return "Fuzz.constant {}";
    }
    List<String> locals = module.names.locals(fields.keySet());
    List<String> assignments = new ArrayList<>();
    for (String field : fields.keySet()) {
      assignments.add(field + " = " + locals.get(assignments.size()));
    }
    String gap = String.join(", ", assignments).length() > WIDTH / 2 ? BREAK : "";
    return map(
        "\\" + String.join(" ", locals) + " -> { " + String.join(gap + ", ", assignments) + " }",
        List.copyOf(fields.values()));
  }

  private String map(String function, List<Type> parts) {
    List<String> fuzzers = parts.stream().map(this::of).toList();
    if (parts.isEmpty() || parts.size() > LARGEST_MAP) {
      return apply("Fuzz.constant", List.of(function))
          + fuzzers.stream()
              .map(fuzzer -> BREAK + "|> " + apply("Fuzz.andMap", List.of(fuzzer)))
              .collect(joining());
    }
    return apply(
        "Fuzz.map" + (parts.size() == 1 ? "" : String.valueOf(parts.size())),
        Stream.concat(Stream.of(function), fuzzers.stream()).toList());
  }

  private static String apply(String function, List<String> arguments) {
    List<String> parts = arguments.stream().map(ElmText::argument).toList();
    String line = String.join(" ", parts);
    return function + " " + (line.length() > WIDTH ? String.join(BREAK, parts) : line);
  }

  private static String invalid(String reason) {
    return "Fuzz.invalid \"" + reason + "\"";
  }
}
