package dev.elmfix.rules.order;

import dev.elmfix.edit.Reordering;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.Rule;
import dev.elmfix.rules.order.sorting.DefinitionOrder;
import dev.elmfix.rules.order.sorting.Order;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Declaration;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/** Reports a module whose declarations are out of order. */
final class UnsortedTopLevelDeclarations implements ModuleRule {
  private static final Option ORDER_BY =
      new Option(
          "orderBy",
          Option.Type.CHOICES,
          "The orderings, each of which breaks the ties of those before it. By default `alphabetically`.",
          List.of(
              "alphabetically",
              "exposedOrderWithPrivateLast",
              "exposedOrderWithPrivateFirst",
              "typesFirst",
              "typesLast",
              "portsFirst",
              "portsLast"));

  private final Option.Values options;

  UnsortedTopLevelDeclarations(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(ORDER_BY, DefinitionOrder.GLUE);
  }

  @Override
  public Rule with(Option.Values values) {
    return new UnsortedTopLevelDeclarations(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoUnsortedTopLevelDeclarations",
        "Finds a module whose declarations are not in the order that you chose.",
        "With one order, a declaration is found where it is expected. The exposed order is that of the list in the module's header.",
        "Sorts the declarations. A comment between two of them moves with the one below it.",
        """
        width = 4

        height = 3""",
        """
        height = 3

        width = 4""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    List<Declaration> declarations = module.syntax().declarations();
    Order order = order(module);
    order
        .firstMisplaced()
        .ifPresent(
            at ->
                findings
                    .add(
                        Place.in(module.module(), declarations.get(at).name().span()),
                        "",
                        "The declarations of this module are out of order")
                    .details(
                        "`"
                            + declarations.get(order.positions().get(at)).name().text()
                            + "` belongs here.")
                    .fix(Fix.of(Reordering.ofDeclarations(module, order.positions()))));
  }

  private Order order(ResolvedModule module) {
    List<Declaration> declarations = module.syntax().declarations();
    List<String> listed =
        module.syntax().header().stream()
            .flatMap(header -> header.exposing().items().stream())
            .map(item -> item.name().text())
            .toList();
    ToIntFunction<Integer> exposedAt =
        index -> listed.isEmpty() ? 0 : listed.indexOf(declarations.get(index).name().text());
    IntPredicate isPrivate = index -> exposedAt.applyAsInt(index) < 0;
    IntPredicate isType =
        index -> Symbol.of(module.module(), declarations.get(index)).kind() == Symbol.Kind.TYPE;
    IntPredicate isPort = index -> declarations.get(index) instanceof Declaration.Port;
    IntPredicate mayGlue =
        isPrivate.and(index -> declarations.get(index) instanceof Declaration.Value);
    return new DefinitionOrder(DefinitionGraph.of(module), mayGlue, options)
        .sort(
            DefinitionOrder.comparator(
                options,
                ORDER_BY,
                name ->
                    switch (name) {
                      case "exposedOrderWithPrivateLast" ->
                          DefinitionOrder.firstIf(isPrivate.negate()).thenComparingInt(exposedAt);
                      case "exposedOrderWithPrivateFirst" -> Comparator.comparingInt(exposedAt);
                      case "typesFirst" -> DefinitionOrder.firstIf(isType);
                      case "typesLast" -> DefinitionOrder.firstIf(isType.negate());
                      case "portsFirst" -> DefinitionOrder.firstIf(isPort);
                      case "portsLast" -> DefinitionOrder.firstIf(isPort.negate());
                      default ->
                          Comparator.comparing(
                              index -> Words.decapitalized(declarations.get(index).name().text()));
                    }));
  }
}
