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
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reports {@code let} values that only one branch needs. */
final class PrematureLetComputation implements ModuleRule {
  /** Functions that call a lambda, their first argument, at most once; with how many arguments. */
  private static final Map<String, Integer> CALLED_ONCE =
      Map.of(
          "Maybe.map",
          2,
          "Maybe.map2",
          3,
          "Maybe.andThen",
          2,
          "Result.map",
          2,
          "Result.map2",
          3,
          "Result.andThen",
          2,
          "Result.mapError",
          2,
          "Tuple.mapFirst",
          2,
          "Tuple.mapSecond",
          2);

  @Override
  public Description description() {
    return new Description(
        "NoPrematureLetComputation",
        "Finds `let` values that are always computed, but used in only one branch.",
        """
        Elm computes a `let` value at once. Beside its use it costs nothing in the other branches, \
        and is easier to follow. It is never moved into a function that may run many times.""",
        "Moves it into that branch. That is unsafe if it calls `Debug`.",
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
                  "Only one branch uses it, so the others pay for nothing.",
                  "Move it into the branch at line "
                      + module.text().line(target.span().start())
                      + ".")
              .fix(LetMove.of(module, let, index, target));
        }
      }
    }
  }

  /** The deepest branch that holds a span, and that runs no more often than the {@code let}. */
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
      if (parent instanceof Expr.Call call && callsLambdaOnce(module, call)) {
        once = call.arguments().get(0).bare();
      }
      boolean isBranch =
          parent instanceof Expr.Lambda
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

  private static boolean callsLambdaOnce(ResolvedModule module, Expr.Call call) {
    return call.function() instanceof Expr.Variable function
        && module
            .symbol(function.name())
            .filter(symbol -> symbol.home().equals(Symbol.CORE))
            .map(symbol -> CALLED_ONCE.get(symbol.qualifiedName()))
            // A lambda with parameters to spare is kept as a function, which may run many times.
            .filter(
                arity ->
                    call.arguments().get(0).bare() instanceof Expr.Lambda lambda
                        && lambda.parameters().size() < arity)
            .filter(arity -> CallSites.of(module).argumentsOf(function.name()).size() >= arity)
            .isPresent();
  }
}
