package dev.elmfix.project;

import dev.elmfix.support.Components;
import dev.elmfix.support.Lists;
import dev.elmfix.support.Reachable;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Who imports whom among the projects' own modules, and what the entry points reach. */
public final class ImportGraph {
  /** For each module in an import cycle, one that stands for the cycle. */
  private @Nullable Map<ElmModule, ElmModule> cycles;

  private final Map<ElmModule, List<Edge>> imports = new HashMap<>();
  private final Map<ElmModule, List<Edge>> importers = new HashMap<>();
  private final Map<ElmModule, List<EntryPoint>> entryPoints = new LinkedHashMap<>();

  /** For each project, the modules that it reaches, each with its importer on a shortest way. */
  private final Map<Project, Map<ElmModule, ElmModule>> reached = new LinkedHashMap<>();

  private final Set<ElmModule> live = new HashSet<>();

  /**
   * One import.
   *
   * @param span the module's name in the importer
   */
  public record Edge(ElmModule from, ElmModule to, Span span) {}

  ImportGraph() {}

  void addImports(Project project) {
    for (ElmModule module : project.modules()) {
      List<Edge> edges = imports.computeIfAbsent(module, key -> new ArrayList<>());
      Set<ElmModule> linked = new HashSet<>();
      for (Edge edge : edges) {
        linked.add(edge.to());
      }
      for (Identifier imported : module.imports()) {
        for (ElmModule target : targets(project, module, imported)) {
          if (linked.add(target)) {
            Edge edge = new Edge(module, target, imported.span());
            edges.add(edge);
            importers.computeIfAbsent(target, key -> new ArrayList<>()).add(edge);
          }
        }
      }
    }
  }

  /** Follows imports as one project resolves them, and gives all that it reaches so far. */
  Set<ElmModule> addEntryPoints(Project project, List<EntryPoint> added) {
    Map<ElmModule, ElmModule> parents =
        reached.computeIfAbsent(project, key -> new LinkedHashMap<>());
    Deque<ElmModule> queue = new ArrayDeque<>();
    for (EntryPoint entry : added) {
      entryPoints.computeIfAbsent(entry.module(), key -> new ArrayList<>(1)).add(entry);
      if (parents.putIfAbsent(entry.module(), entry.module()) == null) {
        queue.add(entry.module());
      }
    }
    while (!queue.isEmpty()) {
      ElmModule module = queue.remove();
      live.add(module);
      for (Identifier imported : module.imports()) {
        for (ElmModule target : targets(project, module, imported)) {
          if (parents.putIfAbsent(target, module) == null) {
            queue.add(target);
          }
        }
      }
    }
    return parents.keySet();
  }

  /** The module that the import means, and any namesake that it might be confused with. */
  private static List<ElmModule> targets(Project project, ElmModule importer, Identifier imported) {
    List<ElmModule> named = project.modulesNamed(imported.text());
    if (named.size() == 1 && project.importedPackageModule(imported.text()).isEmpty()) {
      return named;
    }
    List<ElmModule> targets = new ArrayList<>();
    for (ElmModule candidate : named) {
      if (!candidate.equals(importer)
          && (!project.isInTests(candidate) || project.isInTests(importer))) {
        targets.add(candidate);
      }
    }
    return targets;
  }

  public List<Edge> importsOf(ElmModule module) {
    return imports.getOrDefault(module, List.of());
  }

  /** Whether each of two modules imports the other, directly or not. */
  public synchronized boolean areInOneCycle(ElmModule first, ElmModule second) {
    if (cycles == null) {
      cycles = new HashMap<>();
      Map<ElmModule, List<ElmModule>> imported = new HashMap<>();
      imports.forEach((from, edges) -> imported.put(from, Lists.map(edges, Edge::to)));
      for (List<ElmModule> cycle : Components.cyclic(imported)) {
        for (ElmModule member : cycle) {
          cycles.put(member, cycle.get(0));
        }
      }
    }
    ElmModule cycle = cycles.get(first);
    return cycle != null && cycle.equals(cycles.get(second));
  }

  public List<Edge> importersOf(ElmModule module) {
    return importers.getOrDefault(module, List.of());
  }

  public List<EntryPoint> entryPointsAt(ElmModule module) {
    return entryPoints.getOrDefault(module, List.of());
  }

  public boolean isEntryPoint(ElmModule module, EntryPoint.Kind kind) {
    for (EntryPoint entry : entryPointsAt(module)) {
      if (entry.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** Whether something outside is known to use a module, rather than only might. */
  public boolean isKnownEntryPoint(ElmModule module) {
    return entryPointsAt(module).stream().anyMatch(use -> use.kind() != EntryPoint.Kind.UNCERTAIN);
  }

  /** Whether an entry point of any project reaches a module. */
  public boolean isReached(ElmModule module) {
    return live.contains(module);
  }

  public boolean isReachedIn(Project project, ElmModule module) {
    return reached.getOrDefault(project, Map.of()).containsKey(module);
  }

  /** The shortest chain of imports from an entry point to a module; empty if there is none. */
  public List<ElmModule> chainTo(ElmModule module) {
    List<ElmModule> best = List.of();
    for (Map<ElmModule, ElmModule> parents : reached.values()) {
      List<ElmModule> chain = new ArrayList<>();
      for (ElmModule step = module; parents.containsKey(step); step = parents.get(step)) {
        chain.add(step);
        if (step.equals(parents.get(step))) {
          break;
        }
      }
      Collections.reverse(chain);
      if (!chain.isEmpty() && (best.isEmpty() || chain.size() < best.size())) {
        best = chain;
      }
    }
    return best;
  }

  /** Some modules and all that import them, directly or not. */
  public Set<ElmModule> withImporters(Collection<ElmModule> modules) {
    return withImporters(modules, module -> true);
  }

  /** The same, through only those importers that pass a test. */
  Set<ElmModule> withImporters(Collection<ElmModule> modules, Predicate<ElmModule> counts) {
    return Reachable.from(
        modules, module -> importersOf(module).stream().map(Edge::from).filter(counts).toList());
  }

  /** Some modules and all that they import, directly or not. */
  public Set<ElmModule> withImports(Collection<ElmModule> modules) {
    return Reachable.from(modules, module -> importsOf(module).stream().map(Edge::to).toList());
  }
}
