package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.rules.style.fixes.LetMove;
import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reports {@code let} values that only one branch needs. */
final class PrematureLetComputation implements ModuleRule {
  /**
   * A function that calls each of its first arguments at most once.
   *
   * @param functions how many of those it takes
   * @param values how many arguments each of them is given
   * @param arity how many arguments it takes in all
   */
  private record OnceCaller(int functions, int values, int arity) {}

  private static Optional<OnceCaller> onceCaller(Symbol function) {
    return switch (function.home().equals(Symbol.CORE) ? function.qualifiedName() : "") {
      case "Maybe.map",
          "Maybe.andThen",
          "Result.map",
          "Result.andThen",
          "Result.mapError",
          "Tuple.mapFirst",
          "Tuple.mapSecond" ->
          Optional.of(new OnceCaller(1, 1, 2));
      case "Maybe.map2", "Result.map2" -> Optional.of(new OnceCaller(1, 2, 3));
      case "Maybe.map3", "Result.map3" -> Optional.of(new OnceCaller(1, 3, 4));
      case "Maybe.map4", "Result.map4" -> Optional.of(new OnceCaller(1, 4, 5));
      case "Maybe.map5", "Result.map5" -> Optional.of(new OnceCaller(1, 5, 6));
      case "Tuple.mapBoth" -> Optional.of(new OnceCaller(2, 1, 3));
      default -> Optional.empty();
    };
  }

  @Override
  public Description description() {
    return new Description(
        "NoPrematureLetComputation",
        "Finds `let` values that are always computed, but used in only one branch or inner `let`.",
        """
        Elm computes a `let` value at once. Beside its use it costs nothing in the other branches, \
        and is easier to follow. It is never moved into a function that may run many times.""",
        "Moves it there.",
        """
        view isOpen items =
            let
                sorted =
                    List.sort items
            in
            if isOpen then
                list sorted

            else
                none""",
        """
        view isOpen items =
            if isOpen then
                let
                    sorted =
                        List.sort items
                in
                list sorted

            else
                none""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Expr.Let let : SyntaxIndex.of(module).lets()) {
      for (int index = 0; index < let.definitions().size(); index++) {
        LetDefinition definition = let.definitions().get(index);
        List<Identifier> names = definition.isFunction() ? List.of() : definition.bindings();
        List<Name> uses =
            names.stream()
                .flatMap(name -> module.localBoundBy(name).uses().stream())
                .sorted(Comparator.comparingInt(use -> use.span().start()))
                .toList();
        Span used =
            uses.isEmpty() ? null : uses.get(0).span().through(uses.get(uses.size() - 1).span());
        Expr target =
            used == null || definition.span().contains(used)
                ? null
                : innermostBranch(module, let, used);
        if (target != null) {
          findings
              .add(
                  module,
                  names.get(0),
                  "`" + names.get(0).text() + "` is computed before it is known to be needed")
              .details(
                  "Only one part of the code uses it. Beside that, it is easier to follow, and no other branch pays for it.",
                  "Move it into the "
                      + (target instanceof Expr.Let ? "`let`" : "branch")
                      + " at line "
                      + module.text().line(target.span().start())
                      + ".")
              .fix(LetMove.of(module, let, index, target));
        }
      }
    }
  }

  /** The deepest branch or inner {@code let} that holds a span, and runs no more often. */
  private static @Nullable Expr innermostBranch(ResolvedModule module, Expr.Let let, Span used) {
    Expr found = null;
    Expr once = null;
    for (Expr here = let; ; ) {
      Expr parent = here;
      Expr child = childHolding(parent, used);
      if (child == null
          || isFunctionBody(parent, child)
          || (parent instanceof Expr.Lambda && parent != once)) {
        return found;
      }
      if (parent instanceof Expr.Call call && callsOnce(module, call, child)) {
        once = child.bare();
      }
      boolean isBranch =
          child instanceof Expr.Let
              || parent instanceof Expr.Lambda
              || (parent instanceof Expr.If choice && child != choice.condition())
              || (parent instanceof Expr.Case match && child != match.subject());
      found = isBranch ? child : found;
      here = child;
    }
  }

  private static @Nullable Expr childHolding(Expr parent, Span used) {
    List<Expr> children = new ArrayList<>();
    parent.forEachChild(children::add);
    int index = SyntaxTree.lastUpTo(children, used.start());
    return index >= 0 && children.get(index).span().contains(used) ? children.get(index) : null;
  }

  private static boolean isFunctionBody(Expr parent, Expr child) {
    return parent instanceof Expr.Let let
        && child != let.body()
        && let.definitions()
            .get(SyntaxTree.lastUpTo(let.definitions(), child.span().start()))
            .isFunction();
  }

  private static boolean callsOnce(ResolvedModule module, Expr.Call call, Expr argument) {
    if (!(call.function() instanceof Expr.Variable function
        && argument.bare() instanceof Expr.Lambda lambda)) {
      return false;
    }
    // A lambda with parameters to spare is kept as a function, which may run many times.
    return module
        .symbol(function.name())
        .flatMap(PrematureLetComputation::onceCaller)
        .filter(
            caller ->
                SyntaxTree.lastUpTo(call.arguments(), argument.span().start()) < caller.functions())
        .filter(caller -> lambda.parameters().size() <= caller.values())
        .filter(
            caller -> CallSites.of(module).argumentsOf(function.name()).size() >= caller.arity())
        .isPresent();
  }
}
