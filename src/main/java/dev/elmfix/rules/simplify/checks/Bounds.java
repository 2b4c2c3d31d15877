package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Branches;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import java.util.function.BinaryOperator;

/** What the way in which a number is computed says about its value. */
final class Bounds {
  /** How far into an expression to look. It keeps the work on nested code linear. */
  static final int DEPTH = 12;

  private Bounds() {}

  static Range of(Term number) {
    return of(number, DEPTH);
  }

  static Range of(Term number, int depth) {
    if (number.kind == Kind.NUMBER) {
      return Range.exactly(number.number());
    } else if (depth == 0) {
      return Range.ANY;
    } else if (Branches.isBranching(number)) {
      return Branches.results(number).stream()
          .map(result -> of(result, depth - 1))
          .reduce(Range::or)
          .orElseThrow();
    } else if (Sizes.isSize(number)) {
      return Sizes.of(number.last(), depth - 1);
    }
    return switch (number.arguments().size()) {
      case 1 -> ofUnary(number, depth - 1);
      case 2 -> ofBinary(number, depth - 1);
      case 3 -> number.is("Basics.clamp", 3) ? ofClamp(number, depth - 1) : Range.ANY;
      default -> Range.ANY;
    };
  }

  private static Range ofUnary(Term call, int depth) {
    return switch (call.standardName()) {
      case "Basics.negate" -> of(call.last(), depth).negated();
      case "Basics.toFloat" -> of(call.last(), depth);
      case "Basics.abs" -> {
        Range inner = of(call.last(), depth);
        yield inner.max(inner.negated()).max(Range.exactly(0));
      }
      default -> Range.ANY;
    };
  }

  private static Range ofBinary(Term call, int depth) {
    BinaryOperator<Range> operation =
        switch (call.standardName()) {
          case "+" -> Range::plus;
          case "-" -> Range::minus;
          case "*" -> Range::times;
          case "/" -> Bounds::quotient;
          case "Basics.min" -> Range::min;
          case "Basics.max" -> Range::max;
          case "Basics.modBy" ->
              (divisor, any) ->
                  divisor.low() >= 1 ? Range.between(0, divisor.high() - 1) : Range.ANY;
          default -> null;
        };
    return operation == null
        ? Range.ANY
        : operation.apply(of(call.part(1), depth), of(call.last(), depth));
  }

  /** The result is one of the limits or lies between them. Elm's comparisons make NaN a limit. */
  private static Range ofClamp(Term call, int depth) {
    return of(call.part(1), depth).or(of(call.part(2), depth));
  }

  private static Range quotient(Range dividend, Range divisor) {
    boolean isKnown =
        dividend.isExact()
            && divisor.isExact()
            && divisor.low() != 0
            && !dividend.mayBeNaN()
            && !divisor.mayBeNaN();
    return isKnown ? Range.exactly(dividend.low() / divisor.low()) : Range.ANY;
  }
}
