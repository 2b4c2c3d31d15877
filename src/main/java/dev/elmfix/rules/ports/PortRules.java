package dev.elmfix.rules.ports;

import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import org.jspecify.annotations.Nullable;

/** Makes the rules on ports. */
public final class PortRules {
  private PortRules() {}

  public static @Nullable Rule make(String name) {
    return switch (name) {
      case "NoDuplicatePorts" -> new DuplicatePorts();
      case "NoUnsafePorts" -> new UnsafePorts(Option.Values.NONE);
      default -> null;
    };
  }
}
