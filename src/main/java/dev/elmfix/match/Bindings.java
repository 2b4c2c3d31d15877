package dev.elmfix.match;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the variables of a pattern stand for, as a linked list: adding one leaves the old bindings
 * as they are.
 */
public record Bindings(
    String name, @Nullable Term value, boolean isLifted, @Nullable Bindings earlier) {
  public static final Bindings NONE = new Bindings("", null, false, null);

  public Bindings with(String variable, Term term) {
    return new Bindings(variable, term, false, this);
  }

  /** Binds code from inside a lambda, which may run earlier once the replacement lifts it out. */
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
