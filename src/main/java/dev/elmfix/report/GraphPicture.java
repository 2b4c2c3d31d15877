package dev.elmfix.report;

import dev.elmfix.engine.review.GraphChange;
import dev.elmfix.engine.review.GraphChange.Edge;
import dev.elmfix.engine.review.GraphChange.Node;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.Workspace;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The modules and imports to draw, each with its mark.
 *
 * @param directory the folder of the tree that paths are shown from
 */
public record GraphPicture(Map<Node, Mark> modules, Map<Edge, Mark> imports, String directory) {
  /** How a module or an import is highlighted: by a colour, and by a word for the colour-blind. */
  public enum Mark {
    PLAIN("", ""),
    ENTRY_POINT("entry point", "#0969da"),
    ADDED("added", "#1a7f37"),
    REMOVED("removed", "#cf222e"),
    MOVED("moved", "#8250df"),
    UNUSED("unused", "#bf8700");

    final String word;
    final String colour;

    Mark(String word, String colour) {
      this.word = word;
      this.colour = colour;
    }
  }

  /** The projects' own modules. */
  public static GraphPicture of(Workspace workspace) {
    GraphPicture picture = empty(workspace.scope());
    ImportGraph graph = workspace.graph();
    for (ElmModule module : workspace.modules()) {
      boolean isEntryPoint = graph.isKnownEntryPoint(module);
      picture.modules.put(
          Node.of(module),
          isEntryPoint ? Mark.ENTRY_POINT : graph.isReached(module) ? Mark.PLAIN : Mark.UNUSED);
      for (ImportGraph.Edge edge : graph.importsOf(module)) {
        picture.imports.put(new Edge(Node.of(module), Node.of(edge.to())), Mark.PLAIN);
      }
    }
    return picture;
  }

  /** What changed, with what matters most first. */
  public static GraphPicture of(GraphChange change, String directory) {
    GraphPicture picture = empty(directory);
    change.orphaned().forEach(module -> picture.modules.put(module, Mark.UNUSED));
    change.addedModules().forEach(module -> picture.modules.putIfAbsent(module, Mark.ADDED));
    change.removedModules().forEach(module -> picture.modules.putIfAbsent(module, Mark.REMOVED));
    change.movedModules().forEach(move -> picture.modules.putIfAbsent(move.to(), Mark.MOVED));
    for (Edge edge : change.removedImports()) {
      if (picture.modules.get(edge.to()) == Mark.UNUSED) {
        picture.add(edge, Mark.REMOVED);
      }
    }
    change.addedImports().forEach(edge -> picture.add(edge, Mark.ADDED));
    change.removedImports().forEach(edge -> picture.add(edge, Mark.REMOVED));
    return picture;
  }

  private static GraphPicture empty(String directory) {
    return new GraphPicture(new LinkedHashMap<>(), new LinkedHashMap<>(), directory);
  }

  private void add(Edge edge, Mark mark) {
    imports.putIfAbsent(edge, mark);
    modules.putIfAbsent(edge.from(), Mark.PLAIN);
    modules.putIfAbsent(edge.to(), Mark.PLAIN);
  }

  /** Some modules, with what imports them and what they import, up to some steps away. */
  public GraphPicture around(Collection<Node> centre, int steps) {
    GraphPicture part = empty(directory);
    part.modules.putAll(modules);
    part.imports.putAll(imports);
    Set<Edge> near = follow(centre, steps, Edge::from, Edge::to);
    near.addAll(follow(centre, steps, Edge::to, Edge::from));
    Set<Node> ends = new HashSet<>(centre);
    near.forEach(edge -> ends.addAll(List.of(edge.from(), edge.to())));
    part.imports.keySet().retainAll(near);
    part.modules.keySet().retainAll(ends);
    return part;
  }

  private Set<Edge> follow(
      Collection<Node> centre, int steps, Function<Edge, Node> start, Function<Edge, Node> end) {
    Map<Node, List<Edge>> leaving = imports.keySet().stream().collect(Collectors.groupingBy(start));
    Set<Edge> followed = new HashSet<>();
    List<Node> level = List.copyOf(centre);
    for (int step = 0; step < steps && !level.isEmpty(); step++) {
      level =
          level.stream()
              .flatMap(module -> leaving.getOrDefault(module, List.of()).stream())
              .filter(followed::add)
              .map(end)
              .distinct()
              .toList();
    }
    return followed;
  }

  /** The part that fits some limits. Half the room goes to marked modules before any import. */
  GraphPicture capped(int mostModules, int mostImports) {
    GraphPicture part = empty(directory);
    List<Node> marked =
        modules.keySet().stream().filter(module -> modules.get(module) != Mark.PLAIN).toList();
    Set<Node> kept = new HashSet<>(marked.subList(0, Math.min(marked.size(), mostModules / 2)));
    imports.forEach(
        (edge, mark) -> {
          long more = Stream.of(edge.from(), edge.to()).filter(end -> !kept.contains(end)).count();
          if (part.imports.size() < mostImports && kept.size() + more <= mostModules) {
            part.imports.put(edge, mark);
            kept.addAll(List.of(edge.from(), edge.to()));
          }
        });
    for (int index = 0; index < marked.size() && kept.size() < mostModules; index++) {
      kept.add(marked.get(index));
    }
    part.modules.putAll(modules);
    part.modules.keySet().retainAll(kept);
    return part;
  }

  /** A distinct text for each module: its name, with its path if another has that name. */
  Map<Node, String> titles() {
    Map<String, Integer> counts = new HashMap<>();
    modules.keySet().forEach(module -> counts.merge(module.name(), 1, Integer::sum));
    Map<Node, String> titles = new HashMap<>();
    for (Node module : modules.keySet()) {
      String path = " in " + TreePaths.relative(directory, module.path());
      titles.put(
          module,
          Words.printable(module.name() + (counts.getOrDefault(module.name(), 0) > 1 ? path : "")));
    }
    return titles;
  }
}
