package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.match.CodeReader;
import dev.elmfix.match.Term;
import dev.elmfix.rules.style.fixes.TermFix;
import dev.elmfix.semantic.Operations;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Expr;
import java.util.List;
import java.util.Set;

/** Reports {@code ::} onto a list literal. */
final class RedundantCons implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoRedundantCons",
        "Finds `::` before a list literal.",
        "The item can stand in the list. `Simplify` finds these too.",
        "Moves the item into the list.",
        """
        sizes small = small :: [ 2, 3 ]""",
        """
        sizes small = [ small, 2, 3 ]""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public Set<String> yieldsTo() {
    return Set.of("Simplify");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Expr.Binary cons : Operations.of(module, "::")) {
      if (cons.right().bare() instanceof Expr.ListOf) {
        Term code = new CodeReader(module).read(cons);
        findings
            .add(module, cons.operator(), "This `::` adds to a list that is written out")
            .details("One list is easier to read. Make the item its first.")
            .fix(
                TermFix.of(
                    module,
                    code,
                    Term.of(
                        Term.Kind.LIST, Lists.concat(List.of(code.part(1)), code.last().parts))));
      }
    }
  }
}
