package dev.elmfix.evaluate;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A law with the types that the compiler infers for its variables and its left side. */
record TypedLaw(Law law, Map<String, Type> variables, Type result) {
  private static final Pattern INFERRED =
      Pattern.compile("This `law(\\d+)` value is a:(.*?)But the type annotation", Pattern.DOTALL);

  /** The laws of all tables. The compiler names a value's type when it is not the annotated one. */
  static List<TypedLaw> all(Tools tools) {
    List<Law> laws =
        Disk.find(tools.root().resolve("src/main/resources"), ".laws").stream()
            .flatMap(table -> Disk.read(table).lines())
            .filter(Law::isLaw)
            .map(Law::new)
            .toList();
    List<String> probes = new ArrayList<>();
    for (int index = 0; index < laws.size(); index++) {
      Law law = laws.get(index);
      probes.add(Code.definition("law" + index, law.variables(), law.left()));
      probes.add("probe%d : Never\nprobe%<d = law%<d".formatted(index));
    }
    String source = Code.module("Laws", "..", String.join(Code.BETWEEN_DECLARATIONS, probes));
    Path project = tools.project("types", Map.of("Laws", source));
    String errors = tools.compile(project, List.of("Laws")).orElse("");
    Map<Integer, String> types = new HashMap<>();
    INFERRED
        .matcher(errors)
        .results()
        .forEach(found -> types.put(Integer.valueOf(found.group(1)), found.group(2)));
    if (laws.isEmpty() || types.size() != laws.size()) {
      throw new CannotEvaluate(
          "the compiler gave types for %d of %d laws in %s:%n%.2000s"
              .formatted(types.size(), laws.size(), project, errors));
    }
    List<TypedLaw> typed = new ArrayList<>();
    for (int index = 0; index < laws.size(); index++) {
      typed.add(of(laws.get(index), Type.parse(requireNonNull(types.get(index)))));
    }
    return typed;
  }

  private static TypedLaw of(Law law, Type inferred) {
    Type function = withComparableKeys(inferred);
    Map<String, Type> variables = new LinkedHashMap<>();
    for (String variable : law.variables()) {
      Type type = function.parameters().get(variables.size());
      variables.put(variable, law.allocates() && type.equals(Type.INT) ? Type.COUNT : type);
    }
    return new TypedLaw(law, variables, function.after(variables.size()));
  }

  /** {@code Set.size} takes a set of anything, but only one of comparables can be built. */
  private static Type withComparableKeys(Type type) {
    List<String> names = type.names();
    Map<String, Type> renamed = new HashMap<>();
    for (int at = 1; at < names.size(); at++) {
      boolean isKey = List.of("Set.Set", "Dict.Dict").contains(names.get(at - 1));
      if (isKey && Type.parse("Bool").suits(names.get(at))) {
        renamed.put(names.get(at), Type.parse("comparable" + (100 + at)));
      }
    }
    return type.substitute(variable -> renamed.getOrDefault(variable, Type.parse(variable)));
  }

  /** The same law with three items for each variable that stands for any number of them. */
  TypedLaw withLongRuns() {
    Map<String, Type> longer = new LinkedHashMap<>();
    variables.forEach((name, type) -> itemsOf(name).forEach(item -> longer.put(item, type)));
    String left = Law.fill(law.left(), name -> String.join(", ", itemsOf(name)));
    return new TypedLaw(new Law(left + law.line().substring(law.left().length())), longer, result);
  }

  private static List<String> itemsOf(String name) {
    return name.endsWith("_") ? List.of(name + 1, name + 2, name + 3) : List.of(name);
  }

  Type typeOf(String variable) {
    return requireNonNull(variables.get(variable));
  }

  /** The type of the left side as a function of its variables. */
  Type signature() {
    return Type.function(List.copyOf(variables.values()), result);
  }
}
