package dev.elmfix.rules.unused;

import dev.elmfix.lint.Rule;
import org.jspecify.annotations.Nullable;

/** Makes the rules that find unused code. */
public final class UnusedRules {
  private UnusedRules() {}

  public static @Nullable Rule make(String name) {
    return switch (name) {
      case "NoUnused.Modules" -> new UnusedModules();
      case "NoUnused.Exports" -> new UnusedExports();
      case "NoUnused.CustomTypeConstructors" -> new UnusedConstructors();
      case "NoUnused.Ports" -> new UnusedPorts();
      case "NoUnused.RecordFields" -> new UnusedRecordFields(false);
      case "NoUnused.Parameters" -> new UnusedParameters();
      case "NoUnused.Patterns" -> new UnusedPatterns();
      case "NoUnused.Variables" -> new UnusedVariables();
      case "NoUnused.Dependencies" -> new UnusedDependencies();
      case "NoUnused.CustomTypeConstructorArgs" -> new UnusedConstructorArgs();
      default -> null;
    };
  }
}
