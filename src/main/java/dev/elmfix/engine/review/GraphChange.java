package dev.elmfix.engine.review;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * How the import graph of the projects' own modules changed. A renamed module is the same node,
 * under its name in the head.
 *
 * @param orphaned the modules that no entry point reaches now, and that were reached or absent
 */
public record GraphChange(
    List<Node> addedModules,
    List<Node> removedModules,
    List<Move> movedModules,
    List<Node> orphaned,
    List<Edge> addedImports,
    List<Edge> removedImports) {

  /** A module; its path tells it from a namesake in another project. */
  public record Node(String name, String path) {
    public static Node of(ElmModule module) {
      return new Node(module.name(), module.path());
    }
  }

  /** An import. */
  public record Edge(Node from, Node to) {}

  /** A module under another path. */
  public record Move(Node from, Node to) {}

  public boolean isEmpty() {
    return addedModules.isEmpty()
        && removedModules.isEmpty()
        && movedModules.isEmpty()
        && orphaned.isEmpty()
        && addedImports.isEmpty()
        && removedImports.isEmpty();
  }

  static GraphChange between(Workspace base, Workspace head, Renames renames) {
    GraphChange change =
        new GraphChange(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    UnaryOperator<ElmModule> inHead =
        module -> head.module(renames.headPath(module.path())).orElse(module);
    for (ElmModule module : head.modules()) {
      ElmModule before = base.module(renames.basePath(module.path())).orElse(null);
      if (before == null && module.isReadOnly()) {
        // An untracked file is in no commit, so no change added it.
        continue;
      } else if (before == null) {
        change.addedModules.add(Node.of(module));
      } else if (!before.path().equals(module.path())) {
        change.movedModules.add(new Move(Node.of(before), Node.of(module)));
      }
      if (!module.isReadOnly()
          && !head.graph().isReached(module)
          && (before == null || base.graph().isReached(before))) {
        change.orphaned.add(Node.of(module));
      }
      Set<ElmModule> then = before == null ? Set.of() : imported(base, before, inHead);
      Set<ElmModule> now = imported(head, module, UnaryOperator.identity());
      now.removeIf(
          target -> target.isReadOnly() && base.module(renames.basePath(target.path())).isEmpty());
      addEdges(change.addedImports, module, now, then);
      addEdges(change.removedImports, module, then, now);
    }
    for (ElmModule module : base.modules()) {
      // A broken elm.json hides its modules, but does not remove them.
      boolean isHidden =
          !head.layout().broken().isEmpty() && head.tree().kind(module.path()).isPresent();
      if (!isHidden && head.module(renames.headPath(module.path())).isEmpty()) {
        change.removedModules.add(Node.of(module));
        addEdges(change.removedImports, module, imported(base, module, inHead), Set.of());
      }
    }
    return change;
  }

  private static Set<ElmModule> imported(
      Workspace side, ElmModule module, UnaryOperator<ElmModule> inHead) {
    Set<ElmModule> targets = new LinkedHashSet<>();
    for (ImportGraph.Edge edge : side.graph().importsOf(module)) {
      targets.add(inHead.apply(edge.to()));
    }
    return targets;
  }

  private static void addEdges(
      List<Edge> edges, ElmModule from, Set<ElmModule> targets, Set<ElmModule> except) {
    for (ElmModule target : targets) {
      if (!except.contains(target)) {
        edges.add(new Edge(Node.of(from), Node.of(target)));
      }
    }
  }
}
