package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.Local;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compares the loops that the compiler makes of tail calls. All turns of one share its variables,
 * so a closure that outlives its turn sees later values. Without the loop, the stack can overflow.
 */
final class LoopCheck {
  private static final Recursion NONE = new Recursion(0, 0, List.of());

  private final Map<String, Recursion> before;

  /**
   * How the functions of one name call themselves.
   *
   * @param shared a variable of the loop for each closure that keeps it beyond its turn
   */
  private record Recursion(int tailCalls, int otherCalls, List<String> shared) {
    Recursion plus(Recursion other) {
      List<String> all = new ArrayList<>(shared);
      all.addAll(other.shared);
      Collections.sort(all);
      return new Recursion(tailCalls + other.tailCalls, otherCalls + other.otherCalls, all);
    }
  }

  LoopCheck(Trace before) {
    this.before = recursionIn(before);
  }

  boolean hasRecursion() {
    return before.values().stream().anyMatch(one -> one.tailCalls() + one.otherCalls() > 0);
  }

  Optional<Difference> compare(Trace after) {
    for (Map.Entry<String, Recursion> entry : recursionIn(after).entrySet()) {
      String name = "`" + entry.getKey() + "`";
      Recursion then = before.getOrDefault(entry.getKey(), NONE);
      Recursion now = entry.getValue();
      List<String> gained = new ArrayList<>(now.shared());
      then.shared().forEach(gained::remove);
      if (!gained.isEmpty()) {
        return Optional.of(
            new Difference(
                "Elm would compile "
                    + name
                    + " to a loop in which a closure keeps `"
                    + gained.get(0)
                    + "`, and that closure would see the values of later turns.",
                true));
      } else if (now.tailCalls() < then.tailCalls() && now.otherCalls() > then.otherCalls()) {
        return Optional.of(
            new Difference(name + " would lose a tail call, and could overflow the stack.", true));
      } else if (now.shared().size() < then.shared().size()) {
        return Optional.of(
            new Difference(
                "A closure in the loop of "
                    + name
                    + " sees the values of later turns today, and would stop doing so.",
                false));
      }
    }
    return Optional.empty();
  }

  private static Map<String, Recursion> recursionIn(Trace trace) {
    Map<String, Recursion> byName = new LinkedHashMap<>();
    for (Declaration.Value function : trace.definitions) {
      if (function.isFunction()) {
        TailCalls calls = new TailCalls(trace.module, function);
        byName.merge(
            function.name().text(),
            NONE.plus(
                new Recursion(
                    calls.inTailPosition().size(),
                    calls.elsewhere().size(),
                    calls.inTailPosition().isEmpty() ? List.of() : shared(trace, function, calls))),
            Recursion::plus);
      }
    }
    return byName;
  }

  private static List<String> shared(Trace trace, Declaration.Value loop, TailCalls calls) {
    Span inside = new Span(loop.name().span().end(), loop.span().end());
    List<String> names = new ArrayList<>();
    for (Node closure : trace.lastingClosures) {
      if (calls.runsBeforeNextTurn(closure)) {
        for (Local local : trace.module.localsIn(inside)) {
          if (!closure.span().contains(local.name().span())
              && !SyntaxTree.startingIn(local.uses(), closure.span()).isEmpty()) {
            names.add(local.name().text());
          }
        }
      }
    }
    return names;
  }
}
