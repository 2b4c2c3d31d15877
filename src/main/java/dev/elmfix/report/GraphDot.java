package dev.elmfix.report;

import dev.elmfix.engine.review.GraphChange.Node;
import dev.elmfix.report.GraphPicture.Mark;
import java.util.Map;

/** Draws an import graph in Graphviz's language. */
public final class GraphDot {
  private GraphDot() {}

  public static String of(GraphPicture picture) {
    StringBuilder out =
        new StringBuilder("digraph imports {\n  rankdir=LR;\n  node [shape=box];\n");
    Map<Node, String> ids = picture.titles();
    ids.replaceAll((module, title) -> quoted(title));
    picture
        .modules()
        .forEach((module, mark) -> out.append("  " + ids.get(module) + style(mark, "\\N\\n")));
    picture
        .imports()
        .forEach(
            (edge, mark) ->
                out.append(
                    "  " + ids.get(edge.from()) + " -> " + ids.get(edge.to()) + style(mark, "")));
    return out.append("}\n").toString();
  }

  private static String style(Mark mark, String labelStart) {
    return mark == Mark.PLAIN
        ? ";\n"
        : " [label=\""
            + labelStart
            + mark.word
            + "\", color=\""
            + mark.colour
            + "\", style="
            + (mark == Mark.REMOVED || mark == Mark.UNUSED ? "dashed" : "bold")
            + "];\n";
  }

  /** Graphviz reads both backslash escapes and HTML's entities in a label. */
  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
