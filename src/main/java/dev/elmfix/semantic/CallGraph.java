package dev.elmfix.semantic;

import dev.elmfix.support.Components;
import dev.elmfix.support.Reachable;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Which top-level values use which, across modules. To mention a value counts as a call. A module's
 * part is worked out when it is first needed, and is shared for as long as the module is.
 */
public final class CallGraph {
  private static final Function<ResolvedModule, Map<String, Set<Symbol>>> CALLEES =
      CallGraph::calleesByOwner;

  private final Codebase codebase;

  CallGraph(Codebase codebase) {
    this.codebase = codebase;
  }

  /** The values that a value uses, those of packages included, which are not looked into. */
  public Set<Symbol> callees(Symbol value) {
    return codebase.module(value.home()).map(home -> calleesIn(home, value)).orElse(Set.of());
  }

  /** Some of the projects' own values, and all that use one, directly or not. */
  public Set<Symbol> leadingTo(Collection<Symbol> values) {
    return Reachable.from(values, value -> callersIn(codebase.usersOf(value), value));
  }

  /** Some values and all that they use, in groups of mutual recursion, callees first. */
  public List<List<Symbol>> inDependencyOrder(Collection<Symbol> values) {
    return Components.inDependencyOrder(values, this::callees);
  }

  /** The part of {@link #callees} that one module can tell: nothing for another's value. */
  public static Set<Symbol> calleesIn(ResolvedModule module, Symbol value) {
    return value.home().equals(module.module().path())
        ? module.cached(CALLEES).getOrDefault(value.name(), Set.of())
        : Set.of();
  }

  static Set<Symbol> callersIn(List<ResolvedModule> modules, Symbol value) {
    Set<Symbol> callers = new LinkedHashSet<>();
    for (ResolvedModule module : modules) {
      module.usesOf(value).forEach(use -> callers.add(Symbol.of(module.module(), use.owner())));
    }
    return callers;
  }

  private static Map<String, Set<Symbol>> calleesByOwner(ResolvedModule module) {
    Map<String, Set<Symbol>> byOwner = new HashMap<>();
    for (Symbol used : module.uses().keySet()) {
      if (used.kind() == Symbol.Kind.VALUE) {
        for (Use use : module.usesOf(used)) {
          byOwner
              .computeIfAbsent(use.owner().name().text(), any -> new LinkedHashSet<>())
              .add(used);
        }
      }
    }
    return byOwner;
  }
}
