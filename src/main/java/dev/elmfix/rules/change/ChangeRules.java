package dev.elmfix.rules.change;

import dev.elmfix.lint.Rule;
import java.util.List;

/** The rules that compare base and head. */
public final class ChangeRules {
  private ChangeRules() {}

  public static List<Rule> all() {
    return List.of(new VariantInWildcard(), new VariantNotBuilt(), new FieldNotReset());
  }
}
