package dev.elmfix.rules.unused;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.frameworks.ScriptMentions;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reports modules that no entry point reaches. */
public final class UnusedModules implements ProjectRule {
  public static final String NAME = "NoUnused.Modules";

  @Override
  public Topic topic() {
    return Topic.UNUSED_MODULES;
  }

  @Override
  public Description description() {
    return new Description(
        NAME,
        "Finds modules that no entry point of any project reaches, chains and cycles included.",
        """
        A module that nothing runs is still read, searched and kept compiling. Entry points are \
        every `main`, a package's exposed modules, tests, `ReviewConfig`, what Lamdera, Elm Land, \
        elm-pages and elm-spa call, and `entryPoints` in elm-fix.json. Nothing else is reported \
        inside an unused module.""",
        "Deletes the file. That is unsafe if its path or name stands in a script or build file, or"
            + " if such a module imports it.",
        """
        module Page.Old exposing (title)
        title = "Old"

        module Main exposing (main)
        main = "Nothing imports Page.Old"
        """,
        "-- src/Page/Old.elm is deleted");
  }

  @Override
  public boolean reportsInUnusedModules() {
    return true;
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    ImportGraph graph = codebase.workspace().graph();
    List<ElmModule> unused = new ArrayList<>();
    for (ResolvedModule resolved : codebase.editableModules()) {
      if (!graph.isReached(resolved.module())) {
        unused.add(resolved.module());
      }
    }
    if (unused.isEmpty()) {
      return;
    }
    ScriptMentions mentions = new ScriptMentions(codebase.workspace());
    Map<ElmModule, String> needs = neededByScripts(unused, mentions, graph);
    for (ElmModule module : unused) {
      String need = needs.get(module);
      Fix deletion = Fix.delete(module);
      if (need != null) {
        deletion = deletion.unsafe(need);
      } else if (!mentions.isComplete()) {
        deletion = deletion.unsafe("There are too many scripts to read, and one may name it.");
      }
      findings
          .add(
              Place.in(module, module.nameSpan()),
              "",
              "Module `" + module.name() + "` is never used")
          .subject("module")
          .details(
              need == null ? whyUnreached(graph, module) : "No entry point reaches it. " + need,
              "Delete the file, or import it where it is needed. If something outside Elm uses it, add it to `entryPoints` in elm-fix.json.")
          .fix(module.isLinked() ? Optional.empty() : Optional.of(deletion));
    }
  }

  /** Why a script may need a module: it names the module, or one that imports it. */
  private static Map<ElmModule, String> neededByScripts(
      List<ElmModule> unused, ScriptMentions mentions, ImportGraph graph) {
    Map<ElmModule, String> needs = new HashMap<>();
    for (ElmModule named : unused) {
      String script = mentions.scriptNaming(named).orElse(null);
      if (script == null) {
        continue;
      }
      needs.put(named, "`" + script + "` names it, and may break without it.");
      String indirect = "`" + script + "` names `" + named.name() + "`, which needs it to compile.";
      graph.withImports(List.of(named)).forEach(module -> needs.putIfAbsent(module, indirect));
    }
    return needs;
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
