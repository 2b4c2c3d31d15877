package dev.elmfix.rules.style;

import dev.elmfix.rule.Rule;
import java.util.List;

/** The rules of this family. */
public final class StyleRules {
  private StyleRules() {}

  /** The rules whose findings do not compile, and so are fixed first. */
  public static List<Rule> repairs() {
    return List.of();
  }

  public static List<Rule> all() {
    return List.of();
  }
}
