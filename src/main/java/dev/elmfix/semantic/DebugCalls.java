package dev.elmfix.semantic;

import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.List;

/** Finds {@code Debug.log} and {@code Debug.todo}, the only expressions that act when computed. */
public final class DebugCalls {
  public static final Symbol LOG = new Symbol(Symbol.Kind.VALUE, Symbol.CORE, "Debug", "log");
  public static final Symbol TODO = LOG.sibling(Symbol.Kind.VALUE, "todo");

  private DebugCalls() {}

  /** Whether a node itself mentions either. */
  public static boolean isIn(ResolvedModule module, Node node) {
    return isIn(module.usesOf(LOG), node.span()) || isIn(module.usesOf(TODO), node.span());
  }

  private static boolean isIn(List<Use> uses, Span span) {
    return !uses.isEmpty() && !SyntaxTree.startingIn(uses, span).isEmpty();
  }
}
