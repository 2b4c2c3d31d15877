package dev.elmfix.rules.architecture;

import dev.elmfix.lint.Rule;
import org.jspecify.annotations.Nullable;

/** Makes the rules on The Elm Architecture. */
public final class ArchitectureRules {
  private ArchitectureRules() {}

  public static @Nullable Rule make(String name) {
    return switch (name) {
      case "NoRecursiveUpdate" -> new RecursiveUpdate();
      case "NoMissingSubscriptionsCall" -> new MissingSubscriptionsCall();
      case "NoUselessSubscriptions" -> new UselessSubscriptions();
      default -> null;
    };
  }
}
