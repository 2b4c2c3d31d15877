package dev.elmfix.report;

import static java.util.Objects.requireNonNull;

import dev.elmfix.engine.review.GraphChange;
import dev.elmfix.engine.review.GraphChange.Node;
import dev.elmfix.report.GraphPicture.Mark;
import dev.elmfix.support.Words;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Draws an import graph as a Mermaid flowchart. */
public final class GraphMermaid {
  private static final int MOST_MODULES = 24;
  private static final int MOST_IMPORTS = 32;

  private GraphMermaid() {}

  /**
   * A picture, small enough to read in a comment; a last box counts what was cut. Put it in a
   * {@link Markdown#block} of the language {@code mermaid}.
   */
  public static String capped(GraphPicture whole) {
    GraphPicture shown = whole.capped(MOST_MODULES, MOST_IMPORTS);
    int modules = whole.modules().size() - shown.modules().size();
    int imports = whole.imports().size() - shown.imports().size();
    StringJoiner cut =
        new StringJoiner(" and ", "    cut[\"Not shown: ", "\"]\n").setEmptyValue("");
    if (modules > 0) {
      cut.add(Words.count(modules, "more module"));
    }
    if (imports > 0) {
      cut.add(Words.count(imports, "more import"));
    }
    return of(shown) + cut;
  }

  /** All of a picture. */
  public static String of(GraphPicture picture) {
    StringBuilder out = new StringBuilder("flowchart LR\n");
    Map<Node, String> titles = picture.titles();
    Map<Node, String> ids = new HashMap<>();
    Map<Mark, StringJoiner> modules = new EnumMap<>(Mark.class);
    picture
        .modules()
        .forEach(
            (module, mark) -> {
              String id = "m" + ids.size();
              ids.put(module, id);
              out.append("    " + id + "[\"" + escaped(requireNonNull(titles.get(module))));
              out.append(mark == Mark.PLAIN ? "" : " (" + mark.word + ")").append("\"]\n");
              modules.computeIfAbsent(mark, key -> new StringJoiner(",")).add(id);
            });
    Map<Mark, StringJoiner> links = new EnumMap<>(Mark.class);
    int index = 0;
    for (Map.Entry<GraphChange.Edge, Mark> link : picture.imports().entrySet()) {
      Mark mark = link.getValue();
      String arrow =
          mark == Mark.ADDED ? " ==>|added| " : mark == Mark.REMOVED ? " -.->|removed| " : " --> ";
      out.append(
          "    " + ids.get(link.getKey().from()) + arrow + ids.get(link.getKey().to()) + "\n");
      links.computeIfAbsent(mark, key -> new StringJoiner(",")).add(String.valueOf(index++));
    }
    modules.remove(Mark.PLAIN);
    links.remove(Mark.PLAIN);
    modules.forEach(
        (mark, members) -> {
          String style = mark.name().toLowerCase(Locale.ROOT);
          out.append("    classDef " + style + " stroke-width:3px,stroke:" + mark.colour + "\n");
          out.append("    class " + members + " " + style + "\n");
        });
    links.forEach(
        (mark, members) ->
            out.append("    linkStyle " + members + " stroke:" + mark.colour + "\n"));
    return out.toString();
  }

  /** A label is read as Mermaid, Markdown and HTML, so all but the plainest becomes an entity. */
  private static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    int before = ' ';
    for (int point : text.codePoints().toArray()) {
      boolean isPlain =
          Character.isLetterOrDigit(point)
              || " ./-".indexOf(point) >= 0
              || (point == '_' && Character.isLetterOrDigit(before));
      out.append(isPlain ? Character.toString(point) : "#" + point + ";");
      before = point;
    }
    return out.toString();
  }
}
