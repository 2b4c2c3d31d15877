package dev.elmfix.rules.style;

import dev.elmfix.edit.Edits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.match.CodeReader;
import dev.elmfix.match.Term;
import dev.elmfix.rules.style.fixes.TermFix;
import dev.elmfix.semantic.Operations;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Node;
import java.util.List;
import java.util.Set;

/** Reports {@code ++} and {@code List.concat} on literals. */
final class RedundantConcat implements ModuleRule {
  private static final Symbol CONCAT = new Symbol(Symbol.Kind.VALUE, Symbol.CORE, "List", "concat");

  @Override
  public Description description() {
    return new Description(
        "NoRedundantConcat",
        "Finds `++` after a list literal or between two string literals, and `List.concat` of list literals.",
        "Each builds something only to copy it. A string that is split over several lines is left alone.",
        "Writes one literal, or `::`.",
        """
        steps rest = [ "start", "warm up" ] ++ rest""",
        """
        steps rest = "start" :: "warm up" :: rest""");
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
    for (Expr.Binary append : Operations.of(module, "++")) {
      if (append.left().bare() instanceof Expr.ListOf) {
        Term code = new CodeReader(module).read(append);
        report(module, append.operator(), "This `++` copies a list that is written out", findings)
            .fix(TermFix.of(module, code, prepend(code.part(1).parts, code.last())));
      } else if (isPlainString(module, append.left())
          && isPlainString(module, append.right())
          && !module.text().isMultiline(append.span())) {
        String left = module.text().slice(append.left());
        String joined =
            left.substring(0, left.length() - 1) + module.text().slice(append.right()).substring(1);
        report(module, append.operator(), "These two strings can be one", findings)
            .fix(Fix.of(Edits.replace(module, append, joined)));
      }
    }
    for (Use use : module.usesOf(CONCAT)) {
      Expr call = Parents.ofMention(module, use.name());
      Term code = call == null ? null : new CodeReader(module).read(call);
      if (code != null
          && code.is("List.concat", 1)
          && code.head().span().equals(use.span())
          && code.last().kind == Term.Kind.LIST
          && code.last().parts.stream().allMatch(list -> list.kind == Term.Kind.LIST)) {
        List<Term> items = code.last().parts.stream().flatMap(list -> list.parts.stream()).toList();
        report(module, use, "This `List.concat` joins lists that are written out", findings)
            .fix(TermFix.of(module, code, Term.of(Term.Kind.LIST, items)));
      }
    }
  }

  private static Term prepend(List<Term> items, Term rest) {
    if (rest.kind == Term.Kind.LIST) {
      return Term.of(Term.Kind.LIST, Lists.concat(items, rest.parts));
    }
    Term result = rest;
    for (int index = items.size() - 1; index >= 0; index--) {
      result = Term.call("::", items.get(index), result);
    }
    return result;
  }

  private static boolean isPlainString(ResolvedModule module, Expr expr) {
    return expr instanceof Literal literal
        && literal.kind() == Literal.Kind.STRING
        && !module.text().slice(expr).startsWith("\"\"\"");
  }

  private static Findings.Draft report(
      ResolvedModule module, Node node, String message, Findings findings) {
    return findings
        .add(module, node, message)
        .details(
            "The program joins them every time that this runs.",
            "Write one literal, or add items to a list with `::`.");
  }
}
