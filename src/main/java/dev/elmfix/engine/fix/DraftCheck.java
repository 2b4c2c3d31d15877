package dev.elmfix.engine.fix;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** In a draft a syntax error stops no parser, so fixes are held to leaving each one as it was. */
final class DraftCheck {
  private DraftCheck() {}

  /** For each file whose half-typed text is not the same, or means something else, the fault. */
  static Map<String, String> faults(Codebase before, Codebase after) {
    Map<String, String> faults = new LinkedHashMap<>();
    for (ResolvedModule then : before.modules()) {
      String path = then.module().path();
      ResolvedModule now = after.module(path).orElse(null);
      if (!brokenTexts(then).equals(now == null ? List.of() : brokenTexts(now))) {
        faults.put(path, "it would make or change code that does not parse");
      } else if (now != null && !then.inBrokenText().equals(now.inBrokenText())) {
        faults.put(path, "a name in code that does not parse would mean something else");
      }
    }
    return faults;
  }

  private static List<String> brokenTexts(ResolvedModule module) {
    return module.syntax().broken().isEmpty()
        ? List.of()
        : module.syntax().broken().stream().map(module.text()::slice).toList();
  }
}
