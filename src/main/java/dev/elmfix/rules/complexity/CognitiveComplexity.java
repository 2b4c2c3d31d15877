package dev.elmfix.rules.complexity;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reports functions whose branches and nesting add up to more than a threshold. */
final class CognitiveComplexity implements ModuleRule {
  private static final int DEFAULT_THRESHOLD = 15;
  private static final Option THRESHOLD =
      new Option(
          "threshold", Option.Type.NUMBER, "The highest score that is allowed. By default 15.");

  private final Option.Values options;

  CognitiveComplexity(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(THRESHOLD);
  }

  @Override
  public Rule with(Option.Values values) {
    return new CognitiveComplexity(values);
  }

  @Override
  public Description description() {
    return new Description(
        "CognitiveComplexity",
        "Finds functions with too many branches and too much nesting.",
        """
        The score is SonarSource's measure of how hard code is to follow. Each `if`, `else if` and `case` \
        adds 1, and 1 more for each `if`, `case`, lambda or `let` function around it. Each run of `&&` or \
        of `||` adds 1, and so does each function that the recursion goes through.""",
        "",
        """
        -- elm-fix.json has "rules": [{ "rule": "CognitiveComplexity", "threshold": 2 }]
        labels =
            List.map (\\n -> if n < 0 then "low" else if n > 9 then "high" else "fine")""",
        """
        labels =
            List.map label

        label n =
            if n < 0 then "low" else if n > 9 then "high" else "fine\"""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    int threshold = options.number(THRESHOLD, DEFAULT_THRESHOLD);
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        int score = score(value.body(), 0) + recursiveCallees(module, value);
        if (score > threshold) {
          findings
              .add(
                  module,
                  value.name(),
                  "`%s` has a cognitive complexity of %s, and the limit is %s"
                      .formatted(value.name().text(), score, threshold))
              .subject(value.name().text())
              .details(
                  "A reader must keep each enclosing branch in mind, so nested ones count most.",
                  "Move the innermost branches to top-level functions of their own.");
        }
      }
    }
  }

  private static int score(Expr expr, int depth) {
    if (expr instanceof Expr.If choice) {
      int elseDepth = choice.whenFalse() instanceof Expr.If ? depth : depth + 1;
      return 1
          + depth
          + score(choice.condition(), depth + 1)
          + score(choice.whenTrue(), depth + 1)
          + score(choice.whenFalse(), elseDepth);
    } else if (expr instanceof Expr.Case) {
      return 1 + depth + scoreInside(expr, depth + 1);
    } else if (expr instanceof Expr.Lambda) {
      return scoreInside(expr, depth + 1);
    } else if (expr instanceof Expr.Let let) {
      return score(let.body(), depth)
          + let.definitions().stream()
              .mapToInt(
                  definition ->
                      score(definition.body(), definition.isFunction() ? depth + 1 : depth))
              .sum();
    } else if (expr instanceof Expr.Binary binary
        && Set.of("&&", "||").contains(binary.operator().text())) {
      // Both group to the right, so a run is counted at its last operator.
      boolean continues =
          binary.right() instanceof Expr.Binary next
              && next.operator().text().equals(binary.operator().text());
      return (continues ? 0 : 1) + scoreInside(expr, depth);
    }
    return scoreInside(expr, depth);
  }

  private static int scoreInside(Expr expr, int depth) {
    List<Expr> children = new ArrayList<>();
    expr.forEachChild(children::add);
    int sum = 0;
    for (Expr child : children) {
      sum += score(child, depth);
    }
    return sum;
  }

  private static int recursiveCallees(ResolvedModule module, Declaration.Value function) {
    DefinitionGraph<Declaration> graph = DefinitionGraph.of(module);
    List<Integer> callees = graph.uses(graph.indexHolding(function));
    return (int)
        graph.groupOf(function).stream()
            .filter(member -> callees.contains(graph.indexHolding(member)))
            .count();
  }
}
