package dev.elmfix.match;

import org.jspecify.annotations.Nullable;

/**
 * What the variables of a pattern stand for, as a linked list: adding one leaves the old bindings
 * as they are.
 */
public record Bindings(String name, @Nullable Term value, @Nullable Bindings earlier) {
  public static final Bindings NONE = new Bindings("", null, null);

  public Bindings with(String variable, Term term) {
    return new Bindings(variable, term, this);
  }

  /** Whether a variable stands for this very occurrence of a term. */
  boolean holds(Term term) {
    return (value != null && Functions.isSame(value, term))
        || (earlier != null && earlier.holds(term));
  }

  @Nullable Term get(String variable) {
    for (Bindings link = this; link != null; link = link.earlier) {
      if (link.name.equals(variable)) {
        return link.value;
      }
    }
    return null;
  }
}
