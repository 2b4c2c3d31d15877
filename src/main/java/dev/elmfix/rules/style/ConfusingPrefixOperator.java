package dev.elmfix.rules.style;

import dev.elmfix.edit.Edits;
import dev.elmfix.edit.Names;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import java.util.Optional;
import java.util.Set;

/** Reports operators in parentheses whose operands cannot be swapped. */
final class ConfusingPrefixOperator implements ModuleRule {
  private static final Set<String> ORDERED =
      Set.of(
          "-", "/", "//", "^", "<", ">", "<=", ">=", "++", "|>", "<|", ">>", "<<", "|.", "|=",
          "</>", "<?>");

  @Override
  public Description description() {
    return new Description(
        "NoConfusingPrefixOperator",
        "Finds operators used as functions, as in `(<) 5`, where the order of the operands matters.",
        "`(<) 5` reads as \"less than 5\", but means \"5 is less than\".",
        "Writes a lambda, if the operator has one argument.",
        """
        large =
            List.filter ((<) 5)""",
        """
        large =
            List.filter (\\x -> 5 < x)""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        value.body().walk(expr -> check(module, value, expr, findings));
      }
    }
  }

  private static void check(
      ResolvedModule module, Declaration owner, Expr expr, Findings findings) {
    if (expr instanceof Expr.Call call
        && call.function() instanceof Expr.OperatorFunction operator
        && ORDERED.contains(operator.name().text())) {
      String symbol = operator.name().text();
      findings
          .add(module, operator, "`(" + symbol + ")` as a function hides which operand goes where")
          .details(
              "`("
                  + symbol
                  + ") a` puts `a` on the left, which is easily read the other way round.",
              "Write a lambda, such as `\\b -> a " + symbol + " b`.")
          .fix(
              call.arguments().size() == 1
                  ? lambda(module, owner, call, symbol)
                  : Optional.empty());
    }
  }

  /** An operand that is computed would be computed again on every call of the lambda. */
  private static Optional<Fix> lambda(
      ResolvedModule module, Declaration owner, Expr.Call call, String operator) {
    Expr operand = call.arguments().get(0);
    boolean isValue =
        operand instanceof Literal
            || operand instanceof Expr.Variable
            || operand instanceof Expr.Access
            || (operand instanceof Expr.ListOf list && list.items().isEmpty());
    if (!isValue || module.text().isMultiline(call.span())) {
      return Optional.empty();
    }
    Names names = new Names(module, owner.span());
    String name = names.newVariable("x");
    if (module.text().slice(operand).split("\\.", -1)[0].equals(name)) {
      // The operand may come from an unknown module that is imported with `(..)`.
      name = names.newVariable("x");
    }
    boolean isEnclosed = Parents.of(module, call) instanceof Expr.Parenthesized;
    String lambda =
        "\\" + name + " -> " + module.text().slice(operand) + " " + operator + " " + name;
    return Optional.of(
        Fix.of(Edits.replace(module, call, isEnclosed ? lambda : "(" + lambda + ")")));
  }
}
