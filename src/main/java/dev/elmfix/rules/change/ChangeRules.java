package dev.elmfix.rules.change;

import dev.elmfix.rule.Rule;
import java.util.List;

/** The rules of this family. */
public final class ChangeRules {
  private ChangeRules() {}

  public static List<Rule> all() {
    return List.of();
  }
}
