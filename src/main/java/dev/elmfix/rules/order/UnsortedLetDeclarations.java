package dev.elmfix.rules.order;

import dev.elmfix.edit.Reordering;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.rules.order.sorting.DefinitionOrder;
import dev.elmfix.rules.order.sorting.Order;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SyntaxTree;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** Reports a {@code let} whose definitions are out of order. */
final class UnsortedLetDeclarations implements ModuleRule {
  private static final Option ORDER_BY =
      new Option(
          "orderBy",
          Option.Type.CHOICES,
          "The orderings, each of which breaks the ties of those before it. By default `alphabetically`.",
          List.of(
              "alphabetically",
              "usedInExpressionFirst",
              "usedInExpressionLast",
              "usedInOtherDeclarationsFirst",
              "usedInOtherDeclarationsLast",
              "valuesBeforeFunctions",
              "valuesAfterFunctions"));

  private final Option.Values options;

  UnsortedLetDeclarations(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(ORDER_BY, DefinitionOrder.GLUE);
  }

  @Override
  public Rule with(Option.Values values) {
    return new UnsortedLetDeclarations(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoUnsortedLetDeclarations",
        "Finds a `let` whose definitions are not in the order that you chose.",
        "With one order, a definition is found where it is expected. The expression is what follows `in`, and a definition is private if that does not use it.",
        "Sorts the definitions, each with its comments.",
        """
        area =
            let
                width = 4
                height = 3
            in
            width * height""",
        """
        -- ...
            let
                height = 3
                width = 4
        -- ...""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Expr.Let let : SyntaxIndex.of(module).lets()) {
      List<LetDefinition> definitions = let.definitions();
      Order order = order(module, let);
      order
          .firstMisplaced()
          .ifPresent(
              at ->
                  findings
                      .add(
                          module,
                          head(definitions.get(at)),
                          "The definitions of this `let` are out of order")
                      .details(
                          "`"
                              + firstName(definitions.get(order.positions().get(at)))
                              + "` belongs here.")
                      .fix(Fix.of(Reordering.ofDefinitions(module, let, order.positions()))));
    }
  }

  private Order order(ResolvedModule module, Expr.Let let) {
    List<LetDefinition> definitions = let.definitions();
    IntPredicate isInBody =
        index ->
            definitions.get(index).bindings().stream()
                .anyMatch(
                    name ->
                        !SyntaxTree.startingIn(module.localBoundBy(name).uses(), let.body().span())
                            .isEmpty());
    DefinitionOrder sorter =
        new DefinitionOrder(DefinitionGraph.of(module, let), isInBody.negate(), options);
    return sorter.sort(
        DefinitionOrder.comparator(
            options,
            ORDER_BY,
            name ->
                switch (name) {
                  case "usedInExpressionFirst" -> DefinitionOrder.firstIf(isInBody);
                  case "usedInExpressionLast" -> DefinitionOrder.firstIf(isInBody.negate());
                  case "usedInOtherDeclarationsFirst" ->
                      DefinitionOrder.firstIf(index -> !sorter.usersOf(index).isEmpty());
                  case "usedInOtherDeclarationsLast" ->
                      DefinitionOrder.firstIf(index -> sorter.usersOf(index).isEmpty());
                  case "valuesBeforeFunctions" ->
                      DefinitionOrder.firstIf(index -> !definitions.get(index).isFunction());
                  case "valuesAfterFunctions" ->
                      DefinitionOrder.firstIf(index -> definitions.get(index).isFunction());
                  default -> Comparator.comparing(index -> firstName(definitions.get(index)));
                }));
  }

  private static String firstName(LetDefinition definition) {
    return definition.bindings().stream()
        .map(Identifier::text)
        .min(Comparator.naturalOrder())
        .orElse("_");
  }

  private static Node head(LetDefinition definition) {
    return definition instanceof LetDefinition.Destructuring parts
        ? parts.pattern()
        : definition.bindings().get(0);
  }
}
