package dev.elmfix.rules.order;

import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import org.jspecify.annotations.Nullable;

/** Makes the rules on order. */
public final class OrderRules {
  private OrderRules() {}

  public static @Nullable Rule make(String name) {
    return switch (name) {
      case "NoUnsortedCases" -> new UnsortedCases(Option.Values.NONE);
      case "NoUnsortedRecords" -> new UnsortedRecords(Option.Values.NONE);
      case "NoUnsortedLetDeclarations" -> new UnsortedLetDeclarations(Option.Values.NONE);
      case "NoUnsortedTopLevelDeclarations" -> new UnsortedTopLevelDeclarations(Option.Values.NONE);
      default -> null;
    };
  }
}
