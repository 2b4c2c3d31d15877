package dev.elmfix.rules.unused;

import dev.elmfix.lint.Rule;
import java.util.List;

/** The rules of this family, in the order of fixing. */
public final class UnusedRules {
  private UnusedRules() {}

  /** The rules that remove whole definitions, which other rules then need not fix. */
  public static List<Rule> definitions() {
    return List.of(
        new UnusedModules(), new UnusedExports(), new UnusedConstructors(), new UnusedPorts());
  }

  /** The rules that remove what any other fix may leave behind. */
  public static List<Rule> leftovers() {
    return List.of(
        new UnusedParameters(),
        new UnusedPatterns(),
        new UnusedVariables(),
        new UnusedDependencies(),
        new UnusedConstructorArgs());
  }
}
