package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.rules.style.fixes.SinglePatternFix;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import java.util.List;
import java.util.Set;

/** Reports a {@code case} with one branch. */
final class SinglePatternCase implements ModuleRule {
  private static final Option ALL_TYPES =
      Option.flag(
          "reportAllCustomTypes",
          "Also report a project's own constructor that is not named like its type.");

  private final Option.Values options;

  SinglePatternCase(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(
        ALL_TYPES,
        SinglePatternFix.PLACE,
        SinglePatternFix.IF_AS,
        SinglePatternFix.IF_NO_ARGUMENT,
        SinglePatternFix.IF_NO_LET,
        SinglePatternFix.REPLACE_UNUSED,
        SinglePatternFix.WITH_WILDCARD);
  }

  @Override
  public Rule with(Option.Values values) {
    return new SinglePatternCase(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoSinglePatternCase",
        "Finds a `case` with only one branch.",
        """
        It chooses nothing, and a pattern in a parameter or a `let` says so. A project's own constructor \
        that is not named like its type, as in `type Msg = Clicked`, is left alone: more will follow.""",
        "Moves the pattern to the parameter or to a `let`, or removes the `case` if it binds nothing that is used.",
        """
        type Cents = Cents Int

        toInt amount =
            case amount of
                Cents n -> n""",
        """
        type Cents = Cents Int

        toInt (Cents n) =
            n""");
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
    for (Expr.Case match : SyntaxIndex.of(module).cases()) {
      Pattern pattern = match.branches().get(0).pattern().bare();
      if (match.branches().size() == 1 && (options.flag(ALL_TYPES) || !mayGrow(module, pattern))) {
        findings
            .add(module, pattern, "This `case` has only one branch")
            .details(
                "It chooses nothing, and indents the code that follows.",
                "Put the pattern in a parameter or a `let`.")
            .fix(new SinglePatternFix(module, match, options).fix());
      }
    }
  }

  private static boolean mayGrow(ResolvedModule module, Pattern pattern) {
    if (pattern instanceof Pattern.Constructor constructor
        && module
            .symbol(constructor.name())
            .filter(Symbol::isOwn)
            .flatMap(module::typeOf)
            .filter(type -> !type.name().equals(constructor.name().text()))
            .isPresent()) {
      return true;
    }
    return pattern.children().stream().anyMatch(part -> mayGrow(module, part));
  }
}
