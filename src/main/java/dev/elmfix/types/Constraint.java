package dev.elmfix.types;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a type variable may stand for. */
public enum Constraint {
  NONE,
  NUMBER,
  COMPARABLE,
  APPENDABLE,
  COMPAPPEND;

  private static final Constraint[] NAMED = {NUMBER, COMPARABLE, APPENDABLE, COMPAPPEND};

  private final String prefix = name().toLowerCase(Locale.ROOT);

  /** The start of the name decides, so {@code numberish} is a number. */
  public static Constraint of(String variable) {
    for (Constraint constraint : NAMED) {
      if (variable.startsWith(constraint.prefix)) {
        return constraint;
      }
    }
    return NONE;
  }

  /** Whether every type that meets this constraint meets the other. */
  public boolean implies(Constraint other) {
    return other == this
        || other == NONE
        || (other == COMPARABLE && (this == NUMBER || this == COMPAPPEND))
        || (other == APPENDABLE && this == COMPAPPEND);
  }

  /** The constraint of a variable that must meet both, if any type can. */
  @Nullable Constraint and(Constraint other) {
    if (implies(other)) {
      return this;
    } else if (other.implies(this)) {
      return other;
    }
    return this == NUMBER || other == NUMBER ? null : COMPAPPEND;
  }

  String prefix() {
    return prefix;
  }
}
