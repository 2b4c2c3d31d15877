package dev.elmfix.rules.equality;

import dev.elmfix.lint.Rule;
import org.jspecify.annotations.Nullable;

/** The rules about what is compared. */
public final class EqualityRules {
  private EqualityRules() {}

  public static @Nullable Rule make(String name) {
    return switch (name) {
      case "NoFunctionEquality" -> new FunctionEquality();
      case "NoFloatEquality" -> new FloatEquality();
      default -> null;
    };
  }
}
