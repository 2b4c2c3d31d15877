package dev.elmfix.rules.simplify;

import dev.elmfix.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * A simplification that was found.
 *
 * @param at the word that the finding points at
 * @param message the same for every finding of its kind, since it is also the finding's subject
 */
record Proposal(Span at, String message, String why, Term replacement, @Nullable Hazard hazard) {
  static Proposal of(Span at, String message, String why, Term replacement) {
    return new Proposal(at, message, why, replacement, null);
  }

  /** A proposal that points at the function, operator or keyword of a site. */
  static Proposal of(Term site, String message, String why, Term replacement) {
    return of(site.word(), message, why, replacement);
  }

  Proposal unsafe(@Nullable Hazard reason) {
    return new Proposal(at, message, why, replacement, reason);
  }
}
