package dev.elmfix.report;

import dev.elmfix.engine.review.GraphChange;
import dev.elmfix.engine.review.GraphChange.Edge;
import dev.elmfix.engine.review.GraphChange.Node;
import dev.elmfix.report.GraphPicture.Mark;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An import graph, or its change, as JSON. */
public final class GraphJson {
  private final String directory;

  private GraphJson(String directory) {
    this.directory = directory;
  }

  public static JsonObject of(GraphPicture picture) {
    GraphJson json = new GraphJson(picture.directory());
    List<JsonObject> modules = new ArrayList<>();
    picture
        .modules()
        .forEach(
            (module, mark) ->
                modules.add(
                    json.node(module)
                        .put("entryPoint", mark == Mark.ENTRY_POINT)
                        .put("unused", mark == Mark.UNUSED)));
    return new JsonObject()
        .put("modules", modules)
        .put("imports", json.edges(picture.imports().keySet().stream()));
  }

  /** The part of a change that a picture of it shows. */
  public static JsonObject of(GraphChange change, GraphPicture shown) {
    return new GraphJson(shown.directory())
        .change(change, shown.modules()::containsKey, shown.imports()::containsKey);
  }

  static JsonObject of(GraphChange change, String directory) {
    return new GraphJson(directory).change(change, module -> true, edge -> true);
  }

  private JsonObject change(GraphChange change, Predicate<Node> modules, Predicate<Edge> imports) {
    return new JsonObject()
        .put("addedModules", nodes(change.addedModules().stream().filter(modules)))
        .put("removedModules", nodes(change.removedModules().stream().filter(modules)))
        .put(
            "movedModules",
            change.movedModules().stream()
                .filter(move -> modules.test(move.to()))
                .map(move -> pair(move.from(), move.to()))
                .toList())
        .put("orphanedModules", nodes(change.orphaned().stream().filter(modules)))
        .put("addedImports", edges(change.addedImports().stream().filter(imports)))
        .put("removedImports", edges(change.removedImports().stream().filter(imports)));
  }

  private List<JsonObject> nodes(Stream<Node> modules) {
    return modules.map(this::node).toList();
  }

  private List<JsonObject> edges(Stream<Edge> imports) {
    return imports.map(edge -> pair(edge.from(), edge.to())).toList();
  }

  private JsonObject pair(Node from, Node to) {
    return new JsonObject().put("from", node(from)).put("to", node(to));
  }

  private JsonObject node(Node module) {
    return new JsonObject()
        .put("name", module.name())
        .put("path", TreePaths.relative(directory, module.path()));
  }
}
