package dev.elmfix.rules.change;

import dev.elmfix.lint.Rule;
import org.jspecify.annotations.Nullable;

/** Makes the rules that compare base and head. */
public final class ChangeRules {
  private ChangeRules() {}

  public static @Nullable Rule make(String name) {
    return switch (name) {
      case "Change.VariantInWildcard" -> new VariantInWildcard();
      case "Change.VariantNotBuilt" -> new VariantNotBuilt();
      case "Change.FieldNotReset" -> new FieldNotReset();
      case "Change.BreakingApi" -> new BreakingApi();
      default -> null;
    };
  }
}
