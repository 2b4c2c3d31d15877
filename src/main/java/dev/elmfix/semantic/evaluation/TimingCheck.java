package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds code that an edit runs sooner, or more surely, though it is not sure to return. */
final class TimingCheck {
  private final Codebase codebase;
  private final TypeFacts types;
  private final Trace before;
  private final Map<String, List<Reference>> referencesBefore;

  private record Timing(int given, int waits, int delay) {}

  TimingCheck(Codebase codebase, TypeFacts types, Trace before) {
    this.codebase = codebase;
    this.types = types;
    this.before = before;
    referencesBefore = byName(before);
  }

  Optional<Difference> compare(Trace after) {
    return newConstant(after).or(() -> lifted(after));
  }

  /** A function that loses its last parameter runs as soon as it is defined. */
  private Optional<Difference> newConstant(Trace after) {
    Map<String, Integer> constants = new HashMap<>();
    Map<String, Declaration.Value> functions = new HashMap<>();
    for (Declaration.Value value : before.definitions) {
      if (value.isFunction()) {
        functions.put(value.name().text(), value);
      } else {
        constants.merge(value.name().text(), 1, Integer::sum);
      }
    }
    for (Declaration.Value value : after.definitions) {
      String name = value.name().text();
      Declaration.Value function = functions.get(name);
      if (function != null && !value.isFunction() && constants.merge(name, -1, Integer::sum) < 0) {
        String start = "Without parameters, `" + name + "` would ";
        if (before.module.isTopLevel(function) && types.mayGiveTest(before.module, function)) {
          return Optional.of(new Difference(start + "be a test, which elm-test may run.", false));
        }
        for (Reference reference : after.references) {
          if (value.span().contains(reference.expr().span())
              && !Termination.of(codebase).isCheap(reference)) {
            return Optional.of(
                new Difference(
                    start + "run " + reference.quoted() + " even when nothing needs it.", false));
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Difference> lifted(Trace after) {
    for (Map.Entry<String, List<Reference>> entry : byName(after).entrySet()) {
      List<Reference> all = referencesBefore.getOrDefault(entry.getKey(), List.of());
      if (runAlike(all, entry.getValue())) {
        continue;
      }
      List<Reference> gone = without(all, entry.getValue());
      // A name that only the edit brings in is the rule's own word.
      List<Reference> origins = gone.isEmpty() ? all : gone;
      for (Reference reference : origins.isEmpty() ? origins : without(entry.getValue(), all)) {
        if (runsSooner(reference, origins) && !Termination.of(codebase).returns(reference)) {
          return Optional.of(
              new Difference(
                  "It would run "
                      + reference.quoted()
                      + " where that now runs later or not at all, and that call may crash or"
                      + " not return.",
                  leavesItsLambda(reference, origins) && isRecursive(reference)));
        }
      }
    }
    return Optional.empty();
  }

  private boolean runsSooner(Reference reference, List<Reference> origins) {
    boolean isCalled = isCalled(reference);
    int waits = isCalled ? reference.moment().waits() : reference.waitsIfIncomplete();
    for (Reference origin : origins) {
      boolean wasCalledAsFar = !isCalled ? isCalled(origin) : origin.given() >= reference.given();
      if ((wasCalledAsFar ? origin.moment().waits() : origin.waitsIfIncomplete()) <= waits) {
        return false;
      }
    }
    return isCalled
        || origins.stream().anyMatch(origin -> types.mayHoldFunction(before.module, origin.expr()));
  }

  private boolean isCalled(Reference reference) {
    Symbol symbol = reference.symbol();
    return symbol == null
        ? reference.given() > 0
        : reference.given() >= Effects.arity(codebase, symbol)
            || Termination.of(codebase).isCyclicConstant(symbol);
  }

  private static boolean leavesItsLambda(Reference reference, List<Reference> origins) {
    return origins.stream()
        .allMatch(
            origin ->
                origin.moment().closures() > reference.moment().closures()
                    || origin.given() < reference.given());
  }

  private boolean isRecursive(Reference reference) {
    Symbol symbol = reference.symbol();
    if (symbol == null) {
      return before.definitions.stream()
          .filter(local -> local.name().text().equals(reference.name()))
          .anyMatch(local -> !new TailCalls(before.module, local).elsewhere().isEmpty());
    }
    return symbol.home().equals(before.module.module().path())
        && DefinitionGraph.of(before.module).groupOf(before.definition).stream()
            .anyMatch(member -> member.name().text().equals(symbol.name()));
  }

  /** Most names are mentioned just as they were. */
  private static boolean runAlike(List<Reference> then, List<Reference> now) {
    boolean areAlike = then.size() == now.size();
    for (int index = 0; areAlike && index < now.size(); index++) {
      areAlike = timingOf(then.get(index)).equals(timingOf(now.get(index)));
    }
    return areAlike;
  }

  /** The mentions for which no other has the same arguments and moment. */
  private static List<Reference> without(List<Reference> references, List<Reference> others) {
    Map<Timing, Integer> unmatched = new HashMap<>();
    others.forEach(other -> unmatched.merge(timingOf(other), 1, Integer::sum));
    Set<Timing> surplus = new HashSet<>();
    for (Reference reference : references) {
      Timing timing = timingOf(reference);
      if (unmatched.merge(timing, -1, Integer::sum) < 0) {
        surplus.add(timing);
      }
    }
    // Which of several alike is the unmatched one is not known, so all are kept.
    List<Reference> kept = new ArrayList<>(references);
    kept.removeIf(reference -> !surplus.contains(timingOf(reference)));
    return kept;
  }

  private static Timing timingOf(Reference reference) {
    return new Timing(reference.given(), reference.moment().waits(), reference.fate().delay());
  }

  private static Map<String, List<Reference>> byName(Trace trace) {
    Map<String, List<Reference>> byName = new LinkedHashMap<>();
    for (Reference reference : trace.references) {
      if (!reference.moment().isDead()) {
        byName.computeIfAbsent(reference.name(), name -> new ArrayList<>(2)).add(reference);
      }
    }
    return byName;
  }
}
