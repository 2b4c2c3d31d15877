package dev.elmfix.rule;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Node;
import java.util.List;

/** Finds {@code Debug.log} and {@code Debug.todo}, the only expressions that act when computed. */
public final class Debugging {
  public static final Symbol LOG = new Symbol(Symbol.Kind.VALUE, Symbol.CORE, "Debug", "log");
  public static final Symbol TODO = LOG.sibling(Symbol.Kind.VALUE, "todo");

  private Debugging() {}

  public static boolean isIn(ResolvedModule module, Node node) {
    for (Symbol symbol : List.of(LOG, TODO)) {
      for (Use use : module.usesOf(symbol)) {
        if (node.span().contains(use.name().span())) {
          return true;
        }
      }
    }
    return false;
  }
}
