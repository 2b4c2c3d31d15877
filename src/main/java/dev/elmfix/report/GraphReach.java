package dev.elmfix.report;

import static java.util.stream.Collectors.joining;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.Workspace;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Explains how the entry points reach a module, or why none does. */
public final class GraphReach {
  private static final int MOST_LISTED = 20;

  private final ImportGraph graph;
  private final ShownPaths paths;
  private final List<String> lines = new ArrayList<>();

  private GraphReach(Workspace workspace, ShownPaths paths) {
    this.paths = paths;
    graph = workspace.graph();
  }

  /** For a module of a project. */
  public static String of(Workspace workspace, ElmModule module, ShownPaths paths) {
    GraphReach reach = new GraphReach(workspace, paths);
    String subject = "`" + module.name() + "` (" + reach.shown(module) + ")";
    List<ElmModule> chain = reach.graph.chainTo(module);
    if (chain.isEmpty()) {
      reach.addUnused(
          subject,
          reach.graph.importersOf(module).stream().map(ImportGraph.Edge::from).toList(),
          module.name());
      reach.lines.add("If a tool starts from it, list it under `entryPoints` in elm-fix.json.");
    } else if (chain.size() == 1) {
      reach.lines.add(subject + reach.standing(module));
    } else {
      reach.addChain(subject, chain.subList(0, chain.size() - 1), module.name());
      reach.addIfOnlyTests(module);
    }
    return reach.text();
  }

  /** For a module that is imported but is not the projects' own. */
  public static String ofForeign(Workspace workspace, String name, ShownPaths paths) {
    GraphReach reach = new GraphReach(workspace, paths);
    List<ElmModule> importers =
        workspace.modules().stream().filter(module -> module.imports(name)).toList();
    String subject =
        workspace.projects().stream()
            .flatMap(project -> Stream.ofNullable(project.packageModules().get(name)))
            .findFirst()
            .map(module -> "`" + name + "` (" + module.packageName() + ")")
            .orElse("`" + name + "`");
    importers.stream()
        .map(reach.graph::chainTo)
        .filter(chain -> !chain.isEmpty())
        .min(Comparator.comparingInt(List::size))
        .ifPresentOrElse(
            chain -> reach.addChain(subject, chain, name),
            () -> reach.addUnused(subject, importers, name));
    return reach.text();
  }

  private void addChain(String subject, List<ElmModule> importers, String name) {
    lines.add(subject + " is reached by this chain of imports:");
    lines.add("");
    for (int index = 0; index < importers.size(); index++) {
      addImport(
          importers.get(index),
          index + 1 < importers.size() ? importers.get(index + 1).name() : name);
    }
    lines.add("");
    lines.add("`" + importers.get(0).name() + "`" + standing(importers.get(0)));
  }

  private void addIfOnlyTests(ElmModule module) {
    if (!module.isTest()
        && graph.withImporters(List.of(module)).stream()
            .flatMap(importer -> graph.entryPointsAt(importer).stream())
            .allMatch(entry -> entry.kind() == EntryPoint.Kind.TEST)) {
      lines.add("Only tests reach it.");
    }
  }

  private void addUnused(String subject, List<ElmModule> importers, String name) {
    if (importers.isEmpty()) {
      lines.add(subject + " is unused: it is not an entry point, and nothing imports it.");
      return;
    }
    lines.add(
        subject + " is unused: no entry point reaches it, and only unused modules import it:");
    lines.add("");
    importers.stream().limit(MOST_LISTED).forEach(importer -> addImport(importer, name));
    if (importers.size() > MOST_LISTED) {
      lines.add("  and " + (importers.size() - MOST_LISTED) + " more");
    }
    lines.add("");
    List<String> tops =
        graph.withImporters(importers).stream()
            .filter(importer -> graph.importersOf(importer).isEmpty())
            .map(ElmModule::name)
            .toList();
    lines.add(
        tops.isEmpty()
            ? "Following the imports back leads only into a cycle."
            : "Following the imports back ends at "
                + Words.names(tops, 5)
                + ", which nothing imports.");
  }

  private void addImport(ElmModule importer, String name) {
    int line =
        importer.imports().stream()
            .filter(imported -> imported.text().equals(name))
            .map(imported -> importer.text().line(imported.span().start()))
            .findFirst()
            .orElse(1);
    lines.add(
        "  " + importer.name() + " imports " + name + "  (" + shown(importer) + ":" + line + ")");
  }

  /** Why a chain may start at a module, as the rest of a sentence. */
  private String standing(ElmModule module) {
    EntryPoint entry =
        graph.entryPointsAt(module).stream()
            .min(Comparator.comparing(EntryPoint::kind))
            .orElseThrow();
    return (entry.kind() == EntryPoint.Kind.UNCERTAIN
            ? " is reached by no known entry point, but counts as used because "
            : " is an entry point because ")
        + entry.reason()
        + ".";
  }

  private String shown(ElmModule module) {
    return paths.of(module.path());
  }

  private String text() {
    return lines.stream().map(line -> Words.printable(line) + "\n").collect(joining());
  }
}
