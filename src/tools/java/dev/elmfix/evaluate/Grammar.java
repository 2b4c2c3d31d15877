package dev.elmfix.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What random programs are made of: the tables of forms, and the left sides of the laws. */
final class Grammar {
  /** The types of inputs, and of whatever a form leaves open. Repeats make a type more common. */
  static final List<Type> DATA =
      types(
          """
          Int; Int; Int; Bool; Bool; Float; Float; String; String; List Int; List Int; List Float; \
          List String; Maybe Int; Result String Int; ( Int, String ); Array.Array Int; Set.Set Int; \
          Set.Set Float; Dict.Dict String Int; Dict.Dict Float Float; Char""");

  static final List<Type> RUNNABLE =
      types("Task.Task String Int; Json.Decode.Decoder Int; Random.Generator Int");

  private static final int MOST_VARIABLES = 5;

  private final Map<String, List<Form>> tables = new HashMap<>();
  private final List<TypedLaw> laws;
  private final Map<Type, List<TypedLaw>> lawsByType = new HashMap<>();

  Grammar(Tools tools, List<TypedLaw> allLaws) {
    Disk.find(tools.resource("forms"), ".forms")
        .forEach(
            file -> tables.put(file.toFile().getName().replace(".forms", ""), Form.read(file)));
    Set<String> writable = new HashSet<>(Set.of("->"));
    table("leaves").forEach(leaf -> writable.add(leaf.type().name()));
    laws =
        allLaws.stream()
            .filter(law -> law.variables().size() <= MOST_VARIABLES)
            .filter(
                law -> writable.containsAll(law.signature().substitute(any -> Type.INT).names()))
            .toList();
  }

  private static List<Type> types(String list) {
    return Stream.of(list.split("; ")).map(Type::parse).toList();
  }

  private List<Form> table(String name) {
    return requireNonNull(tables.get(name), name);
  }

  /** The forms of a table that can have a type. */
  List<Form> forms(String table, Type type) {
    boolean onlyData = !Set.of("leaves", "around").contains(table);
    return fitting(table(table), Form::type, type, onlyData);
  }

  /** The laws whose left side can have a type. */
  List<TypedLaw> laws(Type type) {
    return lawsByType.computeIfAbsent(type, any -> fitting(laws, TypedLaw::result, type, true));
  }

  /** Forms compare what their variables stand for, and keep it in loops, so it has to be data. */
  private static <T> List<T> fitting(
      List<T> choices, Function<T, Type> typeOf, Type type, boolean onlyData) {
    return choices.stream()
        .filter(
            choice -> {
              Map<String, Type> bound = new HashMap<>();
              return typeOf.apply(choice).match(type, bound)
                  && (!onlyData || bound.values().stream().allMatch(Type::isData));
            })
        .toList();
  }
}
