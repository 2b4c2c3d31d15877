package dev.elmfix.rules.complexity;

import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import org.jspecify.annotations.Nullable;

/** Makes the rules on recursion and complexity. */
public final class ComplexityRules {
  private ComplexityRules() {}

  public static @Nullable Rule make(String name) {
    return switch (name) {
      case "NoUnoptimizedRecursion" -> new UnoptimizedRecursion(Option.Values.NONE);
      case "CognitiveComplexity" -> new CognitiveComplexity(Option.Values.NONE);
      default -> null;
    };
  }
}
