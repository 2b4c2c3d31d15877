package dev.elmfix.rules.structure;

import dev.elmfix.rule.Rule;
import java.util.List;

/** The rules of this family. */
public final class StructureRules {
  private StructureRules() {}

  public static List<Rule> all() {
    return List.of();
  }
}
