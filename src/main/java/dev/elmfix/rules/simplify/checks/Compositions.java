package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Functions;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Simplifies compositions, and lambdas and operators that are called on the spot. */
public final class Compositions {
  private Compositions() {}

  static boolean isIdentity(Term function) {
    return function.is("Basics.identity", 0)
        || (function.kind == Kind.LAMBDA
            && function.parts.size() == 2
            && function.last().kind == Kind.LOCAL
            && function.part(0).equals(function.last()));
  }

  public static @Nullable Simplification ofChain(Term chain) {
    List<Term> kept = new ArrayList<>();
    Term needless = null;
    for (int index = chain.parts.size() - 1; index >= 0; index--) {
      Term step = chain.part(index);
      if (index > 0 && ignoresArgument(step)) {
        return Simplification.of(
            step.span(),
            "This step ignores what the steps before it produce",
            "They have no effect on the result. If that is intended, remove them.",
            Functions.composition(chain.parts.subList(index, chain.parts.size()), chain.notation));
      } else if (isIdentity(step)) {
        needless = step;
      } else {
        kept.add(step);
      }
    }
    Collections.reverse(kept);
    return needless == null
        ? null
        : Simplification.of(
            needless.span(),
            "This step of the composition does nothing",
            "It hands on its argument unchanged, so you can remove it.",
            Functions.composition(kept, chain.notation));
  }

  /** Tries a check of calls on two steps of a composition. */
  public static @Nullable Simplification ofSteps(
      Term steps, Function<Term, @Nullable Simplification> check) {
    Term first = steps.part(0);
    boolean isLambda = first.kind == Kind.LAMBDA && first.parts.size() == 2;
    Term parameter = Term.fresh("value", steps.notation);
    Term input = isLambda ? first.last() : Functions.call(first, List.of(parameter));
    Simplification found = check.apply(Functions.call(steps.last(), List.of(input)));
    if (found == null) {
      return null;
    }
    Term function =
        isLambda
            ? first.with(List.of(first.part(0), found.replacement()))
            : Functions.pointFree(parameter, found.replacement());
    return function == null
        ? null
        : new Simplification(
            found.at(), found.message(), found.why(), function, found.hazard(), found.deciding());
  }

  public static Simplification ofCalledChain(Term call) {
    return Simplification.of(
        ((Expr.Binary) call.head().expr()).operator().span(),
        "This composition gets its argument on the spot",
        "Calling the functions one after the other reads more plainly, and builds no function first.",
        Functions.call(
            Functions.apply(call.head(), call.part(1)), call.parts.subList(2, call.parts.size())));
  }

  public static @Nullable Simplification ofCalledLambda(Term call) {
    Term lambda = call.head();
    List<Term> arguments = new ArrayList<>(call.arguments());
    if (isIdentity(lambda)) {
      return Simplification.of(
          lambda.span(),
          "This lambda only returns its argument",
          "You can use the argument itself.",
          Functions.call(arguments.remove(0), arguments));
    }
    List<Term> parameters = new ArrayList<>(lambda.allButLast());
    for (int index = 0; index < Math.min(parameters.size(), arguments.size()); index++) {
      if (isUnnamed(parameters.get(index))) {
        Span at = parameters.remove(index).span();
        arguments.remove(index);
        Term rest =
            parameters.isEmpty() ? lambda.last() : Functions.lambda(parameters, lambda.last());
        return Simplification.of(
            at,
            "This lambda is given an argument that it ignores",
            "The argument has no effect on the result, so you can remove it and its parameter.",
            Functions.call(rest, arguments));
      }
    }
    return null;
  }

  public static @Nullable Simplification ofAlways(Term call) {
    if (call.parts.size() < 3) {
      return null;
    }
    return Simplification.of(
        call,
        "`always a b` can be written as `a`",
        "The second argument has no effect on the result.",
        Functions.call(call.part(1), call.parts.subList(3, call.parts.size())));
  }

  public static @Nullable Simplification ofPrefixOperator(Term call) {
    if (call.notation != Term.Notation.PLAIN || call.parts.size() != 3) {
      return null;
    }
    return Simplification.of(
        call,
        "`(" + call.head().text + ")` has both its arguments, so it can stand between them",
        "That is how readers expect to meet an operator.",
        call.with(call.parts));
  }

  private static boolean ignoresArgument(Term function) {
    return function.is("Basics.always", 1)
        || (function.kind == Kind.LAMBDA && isUnnamed(function.part(0)));
  }

  private static boolean isUnnamed(Term parameter) {
    return parameter.kind == Kind.WILDCARD
        || (parameter.kind == Kind.TUPLE && parameter.parts.isEmpty());
  }
}
