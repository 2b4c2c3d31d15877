package dev.elmfix.generate.fuzzers;

import static java.util.Objects.requireNonNull;

import dev.elmfix.support.Components;
import dev.elmfix.types.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Which types of a plan hold themselves, and how a value of each can come to an end. */
final class Recursion {
  /** The levels that a fuzzer has left once it has reached every type of its cycle. */
  private static final int SPARE_LEVELS = 3;

  private final FuzzPlan plan;
  private final Map<Type.Named, Integer> cycles = new HashMap<>();

  /** The types that have values. Each can be made of those with a lower number. */
  private final Map<Type.Named, Integer> ranks = new HashMap<>();

  Recursion(FuzzPlan plan) {
    this.plan = plan;
    List<List<Type.Named>> groups = Components.cyclic(plan.calls);
    for (int index = 0; index < groups.size(); index++) {
      for (Type.Named member : groups.get(index)) {
        cycles.put(member, index);
      }
    }
    Map<Type.Named, List<Type.Named>> callers = new HashMap<>();
    plan.calls.forEach(
        (caller, called) ->
            called.forEach(
                type -> callers.computeIfAbsent(type, key -> new ArrayList<>()).add(caller)));
    Deque<Type.Named> queue = new ArrayDeque<>(plan.recipes.keySet());
    while (!queue.isEmpty()) {
      Type.Named type = queue.remove();
      if (!ranks.containsKey(type) && canMake(requireNonNull(plan.recipes.get(type)))) {
        ranks.put(type, ranks.size());
        queue.addAll(callers.getOrDefault(type, List.of()));
      }
    }
  }

  private boolean canMake(FuzzPlan.Recipe recipe) {
    if (recipe instanceof FuzzPlan.Choice choice) {
      return choice.variants().values().stream().anyMatch(this::haveValues);
    }
    return !(recipe instanceof FuzzPlan.Same same) || haveValues(List.of(same.body()));
  }

  boolean haveValues(List<Type> types) {
    return needOnly(types, ranks::containsKey);
  }

  /** Whether some parts of a type can be made without coming back to it. */
  boolean comeToAnEnd(List<Type> parts, Type.Named owner) {
    return needOnly(
        parts,
        part ->
            ranks.containsKey(part)
                && (!leadsBack(part, owner) || ranks.get(part) < ranks.getOrDefault(owner, 0)));
  }

  /** A container needs nothing, since it can be empty. */
  private boolean needOnly(Collection<Type> types, Predicate<Type.Named> allowed) {
    for (Type type : types) {
      Optional<StockFuzzer> stock = StockFuzzer.of(type, plan.access);
      boolean fits;
      if (stock.isPresent()) {
        fits = stock.get() != StockFuzzer.NEVER;
      } else if (type instanceof Type.Named named) {
        fits = allowed.test(named);
      } else if (type instanceof Type.RecordOf record) {
        fits = needOnly(plan.expanded(record).fields().values(), allowed);
      } else {
        fits = !(type instanceof Type.Tuple tuple) || needOnly(tuple.items(), allowed);
      }
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  boolean isRecursive(Type.Named type) {
    return cycles.containsKey(type);
  }

  boolean leadsBack(Type.Named part, Type.Named owner) {
    return cycles.containsKey(part) && cycles.get(part).equals(cycles.get(owner));
  }

  /** A depth at which every variant of every type in the cycle can turn up. */
  int startingDepth(Type.Named type) {
    Set<Type.Named> seen = new HashSet<>(Set.of(type));
    int depth = SPARE_LEVELS - 1;
    for (List<Type.Named> level = List.of(type); !level.isEmpty(); depth++) {
      level =
          level.stream()
              .flatMap(member -> plan.calls.getOrDefault(member, Set.of()).stream())
              .filter(next -> leadsBack(next, type) && seen.add(next))
              .toList();
    }
    return depth;
  }
}
