package dev.elmfix.rules.unused;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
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
import java.util.function.Function;

/** Follows uses from definition to definition, across modules. */
final class Reach {
  private static final Function<ResolvedModule, Map<String, List<Symbol>>> MENTIONS =
      Reach::mentions;

  private Reach() {}

  /** The values that some values use, directly or not. A start is among them only if it is used. */
  static Set<Symbol> from(Codebase codebase, Collection<Symbol> starts) {
    Set<Symbol> reached = new HashSet<>();
    Deque<Symbol> queue = new ArrayDeque<>(starts);
    while (!queue.isEmpty()) {
      Symbol symbol = queue.remove();
      Optional<ResolvedModule> home = codebase.module(symbol.home());
      for (Symbol used :
          home.isPresent()
              ? home.get().cached(MENTIONS).getOrDefault(symbol.name(), List.of())
              : List.<Symbol>of()) {
        if (reached.add(used)) {
          queue.add(used);
        }
      }
    }
    return reached;
  }

  private static Map<String, List<Symbol>> mentions(ResolvedModule module) {
    Map<String, List<Symbol>> byOwner = new HashMap<>();
    for (Map.Entry<Symbol, List<Use>> uses : module.uses().entrySet()) {
      String previous = "";
      for (Use use : uses.getKey().kind() == Symbol.Kind.VALUE ? uses.getValue() : List.<Use>of()) {
        String owner = use.owner().name().text();
        if (!owner.equals(previous)) {
          byOwner.computeIfAbsent(owner, any -> new ArrayList<>()).add(uses.getKey());
          previous = owner;
        }
      }
    }
    return byOwner;
  }
}
