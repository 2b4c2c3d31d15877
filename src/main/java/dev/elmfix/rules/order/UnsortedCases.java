package dev.elmfix.rules.order;

import dev.elmfix.edit.Reordering;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.rules.order.sorting.BranchOrder;
import dev.elmfix.rules.order.sorting.Order;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import java.util.List;
import java.util.Set;

/** Reports a {@code case} whose branches are out of order. */
final class UnsortedCases implements ModuleRule {
  private final Option.Values options;

  UnsortedCases(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return BranchOrder.OPTIONS;
  }

  @Override
  public Rule with(Option.Values values) {
    return new UnsortedCases(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoUnsortedCases",
        "Finds a `case` whose branches are not in the order of the type's constructors.",
        """
        With one order, a branch is found where it is expected. Literals sort by value, and tuples and \
        lists item by item. No branch is asked to pass one that can match the same value.""",
        "Sorts the branches, each with its comments.",
        """
        type Size = Small | Large

        pixels size =
            case size of
                Large -> 32
                Small -> 16""",
        """
        -- ...
            case size of
                Small -> 16
                Large -> 32""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public Set<String> yieldsTo() {
    return Set.of("Simplify", "NoBooleanCase");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    BranchOrder sorter = new BranchOrder(module, options);
    for (Expr.Case match : SyntaxIndex.of(module).cases()) {
      Order order = sorter.of(match);
      order
          .firstMisplaced()
          .ifPresent(
              at ->
                  findings
                      .add(
                          module,
                          match.branches().get(at).pattern().bare(),
                          "The branches of this `case` are out of order")
                      .details(
                          "The branch for `"
                              + firstLine(
                                  module, match.branches().get(order.positions().get(at)).pattern())
                              + "` belongs here.")
                      .fix(Fix.of(Reordering.ofBranches(module, match, order.positions()))));
    }
  }

  private static String firstLine(ResolvedModule module, Pattern pattern) {
    return Words.clip(
        module.text().slice(pattern).lines().findFirst().orElse("").replace('`', '\''), 60);
  }
}
