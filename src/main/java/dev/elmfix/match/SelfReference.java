package dev.elmfix.match;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.elmfix.semantic.CallGraph;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Reachable;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds out whether a rewrite would make a definition depend on itself. */
public final class SelfReference {

  private SelfReference() {}

  /** The module's own definitions that a term uses, directly or through others. */
  public static Set<String> reachedFrom(Term term, ResolvedModule module) {
    List<Symbol> own = new ArrayList<>();
    for (Term part : term.flattened()) {
      if (part.kind == Term.Kind.GLOBAL && part.moduleName().equals(module.module().name())) {
        own.add(Symbol.of(module.module(), Symbol.Kind.VALUE, part.bareName()));
      }
    }
    return Reachable.from(own, value -> CallGraph.calleesIn(module, value)).stream()
        .filter(value -> value.home().equals(module.module().path()))
        .map(Symbol::name)
        .collect(toSet());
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
    DefinitionGraph<LetDefinition> graph = DefinitionGraph.of(module, let);
    int holder = graph.indexHolding(node);
    return Reachable.from(holder < 0 ? List.<Integer>of() : List.of(holder), graph::users).stream()
        .flatMap(index -> let.definitions().get(index).bindings().stream())
        .map(Identifier::text)
        .collect(toSet());
  }
}
