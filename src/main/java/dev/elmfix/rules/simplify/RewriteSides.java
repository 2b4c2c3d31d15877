package dev.elmfix.rules.simplify;

import dev.elmfix.rules.simplify.Term.Kind;
import dev.elmfix.syntax.SyntaxException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The pattern and the replacement of a team's rewrite, checked to make sense. */
record RewriteSides(Term pattern, @Nullable Term replacement) {
  private static final String MATCH = "match";
  private static final String REPLACE = "replace";

  /** The argument that a composition is given; no pattern can spell this name. */
  private static final Term INPUT = Term.of(Kind.HOLE, "(input)", List.of(), null);

  static RewriteSides read(String match, Optional<String> replace) {
    Term pattern = side(MATCH, match);
    Term replacement = replace.isPresent() ? side(REPLACE, replace.get()) : null;
    Set<String> variables = new HashSet<>();
    collect(pattern, Set.of(), variables);
    checkBound(MATCH, pattern, Set.of(), variables);
    if (replacement != null) {
      checkBound(REPLACE, replacement, Set.of(), variables);
    }
    if (pattern.kind == Kind.COMPOSE) {
      pattern = Functions.apply(pattern, INPUT);
      replacement = replacement == null ? null : Functions.apply(replacement, INPUT);
    }
    if (pattern.head().kind == Kind.HOLE) {
      throw new RewriteException(
          MATCH,
          "`"
              + pattern.head().text
              + "` is a variable, so this matches "
              + (pattern.kind == Kind.HOLE ? "every expression" : "every call")
              + ". Write a function with the full name of its module, as in `List.map`.");
    }
    if (replacement != null && !Search.in(asCode(replacement), pattern).isEmpty()) {
      throw new RewriteException(
          REPLACE, "The replacement fits `match` again, so rewriting would never end.");
    }
    return new RewriteSides(pattern, replacement);
  }

  private static Term side(String key, String text) {
    Term term;
    try {
      term = PatternReader.parse(text);
    } catch (SyntaxException e) {
      throw new RewriteException(key, "This is not an Elm expression. " + e.reason());
    } catch (IllegalArgumentException e) {
      throw new RewriteException(key, String.valueOf(e.getMessage()));
    }
    for (Term part : Term.of(Kind.TUPLE, List.of(term)).flattened()) {
      if (part.kind == Kind.CASE || part.kind == Kind.LET) {
        throw new RewriteException(key, "A rewrite cannot hold a `case` or a `let`.");
      } else if (part.kind == Kind.OPAQUE) {
        throw new RewriteException(
            key,
            "A rewrite cannot hold a shader, or a parameter other than a name, a tuple or `_`.");
      }
      for (Term child : part.parts) {
        if (child.isRun() && part.kind != Kind.LIST) {
          throw new RewriteException(
              key,
              "`"
                  + child.text
                  + "` ends in `_`, so it stands for several items and belongs in a list.");
        }
      }
    }
    return term;
  }

  /** Collects the variables that no lambda binds. */
  private static void collect(Term term, Set<String> parameters, Set<String> free) {
    if (term.kind == Kind.HOLE && !parameters.contains(term.text)) {
      free.add(term.text);
    }
    Set<String> inside = withParameters(term, parameters);
    for (Term part : term.parts) {
      collect(part, inside, free);
    }
  }

  private static void checkBound(
      String key, Term term, Set<String> parameters, Set<String> variables) {
    if (term.kind == Kind.HOLE
        && !parameters.contains(term.text)
        && !variables.contains(term.text)) {
      throw new RewriteException(
          key,
          "`"
              + term.text
              + "` is not a variable of `match`. If it is a function, write it with the full name"
              + " of its module.");
    }
    Set<String> inside = withParameters(term, parameters);
    for (String parameter : inside) {
      if (variables.contains(parameter)) {
        throw new RewriteException(
            key,
            "`" + parameter + "` is a variable of `match`, so a parameter needs another name.");
      }
    }
    for (Term part : term.parts) {
      checkBound(key, part, inside, variables);
    }
  }

  private static Set<String> withParameters(Term term, Set<String> outer) {
    if (term.kind != Kind.LAMBDA) {
      return outer;
    }
    Set<String> all = new TreeSet<>(outer);
    for (Term name : Term.of(Kind.TUPLE, term.allButLast()).flattened()) {
      if (name.kind == Kind.HOLE) {
        all.add(name.text);
      }
    }
    return all;
  }

  private static Term asCode(Term template) {
    if (template.kind == Kind.HOLE) {
      return Term.of(Kind.LOCAL, template.text, List.of(), null);
    }
    return template.with(template.parts.stream().map(RewriteSides::asCode).toList());
  }
}
