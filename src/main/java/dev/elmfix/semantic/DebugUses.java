package dev.elmfix.semantic;

import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Where a module's code has an effect: its {@code Debug} calls, and calls that lead to a log. */
public final class DebugUses {
  private static final Function<ResolvedModule, DebugUses> FIND = DebugUses::new;

  private final List<Name> logs = new ArrayList<>();
  private final List<Use> todos;

  private DebugUses(ResolvedModule module) {
    todos = module.usesOf(DebugCalls.TODO);
    Set<Symbol> seen = new HashSet<>();
    Deque<Symbol> waiting = new ArrayDeque<>(List.of(DebugCalls.LOG));
    while (!waiting.isEmpty()) {
      for (Use use : module.usesOf(waiting.remove())) {
        logs.add(use.name());
        Symbol owner = Symbol.of(module.module(), use.owner());
        if (seen.add(owner)) {
          waiting.add(owner);
        }
      }
    }
    if (logs.size() > 1) {
      logs.sort(Comparator.comparingInt(name -> name.span().start()));
    }
  }

  public static DebugUses of(ResolvedModule module) {
    return module.cached(FIND);
  }

  public List<Name> logsIn(Span span) {
    return SyntaxTree.startingIn(logs, span);
  }

  public boolean anyIn(Span span) {
    return !logsIn(span).isEmpty() || !SyntaxTree.startingIn(todos, span).isEmpty();
  }
}
