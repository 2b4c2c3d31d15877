package dev.elmfix.rules.simplify;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the variables of a pattern stand for, as a linked list: adding one leaves the old bindings
 * as they are.
 */
record Bindings(String name, @Nullable Term value, boolean isLifted, @Nullable Bindings earlier) {
  static final Bindings NONE = new Bindings("", null, false, null);

  Bindings with(String variable, Term term) {
    return new Bindings(variable, term, false, this);
  }

  /** Binds code that a lambda kept from running until it was called. */
  Bindings withLifted(String variable, Term term) {
    return new Bindings(variable, term, true, this);
  }

  @Nullable Term get(String variable) {
    for (Bindings link = this; link != null; link = link.earlier) {
      if (link.name.equals(variable)) {
        return link.value;
      }
    }
    return null;
  }

  List<Term> lifted() {
    List<Term> lifted = new ArrayList<>();
    for (Bindings link = this; link != null; link = link.earlier) {
      if (link.isLifted && link.value != null) {
        lifted.add(link.value);
      }
    }
    return lifted;
  }
}
