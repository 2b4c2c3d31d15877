package dev.elmfix.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/** Groups operands and operators by precedence as they arrive, without recursion. */
final class OperatorChain {
  private final Deque<Expr> operands = new ArrayDeque<>();
  private final Deque<Name> operators = new ArrayDeque<>();
  private int length;

  void add(Expr operand, Name operator) {
    Parser.checkChain(++length, operator.span().start());
    Fixity next = Fixity.of(operator.text());
    Expr left = operand;
    while (!operators.isEmpty() && bindsFirst(operators.element(), operator, next)) {
      left = reduce(left);
    }
    operands.push(left);
    operators.push(operator);
  }

  Expr finish(Expr last) {
    Expr right = last;
    while (!operators.isEmpty()) {
      right = reduce(right);
    }
    return right;
  }

  private Expr reduce(Expr right) {
    Expr left = operands.pop();
    return new Expr.Binary(left, operators.pop(), right, left.span().through(right.span()));
  }

  private static boolean bindsFirst(Name earlier, Name later, Fixity next) {
    Fixity previous = Fixity.of(earlier.text());
    if (previous.precedence() != next.precedence()) {
      return previous.precedence() > next.precedence();
    }
    if (previous.side() != next.side() || next.side() == Fixity.Side.NONE) {
      throw new SyntaxException(
          "`"
              + earlier.text()
              + "` and `"
              + later.text()
              + "` need parentheses to say which comes first.",
          later.span().start());
    }
    return next.side() == Fixity.Side.LEFT;
  }
}
