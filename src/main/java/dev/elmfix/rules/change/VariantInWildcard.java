package dev.elmfix.rules.change;

import dev.elmfix.lint.ChangeRule;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.rules.change.growth.DeclarationHistory;
import dev.elmfix.rules.change.growth.Definition;
import dev.elmfix.rules.change.growth.GrownType;
import dev.elmfix.rules.change.growth.QuestionTemplate;
import dev.elmfix.rules.change.growth.VariantMatch;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Asks about a new variant that an existing {@code _ ->} branch takes. */
final class VariantInWildcard implements ChangeRule {
  private static final int LEAST_NAMED = 2;
  private static final QuestionTemplate QUESTION =
      new QuestionTemplate(
          "The new variant {new} falls into a `_ ->` branch in {where}",
          "A `case` in {where} names many variants of {type} and leaves the rest to a wildcard,"
              + " so the compiler did not ask what should happen for {new}.",
          "Does {new} need a branch of its own? If the wildcard is right for it, there is nothing"
              + " to do.");

  /** An existing {@code case} with a wildcard that takes the variants it does not name. */
  private record Suspect(
      Definition owner, VariantMatch match, Expr.Branch wildcard, List<VariantMatch> siblings) {}

  @Override
  public Description description() {
    return new Description(
        "Change.VariantInWildcard",
        "A new variant that falls into an existing `_ ->` branch.",
        "A wildcard keeps the compiler from asking about the new variant. Only a `case` that names"
            + " at least two, and at least half, of the other variants counts, also inside a tuple"
            + " or another constructor. It is left alone if the change wrote the wildcard, if the"
            + " branch uses the value by a name, if an enclosing `case` names the variant, or if the"
            + " same value is tested for it around or inside the wildcard. A renamed variant is not a new one.",
        "",
        """
        type Status
            = Pending
            | Paid
            | Shipped
            | Refunded -- new

        label status =
            case status of
                Paid -> "Paid"
                Shipped -> "On its way"
                _ -> "Awaiting payment"
        """,
        """
        -- ...
                Shipped -> "On its way"
                Refunded -> "Refunded"
                _ -> "Awaiting payment"
        """);
  }

  @Override
  public void check(Change change, Findings findings) {
    DeclarationHistory history = new DeclarationHistory(change);
    for (GrownType growth : GrownType.of(history, Declaration.CustomType.class)) {
      List<Suspect> suspects = suspects(growth, history);
      for (Identifier added : growth.added()) {
        List<Finding.Related> places = new ArrayList<>();
        for (Suspect suspect : suspects) {
          if (!suspect.match().named.contains(added.text())
              && !isHandledNearby(suspect, growth.variant(added))) {
            places.add(suspect.owner().at(suspect.wildcard().pattern().span()));
          }
        }
        QUESTION.ask(growth, added, places, findings);
      }
    }
  }

  private static List<Suspect> suspects(GrownType growth, DeclarationHistory history) {
    Set<Symbol> variants = GrownType.variantsOf(growth.now());
    int leastNamed = Math.max(LEAST_NAMED, variants.size() / 2);
    List<Suspect> suspects = new ArrayList<>();
    for (Definition owner : Definition.mentioning(variants, history.head)) {
      List<VariantMatch> matches =
          owner.isMaintained(history.head) ? VariantMatch.in(owner, variants) : List.of();
      List<Suspect> own = new ArrayList<>();
      for (VariantMatch match : matches) {
        match
            .wildcard(leastNamed)
            .ifPresent(branch -> own.add(new Suspect(owner, match, branch, matches)));
      }
      if (!own.isEmpty()) {
        List<VariantMatch> before =
            history
                .earlier(owner)
                .map(old -> VariantMatch.in(old, GrownType.variantsOf(growth.before())))
                .orElse(List.of());
        own.removeIf(suspect -> !hadWildcard(suspect, before, growth));
        suspects.addAll(own);
      }
    }
    return suspects;
  }

  /** Whether the base had this case, with a wildcard. Cases are paired by how alike they are. */
  private static boolean hadWildcard(Suspect suspect, List<VariantMatch> before, GrownType growth) {
    boolean isOnlyOne = before.size() == 1 && suspect.siblings().size() == 1;
    return before.stream()
        .max(Comparator.comparingInt(old -> likeness(old, suspect.match(), growth)))
        .filter(old -> old.wildcard(1).isPresent())
        .filter(
            old -> {
              int own = likeness(old, suspect.match(), growth);
              return isOnlyOne
                  || (own > 0
                      && (suspect.siblings().size() <= before.size()
                          || suspect.siblings().stream()
                              .allMatch(other -> likeness(old, other, growth) <= own)));
            })
        .isPresent();
  }

  private static int likeness(VariantMatch old, VariantMatch now, GrownType growth) {
    Set<String> named = new HashSet<>();
    old.named.forEach(name -> named.add(growth.kept().getOrDefault(name, name)));
    return (named.equals(now.named) ? 2 : 0) + (old.subjects().equals(now.subjects()) ? 1 : 0);
  }

  /**
   * Whether an enclosing case names the variant, or the same value is tested for it around the case
   * or in its wildcard.
   */
  private static boolean isHandledNearby(Suspect suspect, Symbol variant) {
    Span span = suspect.match().expression.span();
    Set<String> subjects = suspect.match().subjects();
    List<Span> tests = new ArrayList<>();
    for (VariantMatch other : suspect.siblings()) {
      if (other.named.contains(variant.name())
          && (other.expression.span().contains(span)
              || !Collections.disjoint(subjects, other.subjects()))) {
        tests.add(other.expression.span());
      }
    }
    ResolvedModule module = suspect.owner().module();
    if (!module.usesOf(variant).isEmpty()) {
      suspect
          .owner()
          .walk(
              expr -> {
                if (expr instanceof Expr.If choice
                    && compares(choice.condition(), subjects, variant, module)) {
                  tests.add(choice.span());
                }
              });
    }
    return tests.stream()
        .anyMatch(test -> test.contains(span) || suspect.wildcard().span().contains(test));
  }

  private static boolean compares(
      Expr condition, Set<String> subjects, Symbol variant, ResolvedModule module) {
    if (!(condition.bare() instanceof Expr.Binary binary)) {
      return false;
    }
    List<Expr> sides = List.of(binary.left().bare(), binary.right().bare());
    return (sides.stream().anyMatch(side -> module.symbol(side).equals(Optional.of(variant)))
            && sides.stream().anyMatch(side -> subjects.contains(module.text().slice(side))))
        || sides.stream().anyMatch(side -> compares(side, subjects, variant, module));
  }
}
