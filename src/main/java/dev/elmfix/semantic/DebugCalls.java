package dev.elmfix.semantic;

import dev.elmfix.support.Reachable;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Finds {@code Debug.log} and {@code Debug.todo}, the only expressions that act when computed. */
public final class DebugCalls {
  public static final Symbol LOG = new Symbol(Symbol.Kind.VALUE, Symbol.CORE, "Debug", "log");
  public static final Symbol TODO = LOG.sibling(Symbol.Kind.VALUE, "todo");

  private static final Function<ResolvedModule, List<Name>> LOGS = DebugCalls::logs;

  private DebugCalls() {}

  /** Whether a node itself mentions either. */
  public static boolean isIn(ResolvedModule module, Node node) {
    return isIn(module.usesOf(LOG), node.span()) || isIn(module.usesOf(TODO), node.span());
  }

  /** Whether a span mentions either, or a definition of its module that leads to a log. */
  public static boolean mayRunIn(ResolvedModule module, Span span) {
    return !logsIn(module, span).isEmpty() || isIn(module.usesOf(TODO), span);
  }

  /** The mentions of {@code Debug.log}, and of the module's definitions that lead to it. */
  public static List<Name> logsIn(ResolvedModule module, Span span) {
    return SyntaxTree.startingIn(module.cached(LOGS), span);
  }

  /** Whether either is among what the {@link CallGraph} says that some code reaches. */
  public static boolean isAmong(Set<Symbol> reached) {
    return reached.contains(LOG) || reached.contains(TODO);
  }

  private static boolean isIn(List<Use> uses, Span span) {
    return !uses.isEmpty() && !SyntaxTree.startingIn(uses, span).isEmpty();
  }

  private static List<Name> logs(ResolvedModule module) {
    return Reachable.from(List.of(LOG), value -> CallGraph.callersIn(List.of(module), value))
        .stream()
        .flatMap(value -> module.usesOf(value).stream().map(Use::name))
        .sorted(Comparator.comparingInt(name -> name.span().start()))
        .toList();
  }
}
