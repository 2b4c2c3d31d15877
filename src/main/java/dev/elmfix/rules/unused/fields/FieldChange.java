package dev.elmfix.rules.unused.fields;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.SyntaxTree;
import dev.elmfix.types.Inspector;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypedModule;
import dev.elmfix.types.Types;
import dev.elmfix.types.errors.Retyping;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells whether edits left alone what is done with record fields. Only the modules that they can
 * affect are inferred, which spares a review from inferring all of both sides.
 */
public final class FieldChange {
  private FieldChange() {}

  public static boolean isNone(Retyping edits) {
    for (Retyping.Affected affected : edits.affected()) {
      TypedModule then = Types.of(edits.before()).module(affected.then());
      TypedModule now = Types.of(edits.after()).module(affected.now());
      if (!summary(edits.before(), then, affected.names())
          .equals(summary(edits.after(), now, affected.names()))) {
        return false;
      }
    }
    return true;
  }

  /** All that a module adds to the analysis, without its positions. */
  private static Set<Object> summary(Codebase codebase, TypedModule module, Set<String> affected) {
    FieldFacts facts = FieldSurvey.of(module);
    ResolvedModule resolved = module.resolved();
    Set<Object> summary = new HashSet<>();
    facts.reads.forEach(read -> summary.add(List.of(read.shape(), read.field(), read.feeds())));
    for (FieldFacts.Site site : facts.sites) {
      Declaration owner = resolved.syntax().declarationAt(site.node().span().start()).orElseThrow();
      boolean declares = !(owner instanceof Declaration.Value);
      summary.add(
          List.of(
              site.shape(),
              site.fields(),
              site.node() instanceof Expr,
              declares ? owner.name().text() : ""));
    }
    summary.add(List.of(Set.copyOf(facts.links), Set.copyOf(facts.readWhole), facts.readFromAny));
    summary.add(List.of(Set.copyOf(facts.fromOutside), Set.copyOf(facts.leaking)));
    for (Declaration declaration : resolved.syntax().declarations()) {
      Symbol symbol = Symbol.of(resolved.module(), declaration);
      boolean isValue = symbol.kind() == Symbol.Kind.VALUE;
      if (codebase.isPublic(symbol)) {
        summary.add(List.of(symbol, isValue ? module.signatureOf(symbol) : "public"));
      }
      if (affected.contains(symbol.name())) {
        if (isValue) {
          addGenericUses(module, declaration, summary);
        } else {
          summary.add(List.of(module.definitionOf(symbol), module.variantsOf(symbol)));
        }
      }
    }
    return summary;
  }

  /** What may lead a record to {@code ==}. Any such use that was edited counts as a difference. */
  private static void addGenericUses(TypedModule module, Declaration owner, Set<Object> summary) {
    module
        .resolved()
        .uses()
        .forEach(
            (symbol, uses) -> {
              boolean inspects = Inspector.isAny(symbol);
              for (Use use : SyntaxTree.startingIn(uses, owner.span())) {
                if (inspects && mayHoldRecord(module.typeOf(use.name()))) {
                  summary.add(module.resolved().text().slice(owner));
                } else if (symbol.isOwn()
                    && symbol.kind() != Symbol.Kind.TYPE
                    && mayHoldRecord(module.signatureOf(symbol))
                    && !module.instantiationOf(use.name()).isEmpty()) {
                  summary.add(List.of(owner.name().text(), symbol, module.typeOf(use.name())));
                }
              }
            });
  }

  private static boolean mayHoldRecord(Type type) {
    return type.parts().stream()
        .anyMatch(
            part ->
                part instanceof Type.Named named
                    ? !named.symbol().home().equals(Symbol.CORE)
                    : !(part instanceof Type.Arrow || part instanceof Type.Tuple));
  }
}
