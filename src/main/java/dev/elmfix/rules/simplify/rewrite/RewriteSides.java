package dev.elmfix.rules.simplify.rewrite;

import dev.elmfix.match.Functions;
import dev.elmfix.match.PatternReader;
import dev.elmfix.match.Search;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.syntax.SyntaxException;
import java.util.HashSet;
import java.util.LinkedHashSet;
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
  private static final Term INPUT = Term.of(Kind.VARIABLE, "(input)", List.of(), null);

  static RewriteSides read(String match, Optional<String> replace) {
    Term pattern = side(MATCH, match);
    Term replacement = replace.isPresent() ? side(REPLACE, replace.get()) : null;
    Set<String> variables = freeVariables(pattern, new HashSet<>());
    checkVariables(MATCH, pattern, variables);
    if (replacement != null) {
      checkVariables(REPLACE, replacement, variables);
    }
    if (pattern.kind == Kind.COMPOSE) {
      pattern = Functions.apply(pattern, INPUT);
      replacement = replacement == null ? null : Functions.apply(replacement, INPUT);
    }
    if (pattern.head().kind == Kind.VARIABLE) {
      throw new RewriteException(
          MATCH,
          "`"
              + pattern.head().text
              + "` is a variable, so this matches "
              + (pattern.kind == Kind.VARIABLE ? "every expression" : "every call")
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
        if (child.standsForItems() && part.kind != Kind.LIST) {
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

  /** The variables that no lambda binds, in order. The lambdas' parameters are added to a set. */
  private static Set<String> freeVariables(Term term, Set<String> parameters) {
    Set<String> free =
        new LinkedHashSet<>(term.kind == Kind.VARIABLE ? List.of(term.text) : List.of());
    for (Term part : term.parts) {
      free.addAll(freeVariables(part, parameters));
    }
    if (term.kind == Kind.LAMBDA) {
      Set<String> own = freeVariables(Term.of(Kind.TUPLE, term.allButLast()), parameters);
      parameters.addAll(own);
      free.removeAll(own);
    }
    return free;
  }

  private static void checkVariables(String key, Term side, Set<String> variables) {
    Set<String> parameters = new TreeSet<>();
    for (String name : freeVariables(side, parameters)) {
      if (!variables.contains(name)) {
        throw new RewriteException(
            key,
            "`"
                + name
                + "` is not a variable of `match`. If it is a function, write it with the full name"
                + " of its module.");
      }
    }
    for (String name : parameters) {
      if (variables.contains(name)) {
        throw new RewriteException(
            key, "`" + name + "` is a variable of `match`, so a parameter needs another name.");
      }
    }
  }

  private static Term asCode(Term template) {
    if (template.kind == Kind.VARIABLE) {
      return Term.of(Kind.LOCAL, template.text, List.of(), null);
    }
    return template.with(template.parts.stream().map(RewriteSides::asCode).toList());
  }
}
