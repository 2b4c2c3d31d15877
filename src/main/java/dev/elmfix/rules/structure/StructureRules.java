package dev.elmfix.rules.structure;

import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the rules about how modules fit together. */
public final class StructureRules {
  private StructureRules() {}

  public static @Nullable Rule make(String name) {
    return switch (name) {
      case "NoImportCycle" -> new ImportCycles();
      case "ForbiddenImports" -> new ForbiddenImports(List.of());
      case "StaleRecordSetters" -> new StaleRecordSetters();
      case "NoModuleOnExposedNames" -> new ModuleOnExposedNames();
      case "NoInconsistentAliases" -> new InconsistentAliases(Option.Values.NONE);
      case "NoFunctionOutsideOfModules" -> new FunctionOutsideOfModules(Option.Values.NONE);
      default -> null;
    };
  }
}
