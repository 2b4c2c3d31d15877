package dev.elmfix.rules.structure.imports;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Place;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph.Edge;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.support.Components;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Imports as one project resolves them. The workspace's graph joins all projects, so a path in it
 * may exist in none of them.
 */
public final class ProjectImports {
  private ProjectImports() {}

  public static Map<ElmModule, List<Edge>> of(Workspace workspace, Project project) {
    Map<ElmModule, List<Edge>> imports = new LinkedHashMap<>();
    for (ElmModule module : project.modules()) {
      List<Edge> edges = new ArrayList<>();
      for (Edge edge : workspace.graph().importsOf(module)) {
        ElmModule to = edge.to();
        if (project.imported(module, module.text().slice(edge.span())).home().equals(to.path())
            && (!project.isInTests(to) || project.isInTests(module))) {
          edges.add(edge);
        }
      }
      imports.put(module, edges);
    }
    return imports;
  }

  /** The groups of modules that all lead to each other. */
  public static List<List<ElmModule>> tangles(Map<ElmModule, List<Edge>> imports) {
    Map<ElmModule, List<ElmModule>> targets = new LinkedHashMap<>();
    imports.forEach((module, edges) -> targets.put(module, Lists.map(edges, Edge::to)));
    return Components.cyclic(targets);
  }

  /** A paragraph of a finding's details that shows a chain of imports as code. */
  public static String picture(List<String> names) {
    return "    " + String.join("\n    → ", names);
  }

  public static Finding.Related place(ElmModule importer, Span imported) {
    return new Finding.Related(
        importer.name() + " imports " + importer.text().slice(imported),
        Place.in(importer, imported));
  }
}
