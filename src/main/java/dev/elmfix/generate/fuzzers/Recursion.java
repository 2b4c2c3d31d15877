package dev.elmfix.generate.fuzzers;

import static java.util.Objects.requireNonNull;

import dev.elmfix.generate.BuiltIn;
import dev.elmfix.generate.ElmType;
import dev.elmfix.support.Components;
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
  private final Map<ElmType.Named, Integer> cycles = new HashMap<>();

  /** The types that have values. Each can be made of those with a lower number. */
  private final Map<ElmType.Named, Integer> ranks = new HashMap<>();

  Recursion(FuzzPlan plan) {
    this.plan = plan;
    List<List<ElmType.Named>> groups = Components.cyclic(plan.calls);
    for (int index = 0; index < groups.size(); index++) {
      for (ElmType.Named member : groups.get(index)) {
        cycles.put(member, index);
      }
    }
    Map<ElmType.Named, List<ElmType.Named>> callers = new HashMap<>();
    plan.calls.forEach(
        (caller, called) ->
            called.forEach(
                type -> callers.computeIfAbsent(type, key -> new ArrayList<>()).add(caller)));
    Deque<ElmType.Named> queue = new ArrayDeque<>(plan.recipes.keySet());
    while (!queue.isEmpty()) {
      ElmType.Named type = queue.remove();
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

  boolean haveValues(List<ElmType> types) {
    return needOnly(types, ranks::containsKey);
  }

  /** Whether some parts of a type can be made without coming back to it. */
  boolean comeToAnEnd(List<ElmType> parts, ElmType.Named owner) {
    return needOnly(
        parts,
        part ->
            ranks.containsKey(part)
                && (!leadsBack(part, owner) || ranks.get(part) < ranks.getOrDefault(owner, 0)));
  }

  /** A container needs nothing, since it can be empty. */
  private boolean needOnly(Collection<ElmType> types, Predicate<ElmType.Named> allowed) {
    for (ElmType type : types) {
      Optional<BuiltIn> builtIn = BuiltIn.of(type, plan.catalog);
      boolean fits;
      if (builtIn.isPresent()) {
        fits = builtIn.get() != BuiltIn.NEVER;
      } else if (type instanceof ElmType.Named named) {
        fits = allowed.test(named);
      } else if (type instanceof ElmType.RecordOf record) {
        fits = needOnly(plan.expanded(record).fields().values(), allowed);
      } else {
        fits = !(type instanceof ElmType.Tuple tuple) || needOnly(tuple.items(), allowed);
      }
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  boolean isRecursive(ElmType.Named type) {
    return cycles.containsKey(type);
  }

  boolean leadsBack(ElmType.Named part, ElmType.Named owner) {
    return cycles.containsKey(part) && cycles.get(part).equals(cycles.get(owner));
  }

  /** A depth at which every variant of every type in the cycle can turn up. */
  int startingDepth(ElmType.Named type) {
    Set<ElmType.Named> seen = new HashSet<>(Set.of(type));
    int depth = SPARE_LEVELS - 1;
    for (List<ElmType.Named> level = List.of(type); !level.isEmpty(); depth++) {
      level =
          level.stream()
              .flatMap(member -> plan.calls.getOrDefault(member, Set.of()).stream())
              .filter(next -> leadsBack(next, type) && seen.add(next))
              .toList();
    }
    return depth;
  }
}
