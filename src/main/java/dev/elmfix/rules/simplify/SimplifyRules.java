package dev.elmfix.rules.simplify;

import dev.elmfix.lint.Rule;
import java.util.List;

/** The rules of this family. */
public final class SimplifyRules {
  private SimplifyRules() {}

  public static List<Rule> all() {
    return List.of(new Simplify());
  }
}
