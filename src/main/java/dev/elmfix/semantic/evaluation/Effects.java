package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.CallGraph;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.DebugCalls;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Literal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which definitions may log, or crash on purpose, through any chain of calls. */
public final class Effects {
  static final Symbol MOD_BY = new Symbol(Symbol.Kind.VALUE, Symbol.CORE, "Basics", "modBy");

  private static final Function<Codebase, Effects> KEY = Effects::new;
  private static final Function<ResolvedModule, List<Symbol>> SOURCES = Effects::sourcesIn;

  private final Codebase codebase;
  private final Set<Symbol> acting;

  /** What leads to a constant that acts. That happens at start-up, whatever is then called. */
  private final Set<Symbol> actingAtStart;

  /** What leads to a place where a function that acts is passed on as a value. */
  private @Nullable Set<Symbol> passingOn;

  private Effects(Codebase codebase) {
    this.codebase = codebase;
    List<Symbol> sources = new ArrayList<>();
    codebase.modules().forEach(module -> sources.addAll(module.cached(SOURCES)));
    CallGraph graph = codebase.callGraph();
    acting = graph.leadingTo(sources);
    actingAtStart = graph.leadingTo(acting.stream().filter(this::actsWhenLoaded).toList());
  }

  static Effects of(Codebase codebase) {
    return codebase.cached(KEY);
  }

  /** The paths of the modules that have such a definition. */
  public static List<String> modulesThatAct(Codebase codebase) {
    return of(codebase).acting.stream().map(Symbol::home).toList();
  }

  boolean acts(Reference reference) {
    return actsItself(reference) || acting.contains(reference.symbol());
  }

  boolean actsAtStart(Reference reference) {
    return actingAtStart.contains(reference.symbol());
  }

  /** Whether a function that a definition is given, or finds in a record, may act. */
  synchronized boolean mayBeGivenOne(Symbol definition) {
    if (passingOn == null) {
      passingOn =
          codebase.callGraph().leadingTo(acting.stream().filter(this::passesOneOn).toList());
    }
    return !passingOn.isEmpty()
        && !Collections.disjoint(passingOn, codebase.callGraph().leadingTo(List.of(definition)));
  }

  private boolean actsWhenLoaded(Symbol value) {
    return trace(codebase, value)
        .filter(trace -> !trace.definition.isFunction())
        .filter(
            trace ->
                trace.references.stream()
                    .anyMatch(one -> acts(one) && (one.given() > 0 || one.fate().lent() > 0)))
        .isPresent();
  }

  private boolean passesOneOn(Symbol value) {
    for (Reference reference :
        trace(codebase, value).map(trace -> trace.references).orElse(List.of())) {
      Symbol symbol = reference.symbol();
      if (symbol != null
          && acts(reference)
          && (reference.moment().mayBeKept()
              || (reference.fate().mayBeKept() && reference.given() < arity(codebase, symbol)))) {
        return true;
      }
    }
    return false;
  }

  /** How many arguments make a definition run; for a package's, at least this many. */
  static int arity(Codebase codebase, Symbol symbol) {
    if (symbol.equals(DebugCalls.LOG) || symbol.equals(MOD_BY)) {
      return 2;
    }
    return codebase
                .module(symbol.home())
                .flatMap(home -> home.declaration(symbol.name()))
                .orElse(null)
            instanceof Declaration.Value value
        ? Math.max(1, value.parameters().size())
        : 1;
  }

  static Optional<Trace> trace(Codebase codebase, Symbol value) {
    ResolvedModule home = codebase.module(value.home()).orElse(null);
    return home != null
            && home.declaration(value.name()).orElse(null) instanceof Declaration.Value found
        ? Optional.of(new Trace(home, found))
        : Optional.empty();
  }

  private static boolean actsItself(Reference reference) {
    Symbol symbol = reference.symbol();
    return DebugCalls.LOG.equals(symbol)
        || DebugCalls.TODO.equals(symbol)
        || (MOD_BY.equals(symbol)
            && !reference.written().isEmpty()
            && reference.written().get(0).bare() instanceof Literal divisor
            && isZero(divisor));
  }

  static boolean isZero(Literal number) {
    return number.value().chars().allMatch(digit -> digit == '0' || digit == 'x');
  }

  /** The definitions that act in their own text. */
  private static List<Symbol> sourcesIn(ResolvedModule module) {
    Set<String> candidates = new HashSet<>();
    for (Symbol symbol : List.of(DebugCalls.LOG, DebugCalls.TODO, MOD_BY)) {
      module.usesOf(symbol).forEach(use -> candidates.add(use.owner().name().text()));
    }
    List<Symbol> sources = new ArrayList<>();
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        Symbol symbol = Symbol.of(module.module(), value);
        if ((candidates.contains(symbol.name()) || mentionsItself(module, symbol))
            && actsInItsText(new Trace(module, value), symbol)) {
          sources.add(symbol);
        }
      }
    }
    return sources;
  }

  private static boolean mentionsItself(ResolvedModule module, Symbol value) {
    for (Use use : module.usesOf(value)) {
      if (use.owner().name().text().equals(value.name())) {
        return true;
      }
    }
    return false;
  }

  /** A function that always calls itself is how people write a crash without Debug. */
  private static boolean actsInItsText(Trace trace, Symbol symbol) {
    int parameters = trace.definition.parameters().size();
    for (Reference reference : trace.references) {
      if (actsItself(reference)
          || (symbol.equals(reference.symbol())
              && parameters > 0
              && reference.given() >= parameters
              && reference.moment().waits() == 1
              && !reference.moment().isDead())) {
        return true;
      }
    }
    return false;
  }
}
