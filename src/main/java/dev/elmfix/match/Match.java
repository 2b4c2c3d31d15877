package dev.elmfix.match;

import static java.util.Objects.requireNonNull;

import dev.elmfix.match.Term.Kind;
import dev.elmfix.match.Term.Notation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a pattern fits.
 *
 * @param site the code that it fits
 * @param missing stand-ins for the arguments that the pattern has and the code lacks
 * @param extra the arguments that the code has beyond the pattern's
 */
public record Match(Term site, Bindings bindings, List<Term> missing, List<Term> extra) {
  static List<Match> all(Term site, List<Bindings> ways, List<Term> missing, List<Term> extra) {
    List<Match> matches = new ArrayList<>(ways.size());
    for (Bindings way : ways) {
      matches.add(new Match(site, way, missing, extra));
    }
    return matches;
  }

  /** What takes the matched code's place. */
  public Term result(Term replacement) {
    return Functions.abstraction(missing, applied(replacement));
  }

  /** The same, unless the missing arguments would call for a lambda, which is no simpler. */
  public @Nullable Term resultWithoutLambda(Term replacement) {
    Term result = applied(replacement);
    for (int index = missing.size() - 1; index >= 0 && result != null; index--) {
      result = Functions.pointFree(missing.get(index), result);
    }
    return result;
  }

  /** The uses of standard names that the pattern itself stands for, and none of its variables. */
  public List<Term> namesMatched() {
    List<Term> names = new ArrayList<>();
    List<Term> parts = new ArrayList<>(List.of(site));
    for (int index = 0; index < parts.size(); index++) {
      Term part = parts.get(index);
      if (!bindings.holds(part)) {
        parts.addAll(part.parts);
        if (part.kind == Kind.GLOBAL && !part.standardName().isEmpty()) {
          names.add(part);
        }
      }
    }
    return names;
  }

  /** A template with its variables filled in. */
  public Term fill(Term template) {
    return fill(template, bindings);
  }

  private Term applied(Term replacement) {
    return Functions.call(fill(replacement), extra);
  }

  private static Term fill(Term template, Bindings bindings) {
    if (template.kind == Kind.VARIABLE) {
      return requireNonNull(bindings.get(template.text));
    } else if (template.kind == Kind.LAMBDA) {
      return fillLambda(template, bindings);
    } else if (template.parts.isEmpty()) {
      return template;
    }
    List<Term> parts = new ArrayList<>();
    for (Term part : template.parts) {
      if (part.standsForItems() && template.kind == Kind.LIST) {
        parts.addAll(fill(part, bindings).parts);
      } else {
        parts.add(fill(part, bindings));
      }
    }
    return template.kind == Kind.APPLY && template.head().kind == Kind.VARIABLE
        ? Functions.apply(parts.get(0), parts.subList(1, parts.size()))
        : template.with(parts);
  }

  /** A parameter that the pattern has too keeps the name that the code gave it. */
  private static Term fillLambda(Term template, Bindings bindings) {
    Bindings inside = bindings;
    boolean allFromPattern = true;
    List<Term> parameters = new ArrayList<>();
    for (Term parameter : template.allButLast()) {
      for (Term name : parameter.flattened()) {
        if (name.kind == Kind.VARIABLE && bindings.get(name.text) == null) {
          inside = inside.with(name.text, Term.fresh(name.text, Notation.FORWARD));
          allFromPattern = false;
        }
      }
      parameters.add(fill(parameter, inside));
    }
    Term body = fill(template.last(), inside);

    return allFromPattern
        ? Functions.abstraction(parameters, body)
        : Functions.lambda(parameters, body);
  }
}
