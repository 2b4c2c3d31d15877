package dev.elmfix.rules.unused;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.rule.Description;
import dev.elmfix.rule.Findings;
import dev.elmfix.rule.Fix;
import dev.elmfix.rule.Place;
import dev.elmfix.rule.ProjectRule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Words;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reports modules that no entry point reaches. */
public final class UnusedModules implements ProjectRule {
  public static final String NAME = "NoUnused.Modules";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Description description() {
    return new Description(
        "Finds modules that no entry point of any project reaches, chains and cycles included.",
        """
        A module that nothing runs is still read, searched and kept compiling. Entry points are \
        every `main`, a package's exposed modules, tests, `ReviewConfig`, what Lamdera, Elm Land, \
        elm-pages and elm-spa call, and `entryPoints` in elm-fix.json. Nothing else is reported \
        inside an unused module.""",
        "Deletes the file.",
        """
        -- src/Page/Old.elm, which nothing imports
        module Page.Old exposing (view)""",
        "-- src/Page/Old.elm is deleted");
  }

  @Override
  public boolean isRecommended() {
    return true;
  }

  @Override
  public boolean reportsInUnusedModules() {
    return true;
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    ImportGraph graph = codebase.workspace().graph();
    for (ResolvedModule resolved : codebase.editableModules()) {
      ElmModule module = resolved.module();
      if (!graph.isReached(module)) {
        findings
            .add(
                Place.in(module, module.nameSpan()),
                "",
                "Module `" + module.name() + "` is never used")
            .subject("module")
            .details(
                whyUnreached(graph, module),
                "Delete the file, or import it where it is needed. If something outside Elm uses it, add it to `entryPoints` in elm-fix.json.")
            .fix(module.isLinked() ? Optional.empty() : Optional.of(Fix.delete(module)));
      }
    }
  }

  private static String whyUnreached(ImportGraph graph, ElmModule module) {
    Set<String> importers = new TreeSet<>();
    for (ImportGraph.Edge edge : graph.importersOf(module)) {
      importers.add(edge.from().name());
    }
    return importers.isEmpty()
        ? "Nothing imports it and it is not an entry point, so its code never runs."
        : "It is imported only by "
            + Words.names(importers, 3)
            + ", which no entry point of its project reaches either.";
  }
}
