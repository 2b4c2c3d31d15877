package dev.elmfix.rules.unused;

import dev.elmfix.edit.TopLevelEdits;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The part of NoUnused.Variables that looks at top-level declarations. */
final class UnusedDeclarations {
  private UnusedDeclarations() {}

  static void check(ResolvedModule module, Findings findings) {
    Header header = module.syntax().header().orElse(null);
    if (header == null || header.exposing().isEverything() || module.module().isUsedByRuntime()) {
      return;
    }
    ModuleInterface exposed = module.module().exposed();
    Predicate<Declaration> isExposed =
        declaration ->
            exposed.values().contains(declaration.name().text())
                || exposed.types().containsKey(declaration.name().text());
    for (UseGraph.Group<Declaration> unused : unusedGroups(module, isExposed)) {
      List<Declaration> group = unused.members();
      List<String> names = new ArrayList<>();
      for (Declaration declaration : group) {
        names.add(declaration.name().text());
      }
      Optional<Fix> fix = TopLevelEdits.removeDeclarations(module, unused.removed()).map(Fix::of);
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

  /** See {@link UseGraph#unusedGroups}. A {@code main} and the ports count as used. */
  static List<UseGraph.Group<Declaration>> unusedGroups(
      ResolvedModule module, Predicate<Declaration> isNeeded) {
    List<Declaration> declarations = module.syntax().declarations();
    UseGraph graph = new UseGraph(declarations.size());
    for (int index = 0; index < declarations.size(); index++) {
      Declaration declaration = declarations.get(index);
      if (declaration instanceof Declaration.Port
          || declaration.name().text().equals("main")
          || isNeeded.test(declaration)) {
        graph.addRoot(index);
        continue;
      }
      for (Symbol symbol : TopLevel.symbolsOf(module.module(), declaration)) {
        for (Use use : module.usesOf(symbol)) {
          graph.addUse(SyntaxTree.firstFrom(declarations, use.owner().span().start()), index);
        }
      }
    }
    return graph.unusedGroups().stream().map(group -> group.map(declarations::get)).toList();
  }
}
