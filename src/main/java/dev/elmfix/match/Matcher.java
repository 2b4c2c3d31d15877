package dev.elmfix.match;

import dev.elmfix.match.Term.Kind;
import dev.elmfix.match.Term.Notation;
import dev.elmfix.support.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds every way in which a pattern fits a term. Functions are compared by what they do to an
 * argument, so {@code identity} fits {@code \x -> x} and {@code \x -> Just (f x)} fits {@code g >>
 * Just}.
 */
public final class Matcher {
  private static final Matcher OUTSIDE_LAMBDAS = new Matcher(List.of(), false);
  private static final Matcher IN_STANDARD_CALL = new Matcher(List.of(), true);

  /** The parameters of the functions that the match has entered. */
  private final List<Term> parameters;

  /** Whether {@code [ a ]} fits branches that each give a list of one item. */
  private final boolean unwrapsLists;

  private Matcher(List<Term> parameters, boolean unwrapsLists) {
    this.unwrapsLists = unwrapsLists;
    this.parameters = parameters;
  }

  /**
   * Matches a whole pattern at a place in the code.
   *
   * @param site a term, or the steps of a composition, of which the last must fit the pattern's
   *     head
   * @param partially whether a call may lack arguments that the pattern has
   */
  public static List<Match> at(Term pattern, Term site, boolean partially) {
    if (!mayBeFunction(pattern)) {
      return site.kind == pattern.kind
          ? Match.all(
              site, OUTSIDE_LAMBDAS.match(pattern, site, Bindings.NONE), List.of(), List.of())
          : List.of();
    }
    if (plainlyDiffer(pattern, site)) {
      return List.of();
    }
    int wanted = Math.max(pattern.parts.size() - 1, 0);
    List<Term> missing = List.of();
    Term call = site;
    if (site.kind == Kind.COMPOSE) {
      missing = List.of(Term.fresh("value", site.notation));
      call = Functions.apply(site, missing);
    }
    if (call.arguments().size() < wanted && partially) {
      List<Term> more = new ArrayList<>();
      for (Term argument : pattern.parts.subList(call.arguments().size() + 1, wanted + 1)) {
        more.add(
            Term.fresh(argument.kind == Kind.VARIABLE ? argument.text : "value", Notation.FORWARD));
      }
      call = Functions.call(call, more);
      missing = Lists.concat(missing, more);
    }
    List<Term> arguments = call.arguments();
    if (arguments.size() < wanted || (!partially && !missing.isEmpty())) {
      return List.of();
    }
    List<Term> extra = arguments.subList(wanted, arguments.size());
    Term fitted =
        extra.isEmpty() ? call : Functions.call(call.head(), arguments.subList(0, wanted));
    Matcher matcher =
        pattern.head().isOperator() || pattern.standardName().isEmpty()
            ? OUTSIDE_LAMBDAS
            : IN_STANDARD_CALL;
    return Match.all(site, matcher.alike(pattern, fitted, Bindings.NONE), missing, extra);
  }

  /** Turns most calls away by a look at their arguments, before anything is allocated. */
  private static boolean plainlyDiffer(Term pattern, Term site) {
    if (site.kind != Kind.APPLY || commutes(pattern)) {
      return false;
    }
    for (int index = 1; index < Math.min(pattern.parts.size(), site.parts.size()); index++) {
      Term wanted = pattern.part(index);
      Term given = site.part(index);
      boolean isData = wanted.isLiteral() || wanted.kind == Kind.LIST;
      if ((isData
              && given.kind != wanted.kind
              && given.head().kind != Kind.COMPOSE
              && !Branches.isBranching(given)
              && given.items() == null)
          || (wanted.head().kind == Kind.GLOBAL && given.kind == Kind.LOCAL)) {
        return true;
      }
    }
    return false;
  }

  private static boolean commutes(Term pattern) {
    return pattern.is("==", 2) || pattern.is("/=", 2);
  }

  private List<Bindings> match(Term pattern, Term term, Bindings known) {
    if (pattern.kind == Kind.VARIABLE) {
      return variable(pattern.text, term, known);
    } else if (pattern.head().kind == Kind.VARIABLE) {
      return calledVariable(pattern, term, known);
    } else if (term.head().kind == Kind.COMPOSE && term.kind == Kind.APPLY) {
      return match(pattern, Functions.apply(term.head(), term.arguments()), known);
    } else if (Functions.isTransparent(pattern)
        || (Functions.isTransparent(term) && mayBeFunction(pattern))) {
      return functions(pattern, term, known);
    } else if (Branches.isBranching(term) && term.kind != pattern.kind) {
      Term inside = Branches.unwrap(pattern, term, unwrapsLists);
      return inside == null ? List.of() : match(pattern.last(), inside, known);
    }
    return alike(pattern, term, known);
  }

  private static boolean mayBeFunction(Term pattern) {
    return pattern.kind == Kind.GLOBAL
        || pattern.kind == Kind.APPLY
        || pattern.kind == Kind.ACCESSOR;
  }

