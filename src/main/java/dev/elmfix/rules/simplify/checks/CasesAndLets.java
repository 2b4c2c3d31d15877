package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Branches;
import dev.elmfix.match.Functions;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Simplifies {@code case} and {@code let}. */
public final class CasesAndLets {
  private CasesAndLets() {}

  public static @Nullable Simplification ofLet(Term let, ResolvedModule module) {
    Term inner = let.last();
    if (inner.kind != Kind.LET) {
      return null;
    }
    Set<String> names = new HashSet<>();
    for (Term definition : inner.allButLast()) {
      names.addAll(Functions.namesBoundBy(definition.part(0)));
    }
    for (Term definition : let.allButLast()) {
      if (wouldClash(names, definition, module)) {
        return null;
      }
    }

    return Simplification.of(
        inner,
        "This `let` can join the one before it",
        "The definitions of a `let` can use each other, so one block is enough.",
        let.with(Lists.concat(let.allButLast(), inner.parts)));
  }

  public static @Nullable Simplification ofCase(
      Term match, ResolvedModule module, Set<String> ignoredTypes) {
    List<Expr.Branch> branches = ((Expr.Case) match.expr()).branches();
    boolean hasOneResult =
        Collections.frequency(Branches.results(match), match.last()) == branches.size();
    if (hasOneResult && arePatternsNeedless(branches, module, ignoredTypes)) {
      return Simplification.of(
          match,
          "Every branch of this `case` has the same result",
          "If one was meant to differ, correct it; otherwise write the result alone.",
          match.last());
    }
    Term subject = match.part(0);
    Pattern first = branches.get(0).pattern().bare();
    if (branches.size() == 2 && branches.get(1).pattern().bindings().isEmpty()) {
      Symbol variant = variantOf(first, module);
      if (variant != null
          && (variant.isCore("Basics", "True") || variant.isCore("Basics", "False"))) {
        Term condition = variant.name().equals("True") ? subject : Term.call("Basics.not", subject);
        return Simplification.of(
            first.span(),
            "This `case` on a `Bool` can be an `if`",
            "An `if` says the same in fewer words, and is what readers expect.",
            Term.of(Kind.IF, List.of(condition, match.part(2), match.part(4))));
      }
    }
    if (branches.size() == 2
        && Sizes.isSize(subject)
        && first instanceof Pattern.Constant zero
        && zero.literal().value().matches("0|0x0+")
        && match.part(3).kind == Kind.WILDCARD) {
      Term isEmpty = Term.call(subject.head().moduleName() + ".isEmpty", subject.last());
      return Simplification.of(
          subject,
          "This `case` counts only to see whether there is anything",
          "`isEmpty` says so directly, and does not go through every item.",
          Term.of(Kind.IF, List.of(isEmpty, match.part(2), match.part(4))));
    }
    boolean onlyNames =
        first instanceof Pattern.Tuple
            || first instanceof Pattern.RecordOf
            || first instanceof Pattern.Variable;
    if (branches.size() == 1
        && onlyNames
        && !wouldClash(Functions.namesBoundBy(match.part(1)), subject, module)) {
      Term definition = Term.of(Kind.DEFINITION, List.of(match.part(1), subject));
      return Simplification.of(
          first.span(),
          "This `case` only gives names to a value",
          "It chooses nothing, so a `let` says better what it does.",
          Term.of(Kind.LET, List.of(definition, match.last())));
    }
    boolean onlyListsVariants = hasOneResult && subject.parts.isEmpty();
    if (!subject.head().isConstructor()) {
      return CaseOfKnownShape.simplify(match, module);
    }
    return onlyListsVariants ? null : CaseOfKnownVariant.simplify(match, module);
  }

  /** Listing a project's own variants has a use: the compiler points here when one is added. */
  private static boolean arePatternsNeedless(
      List<Expr.Branch> branches, ResolvedModule module, Set<String> ignoredTypes) {
    List<Pattern> parts = new ArrayList<>();
    for (Expr.Branch branch : branches) {
      if (!branch.pattern().bindings().isEmpty()) {
        return false;
      }
      branch.pattern().walk(parts::add);
    }
    for (Pattern part : parts) {
      Symbol variant = variantOf(part, module);
      if (part instanceof Pattern.Constructor
          && (variant == null
              || variant.home().isEmpty()
              || variant.isOwn()
              || ignoredTypes.contains(
                  variant.module()
                      + "."
                      + module.typeOf(variant).map(ModuleInterface.Type::name).orElse("")))) {
        return false;
      }
    }
    return true;
  }

  static @Nullable Symbol variantOf(Pattern pattern, ResolvedModule module) {
    return pattern instanceof Pattern.Constructor constructor
        ? module.symbol(constructor.name()).orElse(null)
        : null;
  }

  /** Whether code binds or uses one of some names that would come into its scope. */
  private static boolean wouldClash(Set<String> names, Term code, ResolvedModule module) {
    for (Local local : module.localsIn(code.span())) {
      if (names.contains(local.name().text())) {
        return true;
      }
    }
    for (Term part : code.flattened()) {
      if (part.source instanceof Expr expr
          && expr.bare() instanceof Expr.Variable variable
          && names.contains(variable.name().written())) {
        return true;
      }
    }
    return false;
  }
}
