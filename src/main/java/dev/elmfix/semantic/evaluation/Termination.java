package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.DebugCalls;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Which calls are sure to return, and which are cheap as well. A package's functions are taken to
 * return, but for the few in elm/core that can crash.
 */
final class Termination {
  private static final Function<Codebase, Termination> KEY = Termination::new;

  /** Modules whose functions only put their arguments together. */
  private static final Set<String> CHEAP_MODULES =
      Set.of(
          "Basics", "Bitwise", "Char", "Maybe", "Result", "Tuple", "Platform.Cmd", "Platform.Sub");

  private static final Set<String> CHEAP_PACKAGES =
      Set.of("elm/html", "elm/svg", "elm/virtual-dom");

  private static final Set<String> CHEAP_NAMES =
      Set.of("::", "empty", "singleton", "succeed", "fail", "fromInt", "fromFloat");

  private final Codebase codebase;
  private final Map<Symbol, Boolean> returning = new HashMap<>();
  private final Map<Symbol, Boolean> cheap = new HashMap<>();

  private Termination(Codebase codebase) {
    this.codebase = codebase;
  }

  static Termination of(Codebase codebase) {
    return codebase.cached(KEY);
  }

  /** Whether calling what is mentioned is sure to return. Nothing is known of a local function. */
  synchronized boolean returns(Reference reference) {
    Symbol symbol = reference.symbol();
    if (symbol == null || symbol.equals(DebugCalls.TODO)) {
      return false;
    } else if (symbol.equals(Effects.MOD_BY)) {
      return !reference.written().isEmpty()
          && reference.written().get(0).bare() instanceof Literal divisor
          && !Effects.isZero(divisor);
    } else if (symbol.isCore("Basics", "==")
        || symbol.isCore("Basics", "/=")
        || symbol.isCore("List", "member")) {
      // Comparing two functions crashes.
      return reference.written().stream().anyMatch(Termination::isPlainValue);
    }
    return !symbol.isOwn() || holdsThroughout(symbol, returning, this::returnsIn);
  }

  /** Whether code does no more work than it takes to write down. */
  synchronized boolean isCheap(Reference reference) {
    Symbol symbol = reference.symbol();
    if (symbol == null) {
      return reference.given() == 0;
    } else if (!symbol.isOwn()) {
      return reference.given() == 0
          || CHEAP_PACKAGES.contains(symbol.home())
          || (symbol.isFromAuthor("elm")
              && (CHEAP_MODULES.contains(symbol.module()) || CHEAP_NAMES.contains(symbol.name())));
    }
    return (reference.given() == 0 && !isFunction(symbol))
        || holdsThroughout(
            symbol, cheap, trace -> trace.references.stream().allMatch(this::isCheap));
  }

  /** Whether a constant is part of a cycle, and so is worked out again where it is mentioned. */
  boolean isCyclicConstant(Symbol symbol) {
    return codebase
        .module(symbol.home())
        .flatMap(
            home ->
                home.declaration(symbol.name())
                    .filter(
                        found -> found instanceof Declaration.Value value && !value.isFunction())
                    .filter(DefinitionGraph.of(home)::isRecursive))
        .isPresent();
  }

  private boolean isFunction(Symbol symbol) {
    return codebase
                .module(symbol.home())
                .flatMap(home -> home.declaration(symbol.name()))
                .orElse(null)
            instanceof Declaration.Value value
        && value.isFunction();
  }

  /** A definition that is met again while it is being examined is recursive, and so fails. */
  private boolean holdsThroughout(
      Symbol symbol, Map<Symbol, Boolean> known, Predicate<Trace> test) {
    Boolean answer = known.putIfAbsent(symbol, false);
    if (answer == null) {
      // What is in a module that parses, and is no value, is a port.
      answer =
          Effects.trace(codebase, symbol)
              .map(test::test)
              .orElse(codebase.module(symbol.home()).isPresent());
      known.put(symbol, answer);
    }
    return answer;
  }

  private boolean returnsIn(Trace trace) {
    for (Reference reference : trace.references) {
      boolean mayBeCalled =
          reference.symbol() != null || reference.given() + reference.fate().lent() > 0;
      if (mayBeCalled && !returns(reference)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPlainValue(Expr expr) {
    Expr bare = expr.bare();
    return bare instanceof Literal
        || bare instanceof Expr.Constructor
        || bare instanceof Expr.Negate
        || (bare instanceof Expr.ListOf list && list.items().isEmpty());
  }
}
