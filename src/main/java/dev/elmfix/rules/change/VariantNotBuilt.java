package dev.elmfix.rules.change;

import dev.elmfix.lint.ChangeRule;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.rules.change.growth.DeclarationHistory;
import dev.elmfix.rules.change.growth.Definition;
import dev.elmfix.rules.change.growth.GrownType;
import dev.elmfix.rules.change.growth.QuestionTemplate;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Asks about a new variant that is missing where all the others are built. */
final class VariantNotBuilt implements ChangeRule {
  private static final int LEAST_VARIANTS = 2;
  private static final List<String> FALLBACK_WORDS =
      List.of("NotFound", "404", "Unknown", "Unrecogni", "Invalid", "Fallback");
  private static final QuestionTemplate QUESTION =
      new QuestionTemplate(
          "The new variant {new} is not built in {where}",
          "Until now every variant of {type} was built in {where}. The compiler checks that each"
              + " variant is handled, but not that a parser, decoder or list can produce it.",
          "Does {new} belong there too? If it is meant to come only from elsewhere, there is"
              + " nothing to do.");

  @Override
  public Description description() {
    return new Description(
        "Change.VariantNotBuilt",
        "A new variant that is missing from a declaration that built all the others.",
        "A route parser, decoder, fuzzer or `all` list that lacks a variant still compiles. The"
            + " type must have had at least two variants. Comparing with a variant is not building"
            + " it. A declaration that leaves the new one to a helper is left alone, as is one whose"
            + " caller adds a fallback such as `NotFound`. A renamed variant is not a new one.",
        "",
        """
        type Size
            = Small
            | Medium
            | Large -- new

        all = [ Small, Medium ]""",
        """
        -- ...
            | Large

        all = [ Small, Medium, Large ]""");
  }

  @Override
  public void check(Change change, Findings findings) {
    DeclarationHistory history = new DeclarationHistory(change);
    for (GrownType growth : GrownType.of(history, Declaration.CustomType.class)) {
      List<Definition> builders = buildersOfAll(growth, history);
      for (Identifier added : builders.isEmpty() ? List.<Identifier>of() : growth.added()) {
        Set<Symbol> building = leadingTo(growth.variant(added), history.head);
        List<Finding.Related> places = new ArrayList<>();
        for (Definition builder : builders) {
          if (!building.contains(builder.symbol())
              && !isFallbackOf(builder, growth.variant(added), history.head)) {
            places.add(builder.at(builder.declaration().name().span()));
          }
        }
        QUESTION.ask(growth, added, places, findings);
      }
    }
  }

  /** The declarations that built every variant, and still build all that are left of those. */
  private static List<Definition> buildersOfAll(GrownType growth, DeclarationHistory history) {
    Set<Symbol> before = GrownType.variantsOf(growth.before());
    Set<Symbol> kept = growth.keptVariants();
    if (kept.size() < LEAST_VARIANTS) {
      return List.of();
    }
    return Definition.mentioning(kept, history.head).stream()
        .filter(now -> now.isMaintained(history.head) && kept.stream().allMatch(now::builds))
        .filter(
            now ->
                history
                    .earlier(now)
                    .filter(old -> before.stream().allMatch(old::builds))
                    .isPresent())
        .toList();
  }

  /** Whether the variant is one such as {@code NotFound}, which the parser's caller builds. */
  private static boolean isFallbackOf(Definition builder, Symbol variant, Codebase head) {
    return FALLBACK_WORDS.stream().anyMatch(variant.name()::contains)
        && Definition.mentioning(List.of(builder.symbol()), head).stream()
            .anyMatch(caller -> caller.builds(variant));
  }

  /** The declarations that build a variant, themselves or through others. */
  private static Set<Symbol> leadingTo(Symbol variant, Codebase head) {
    return head.callGraph()
        .leadingTo(
            Definition.mentioning(List.of(variant), head).stream()
                .filter(user -> user.builds(variant))
                .map(Definition::symbol)
                .toList());
  }
}
