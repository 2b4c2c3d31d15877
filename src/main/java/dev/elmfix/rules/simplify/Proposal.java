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
    return of(wordOf(site), message, why, replacement);
  }

  Proposal unsafe(@Nullable Hazard reason) {
    return new Proposal(at, message, why, replacement, reason);
  }

  static Span wordOf(Term site) {
    Term head = site.lastCalled();
    String keyword =
        switch (head.kind) {
          case IF -> "if";
          case CASE -> "case";
          case LET -> "let";
          default -> "";
        };
    if (!keyword.isEmpty()) {
      int start = head.expr().span().start();
      return new Span(start, start + keyword.length());
    }
    return head.source != null ? head.span() : (site.source == null ? site.last() : site).span();
  }
}
