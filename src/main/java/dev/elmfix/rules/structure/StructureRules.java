package dev.elmfix.rules.structure;

import dev.elmfix.lint.Rule;
import java.util.List;

/** The rules about how modules fit together. */
public final class StructureRules {
  private StructureRules() {}

  public static List<Rule> all() {
    return List.of(new ImportCycles(), new ForbiddenImports(List.of()), new StaleRecordSetters());
  }
}
