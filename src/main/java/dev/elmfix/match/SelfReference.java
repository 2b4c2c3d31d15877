package dev.elmfix.match;

import static java.util.Objects.requireNonNull;

import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds out which definitions of a module lead to which. */
public final class SelfReference {
  private static final Function<ResolvedModule, Map<String, List<String>>> CALLS =
      SelfReference::calls;

  private SelfReference() {}

  /** The module's own definitions that a term uses, directly or through others. */
  public static Set<String> reachedFrom(Term term, ResolvedModule module) {
    Deque<String> waiting = new ArrayDeque<>();
    for (Term part : term.flattened()) {
      if (part.kind == Term.Kind.GLOBAL && part.moduleName().equals(module.module().name())) {
        waiting.add(part.bareName());
      }
    }
    Set<String> reached = new HashSet<>();
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      if (reached.add(name)) {
        waiting.addAll(module.cached(CALLS).getOrDefault(name, List.of()));
      }
    }
    return reached;
  }

  /** Whether a match takes a recursive use out of a lambda, which makes the definition cyclic. */
  public static boolean isFreedBy(Match match, ResolvedModule module) {
    for (Term lifted : match.bindings().lifted()) {
      if (leadsBack(lifted, match.site(), module)) {
        return true;
      }
    }
    return false;
  }

  private static boolean leadsBack(Term code, Term site, ResolvedModule module) {
    Node start = requireNonNull(site.source == null ? site.part(0).source : site.source);
    for (Node outer = start; outer != null; outer = Parents.of(module, outer)) {
      if (outer instanceof Expr.Let let
          && Functions.mentionsAny(code, leadingTo(start, let, module))) {
        return true;
      }
    }
    Declaration owner = module.syntax().declarationAt(start.span().start()).orElseThrow();
    return reachedFrom(code, module).contains(owner.name().text());
  }

  /** The names of a {@code let} whose definitions lead to a node. */
  private static Set<String> leadingTo(Node node, Expr.Let let, ResolvedModule module) {
    Set<String> names = new HashSet<>();
    Deque<Node> waiting = new ArrayDeque<>(List.of(node));
    while (!waiting.isEmpty()) {
      int offset = waiting.remove().span().start();
      if (offset < let.inKeyword().start()) {
        int index = SyntaxTree.lastUpTo(let.definitions(), offset);
        for (Identifier name : let.definitions().get(index).bindings()) {
          if (names.add(name.text())) {
            waiting.addAll(module.localBoundBy(name).uses());
          }
        }
      }
    }
    return names;
  }

  private static Map<String, List<String>> calls(ResolvedModule module) {
    Map<String, List<String>> calls = new HashMap<>();
    for (Map.Entry<Symbol, List<Use>> entry : module.uses().entrySet()) {
      Symbol used = entry.getKey();
      if (used.kind() == Symbol.Kind.VALUE && used.home().equals(module.module().path())) {
        for (Use use : entry.getValue()) {
          calls
              .computeIfAbsent(use.owner().name().text(), key -> new ArrayList<>())
              .add(used.name());
        }
      }
    }
    return calls;
  }
}