  /** Matches a term that has the same kind and number of parts as the pattern. */
  private List<Bindings> alike(Term pattern, Term term, Bindings known) {
    if (pattern.kind == Kind.LIST) {
      List<Term> items = term.items();
      return items == null ? List.of() : items(pattern.parts, items, known);
    } else if (pattern.kind == Kind.TUPLE && term.is("Tuple.pair", 2)) {
      return pairwise(pattern.parts, term.arguments(), known);
    } else if (pattern.kind != term.kind || pattern.parts.size() != term.parts.size()) {
      return List.of();
    } else if (pattern.parts.isEmpty()) {
      boolean fromRightPackage = pattern.standardName().isEmpty() || !term.standardName().isEmpty();
      return pattern.equals(term) && fromRightPackage ? List.of(known) : List.of();
    } else if (pattern.kind == Kind.RECORD || pattern.kind == Kind.UPDATE) {
      return pairwise(byName(pattern.parts), byName(term.parts), known);
    } else if (!pattern.text.equals(term.text)) {
      return List.of();
    }
    List<Bindings> found = pairwise(pattern.parts, term.parts, known);
    if (commutes(pattern)) {
      List<Term> swapped = List.of(term.part(0), term.part(2), term.part(1));
      return Lists.concat(found, pairwise(pattern.parts, swapped, known));
    }
    return found;
  }

  private static List<Term> byName(List<Term> fields) {
    List<Term> sorted = new ArrayList<>(fields);
    sorted.sort(Comparator.comparing(field -> field.kind == Kind.FIELD ? field.text : ""));
    return sorted;
  }

  private List<Bindings> pairwise(List<Term> patterns, List<Term> terms, Bindings known) {
    if (patterns.size() != terms.size()) {
      return List.of();
    }
    List<Bindings> found = List.of(known);
    for (int index = 0; index < patterns.size() && !found.isEmpty(); index++) {
      List<Bindings> longer = List.of();
      for (int way = 0; way < found.size(); way++) {
        longer = Lists.concat(longer, match(patterns.get(index), terms.get(index), found.get(way)));
      }
      found = longer;
    }
    return found;
  }

  /** Matches a list's items. Variables such as {@code xs_} take the fewest items that fit. */
  private List<Bindings> items(List<Term> patterns, List<Term> terms, Bindings known) {
    int run = 0;
    while (run < patterns.size() && !patterns.get(run).standsForItems()) {
      run++;
    }
    if (run == patterns.size() || run > terms.size()) {
      return pairwise(patterns, terms, known);
    }
    List<Term> later = patterns.subList(run + 1, patterns.size());
    for (Bindings before : pairwise(patterns.subList(0, run), terms.subList(0, run), known)) {
      for (int end = later.isEmpty() ? terms.size() : run; end <= terms.size(); end++) {
        Term taken = Term.of(Kind.LIST, terms.subList(run, end));
        for (Bindings with : variable(patterns.get(run).text, taken, before)) {
          List<Bindings> found = items(later, terms.subList(end, terms.size()), with);
          if (!found.isEmpty()) {
            return found;
          }
        }
      }
    }
    return List.of();
  }

  private List<Bindings> variable(String name, Term term, Bindings known) {
    Term bound = known.get(name);
    if (bound != null) {
      return bound.equals(term) ? List.of(known) : List.of();
    }

    for (Term parameter : parameters) {
      if (Functions.mentions(term, parameter)) {
        return List.of();
      }
    }
    return List.of(known.with(name, term));
  }

  /** Matches {@code f x}. If x is a parameter, any code fits, and f is that code as a function. */
  private List<Bindings> calledVariable(Term pattern, Term term, Bindings known) {
    List<Term> given = new ArrayList<>();
    List<Term> others = new ArrayList<>(parameters);
    for (Term argument : pattern.arguments()) {
      Term value = argument.kind == Kind.VARIABLE ? known.get(argument.text) : argument;
      if (value != null && others.removeIf(parameter -> Functions.isSame(parameter, value))) {
        given.add(value);
      }
    }
    int count = pattern.arguments().size();
    String name = pattern.head().text;
    if (given.size() == count && known.get(name) == null) {
      for (Term other : others) {
        if (Functions.mentions(term, other)) {
          return List.of();
        }
      }
      return List.of(known.with(name, Functions.abstraction(given, term)));
    }
    int kept = term.arguments().size() - count;
    if (kept < 0) {
      return List.of();
    }
    Term function = Functions.call(term.head(), term.arguments().subList(0, kept));
    List<Term> rest = term.arguments().subList(kept, kept + count);
    return pairwise(pattern.parts, Lists.concat(List.of(function), rest), known);
  }

  /** Gives both functions the same argument, and matches the results. */
  private List<Bindings> functions(Term pattern, Term term, Bindings known) {
    Term wanted = pattern.kind == Kind.LAMBDA ? pattern.part(0) : null;
    Term argument =
        term.kind == Kind.LAMBDA
            ? term.part(0)
            : Term.fresh(
                wanted != null && wanted.kind == Kind.VARIABLE ? wanted.text : "value",
                term.kind == Kind.COMPOSE ? term.notation : Notation.FORWARD);
    List<Term> entered = new ArrayList<>(parameters);
    Bindings inside = known;
    if (wanted == null) {
      entered.add(argument);
    } else {
      inside = parameter(wanted, argument, known, entered);
    }
    Term result = Functions.apply(pattern, wanted == null ? argument : wanted);
    return inside == null
        ? List.of()
        : new Matcher(entered, true).match(result, Functions.apply(term, argument), inside);
  }

  private static @Nullable Bindings parameter(
      Term pattern, Term parameter, Bindings known, List<Term> entered) {
    if (pattern.kind != Kind.TUPLE) {
      entered.add(parameter);
      return pattern.kind == Kind.VARIABLE ? known.with(pattern.text, parameter) : known;
    } else if (parameter.kind != Kind.TUPLE || parameter.parts.size() != pattern.parts.size()) {
      return pattern.parts.isEmpty() && parameter.kind == Kind.WILDCARD ? known : null;
    }
    Bindings all = known;
    for (int index = 0; index < pattern.parts.size() && all != null; index++) {
      all = parameter(pattern.part(index), parameter.part(index), all, entered);
    }
    return all;
  }
}
