package dev.elmfix.match;

import dev.elmfix.match.Term.Kind;
import dev.elmfix.match.Term.Notation;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies functions to terms, and makes functions of terms. */
public final class Functions {
  private Functions() {}

  public static Term call(Term function, List<Term> arguments) {
    return arguments.isEmpty() ? function : Term.of(Kind.APPLY, callParts(function, arguments));
  }

  /** The parts of a call, in which a call in the function's place is taken apart. */
  static List<Term> callParts(Term function, List<Term> arguments) {
    Notation notation = function.notation;
    boolean isCall =
        function.kind == Kind.APPLY && notation != Notation.INFIX && notation != Notation.DOT;
    return Lists.concat(isCall ? function.parts : List.of(function), arguments);
  }

  /** Calls a function, seeing through compositions, {@code identity} and {@code always}. */
  public static Term apply(Term function, Term argument) {
    if (function.kind == Kind.COMPOSE) {
      Term result = argument;
      for (Term step : function.parts) {
        result = apply(step, result);
      }
      return result;
    } else if (function.is("Basics.identity", 0)) {
      return argument;
    } else if (function.is("Basics.always", 1)) {
      return function.last();
    } else if (function.kind == Kind.LAMBDA && isSame(function.part(0), argument)) {
      return withoutFirstParameter(function);
    } else if (argument.kind == Kind.TUPLE && argument.parts.size() == 2) {
      if (function.is("Tuple.first", 0) || function.is("Tuple.second", 0)) {
        return argument.part(function.is("Tuple.first", 0) ? 0 : 1);
      }
    }
    return call(function, List.of(argument));
  }

  public static Term apply(Term function, List<Term> arguments) {
    Term result = function;
    for (Term argument : arguments) {
      result = apply(result, argument);
    }
    return result;
  }

  /** Whether {@link #apply} can look inside a function. */
  static boolean isTransparent(Term term) {
    return term.kind == Kind.LAMBDA
        || term.kind == Kind.COMPOSE
        || term.is("Basics.identity", 0)
        || term.is("Basics.always", 1);
  }

  private static Term withoutFirstParameter(Term lambda) {
    return lambda.parts.size() == 2
        ? lambda.last()
        : lambda.with(lambda.parts.subList(1, lambda.parts.size()));
  }

  /** The function from some parameters to a body, point-free in the new parameters if it can be. */
  static Term abstraction(List<Term> parameters, Term body) {
    Term result = body;
    for (int count = parameters.size(); count > 0; count--) {
      Term parameter = parameters.get(count - 1);
      Term shorter = parameter.kind == Kind.NEW_PARAMETER ? pointFree(parameter, result) : null;
      if (shorter == null) {
        return lambda(parameters.subList(0, count), result);
      }
      result = shorter;
    }
    return result;
  }

  public static Term lambda(List<Term> parameters, Term body) {
    List<Term> rest = body.kind == Kind.LAMBDA && body.source == null ? body.parts : List.of(body);
    return Term.of(Kind.LAMBDA, Lists.concat(parameters, rest));
  }

  /** The function from a fresh parameter to a body, if it can be written without a lambda. */
  public static @Nullable Term pointFree(Term parameter, Term body) {
    if (!mentions(body, parameter)) {
      return Term.call("Basics.always", body);
    }
    List<Term> steps = new ArrayList<>();
    for (Term rest = body; !rest.equals(parameter); rest = rest.last()) {
      Term step;
      if (rest.kind == Kind.LIST && rest.parts.size() == 1) {
        step = Term.standard("List.singleton");
      } else if (rest.kind == Kind.TUPLE && rest.parts.size() == 2) {
        step = Term.call("Tuple.pair", rest.part(0));
      } else if (rest.kind == Kind.APPLY && !rest.is("&&", 2) && !rest.is("||", 2)) {
        step = call(rest.head(), rest.parts.subList(1, rest.parts.size() - 1));
      } else {
        return null;
      }
      if (mentions(step, parameter)) {
        return null;
      }
      steps.add(step);
    }
    Collections.reverse(steps);
    return composition(steps, parameter.notation);
  }

  public static Term composition(List<Term> steps, Notation direction) {
    if (steps.size() < 2) {
      return steps.isEmpty() ? Term.standard("Basics.identity") : steps.get(0);
    }
    return Term.written(Kind.COMPOSE, steps, direction, null);
  }

  /** Whether a term uses anything that a parameter or pattern binds. */
  static boolean mentions(Term term, Term parameter) {
    if (parameter.kind == Kind.NEW_PARAMETER) {
      return hasFresh(term, parameter);
    }
    Set<String> names = namesBoundBy(parameter);
    return !names.isEmpty() && mentionsAny(term, names);
  }

  private static boolean mentionsAny(Term term, Set<String> localNames) {
    for (Term part : term.parts) {
      if (mentionsAny(part, localNames)) {
        return true;
      }
    }
    return term.kind == Kind.LOCAL && localNames.contains(term.text);
  }

  public static Set<String> namesBoundBy(Term parameter) {
    Set<String> names = new HashSet<>();
    if (parameter.source instanceof Pattern pattern) {
      for (Identifier name : pattern.bindings()) {
        names.add(name.text());
      }
    } else if (parameter.kind == Kind.LOCAL) {
      names.add(parameter.text);
    }
    return names;
  }

  /** Whether two terms are the same occurrence in the code, and not merely equal. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isSame(Term first, Term second) {
    return first == second;
  }

  private static boolean hasFresh(Term term, Term fresh) {
    if (term.source == null) {
      for (Term part : term.parts) {
        if (hasFresh(part, fresh)) {
          return true;
        }
      }
    }
    return term.equals(fresh);
  }
}
