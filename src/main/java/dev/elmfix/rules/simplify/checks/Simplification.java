package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Term;
import dev.elmfix.syntax.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simplification that was found.
 *
 * @param at the word that the finding points at
 * @param message also the finding's subject, so rewording it changes the finding's identity
 * @param deciding the uses of standard functions whose types tell whether a Float is involved
 */
public record Simplification(
    Span at,
    String message,
    String why,
    Term replacement,
    @Nullable Hazard hazard,
    List<Term> deciding) {
  public static Simplification of(Span at, String message, String why, Term replacement) {
    return new Simplification(at, message, why, replacement, null, List.of());
  }

  /** A simplification that points at the function, operator or keyword of a site. */
  public static Simplification of(Term site, String message, String why, Term replacement) {
    return of(site.word(), message, why, replacement);
  }

  public Simplification unsafe(@Nullable Hazard reason, List<Term> functions) {
    return new Simplification(at, message, why, replacement, reason, functions);
  }
}
