package dev.elmfix.rules.order.sorting;

import static java.util.Objects.requireNonNull;

import dev.elmfix.lint.Option;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.support.Components;
import dev.elmfix.support.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sorts the definitions of a module or a {@code let}, and keeps helpers beside their users. */
public final class DefinitionOrder {
  public static final Option GLUE =
      new Option(
          "glue",
          Option.Type.CHOICES,
          "Keeps a private definition beside its user. A helper has one user, and a dependency several.",
          List.of(
              "glueHelpersBefore",
              "glueHelpersAfter",
              "glueDependenciesBeforeFirstDependent",
              "glueDependenciesAfterFirstDependent",
              "glueDependenciesBeforeLastDependent",
              "glueDependenciesAfterLastDependent"));

  /** Among ties, who is a first user depends on the present order, so sorting may take rounds. */
  private static final int MAX_ROUNDS = 10;

  private final DefinitionGraph<?> graph;
  private final IntPredicate mayGlue;
  private final List<String> glues;

  private record Bond(int user, boolean isBefore) {}

  /**
   * Prepares to sort the definitions of a graph.
   *
   * @param mayGlue whether a definition is private, and so can be a helper
   */
  public DefinitionOrder(DefinitionGraph<?> graph, IntPredicate mayGlue, Option.Values options) {
    this.graph = graph;
    this.mayGlue = mayGlue;
    glues = options.names(GLUE);
  }

  /** The orderings that an option names, each breaking the ties of those before it. */
  public static Comparator<Integer> comparator(
      Option.Values options, Option option, Function<String, Comparator<Integer>> named) {
    List<String> names = options.has(option) ? options.names(option) : List.of("alphabetically");
    return names.stream().map(named).reduce(firstIf(index -> true), Comparator::thenComparing);
  }

  /** Puts the definitions that pass a test first. */
  public static Comparator<Integer> firstIf(IntPredicate test) {
    return Comparator.comparing(index -> !test.test(index));
  }

  /** The other definitions that mention one. */
  public List<Integer> usersOf(int index) {
    return graph.users(index).stream().filter(user -> user != index).toList();
  }

  /** An order that sorting again would keep, or else the present one. */
  public Order sort(Comparator<Integer> comparator) {
    List<Integer> present = IntStream.range(0, graph.definitions().size()).boxed().toList();
    List<Integer> order = present;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<Integer> next = glued(order.stream().sorted(comparator).toList());
      if (next.equals(order)) {
        return new Order(order);
      }
      order = next;
    }
    return new Order(present);
  }

  private List<Integer> glued(List<Integer> sorted) {
    Map<Integer, Bond> bonds = new LinkedHashMap<>();
    Map<Integer, List<Integer>> leadsTo = new HashMap<>();
    for (int index : sorted) {
      bond(index, sorted)
          .ifPresent(
              bond -> {
                bonds.put(index, bond);
                leadsTo.put(index, List.of(bond.user()));
              });
    }
    Components.cyclic(leadsTo).forEach(cycle -> cycle.forEach(bonds::remove));
    Map<Bond, List<Integer>> helpers =
        Lists.groupBy(List.copyOf(bonds.keySet()), index -> requireNonNull(bonds.get(index)));
    List<Integer> order = new ArrayList<>();
    sorted.stream()
        .filter(index -> !bonds.containsKey(index))
        .forEach(index -> place(index, helpers, order));
    return order;
  }

  private Optional<Bond> bond(int index, List<Integer> sorted) {
    if (glues.isEmpty() || !mayGlue.test(index)) {
      return Optional.empty();
    }
    List<Integer> users =
        usersOf(index).stream().sorted(Comparator.comparing(sorted::indexOf)).toList();
    return glues.stream()
        .filter(glue -> glue.startsWith("glueHelpers") ? users.size() == 1 : users.size() > 1)
        .findFirst()
        .map(
            glue ->
                new Bond(
                    users.get(glue.contains("Last") ? users.size() - 1 : 0),
                    glue.contains("Before")));
  }

  private static void place(int index, Map<Bond, List<Integer>> helpers, List<Integer> order) {
    helpers
        .getOrDefault(new Bond(index, true), List.of())
        .forEach(helper -> place(helper, helpers, order));
    order.add(index);
    helpers
        .getOrDefault(new Bond(index, false), List.of())
        .forEach(helper -> place(helper, helpers, order));
  }
}
