package dev.elmfix.edit;

import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Fixity;

/**
 * How tightly an expression must bind to stand somewhere without parentheses.
 *
 * @param level the loosest expression that is allowed: an operator's precedence, or a constant here
 * @param side how an operator of exactly that precedence must group
 */
record Precedence(int level, Fixity.Side side) {
  /** A lambda, {@code if}, {@code case} or {@code let}, which takes in all that follows it. */
  static final int OPEN = -1;

  static final int CALL = 10;
  static final int NEGATION = 11;
  private static final int ATOM = 12;

  static final Precedence ANYTHING = new Precedence(OPEN, Fixity.Side.NONE);
  static final Precedence FUNCTION = new Precedence(CALL, Fixity.Side.NONE);
  static final Precedence ARGUMENT = new Precedence(NEGATION, Fixity.Side.NONE);
  static final Precedence TIGHT = new Precedence(ATOM, Fixity.Side.NONE);

  static Precedence operand(String operator, Fixity.Side side) {
    Fixity fixity = Fixity.of(operator);
    return fixity.side() == side
        ? new Precedence(fixity.precedence(), side)
        : new Precedence(fixity.precedence() + 1, Fixity.Side.NONE);
  }

  /** What an expression needs to take the place of a child. */
  static Precedence of(Expr child, Expr parent) {
    if (parent instanceof Expr.Call call) {
      return call.span().start() == child.span().start() ? FUNCTION : ARGUMENT;
    } else if (parent instanceof Expr.Binary binary) {
      boolean isLeft = binary.span().start() == child.span().start();
      return operand(binary.operator().text(), isLeft ? Fixity.Side.LEFT : Fixity.Side.RIGHT);
    }
    return parent instanceof Expr.Negate || parent instanceof Expr.Access ? TIGHT : ANYTHING;
  }

  boolean admits(int otherLevel) {
    return otherLevel >= level || (otherLevel == OPEN && admitsOpen());
  }

  boolean admitsOperator(String operator) {
    Fixity fixity = Fixity.of(operator);
    return fixity.precedence() > level
        || (fixity.precedence() == level && (side == Fixity.Side.NONE || side == fixity.side()));
  }

  boolean admits(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return admitsOperator(binary.operator().text()) && (admitsOpen() || !endsOpen(binary));
    }
    return admits(levelOf(expr));
  }

  /** Nothing can follow the right side of {@code <|}. */
  private boolean admitsOpen() {
    return level == OPEN || (level == 0 && side == Fixity.Side.RIGHT);
  }

  private static boolean endsOpen(Expr.Binary binary) {
    Expr last = binary;
    while (last instanceof Expr.Binary link) {
      last = link.right();
    }
    return levelOf(last) == OPEN;
  }

  private static int levelOf(Expr expr) {
    if (expr instanceof Expr.Lambda
        || expr instanceof Expr.If
        || expr instanceof Expr.Case
        || expr instanceof Expr.Let) {
      return OPEN;
    }
    return expr instanceof Expr.Call ? CALL : expr instanceof Expr.Negate ? NEGATION : ATOM;
  }
}
