package dev.elmfix.rules.unused.definitions;

import dev.elmfix.edit.TopLevelEdits;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Header;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The part of NoUnused.Variables that looks at top-level declarations. */
public final class UnusedDeclarations {
  private UnusedDeclarations() {}

  public static void check(ResolvedModule module, Findings findings) {
    Header header = module.syntax().header().orElse(null);
    if (header == null || header.exposing().isEverything() || module.module().isUsedByRuntime()) {
      return;
    }
    ModuleInterface exposed = module.module().exposed();
    Predicate<Declaration> isExposed =
        declaration ->
            exposed.values().contains(declaration.name().text())
                || exposed.types().containsKey(declaration.name().text());
    for (UnusedGroup unused : unusedGroups(module, isExposed)) {
      List<Declaration> group = numbered(module, unused.members());
      List<String> names = group.stream().map(declaration -> declaration.name().text()).toList();
      Optional<Fix> fix =
          TopLevelEdits.removeDeclarations(module, numbered(module, unused.removed())).map(Fix::of);
      for (Declaration declaration : group) {
        findings
            .add(module, declaration.name(), TopLevel.describe(declaration) + " is never used")
            .subject("top level")
            .details(
                group.size() > 1
                    ? Words.names(names, 4) + " use only each other, and nothing else uses them."
                    : "It is not exposed, and nothing else in this module uses it.",
                "Remove it, or use or expose it if that was the plan.")
            .about(Symbol.of(module.module(), declaration))
            .fix(fix);
      }
    }
  }

  /** A {@code main} and the ports count as needed too. */
  public static List<UnusedGroup> unusedGroups(
      ResolvedModule module, Predicate<Declaration> isNeeded) {
    Predicate<Declaration> isKept =
        isNeeded
            .or(one -> one instanceof Declaration.Port || one.name().text().equals("main"))
            .or(one -> isInBrokenText(module, one));
    DefinitionGraph<Declaration> graph = DefinitionGraph.of(module);
    return UnusedGroup.in(graph, index -> isKept.test(graph.definitions().get(index)));
  }

  private static boolean isInBrokenText(ResolvedModule module, Declaration declaration) {
    return !module.inBrokenText().isEmpty()
        && Symbol.allOf(module.module(), declaration).stream()
            .anyMatch(module.inBrokenText()::contains);
  }

  public static List<Declaration> numbered(ResolvedModule module, List<Integer> numbers) {
    return numbers.stream().map(module.syntax().declarations()::get).toList();
  }
}
