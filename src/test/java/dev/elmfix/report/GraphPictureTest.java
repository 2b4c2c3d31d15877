package dev.elmfix.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.review.GraphChange;
import dev.elmfix.engine.review.GraphChange.Edge;
import dev.elmfix.engine.review.GraphChange.Node;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphPictureTest {
  private static final Node MAIN = new Node("Main", "src/Main.elm");

  private static GraphChange change(List<Node> orphaned, List<Edge> added, List<Edge> removed) {
    return new GraphChange(List.of(), List.of(), List.of(), orphaned, added, removed);
  }

  @Test
  void aLargeChangeIsCutButKeepsOrphansAndTheirCause() {
    Node orphan = new Node("Orphan", "src/Orphan.elm");
    List<Edge> added =
        IntStream.range(0, 100)
            .mapToObj(index -> new Edge(MAIN, new Node("M" + index, "src/M" + index + ".elm")))
            .toList();
    String picture =
        GraphMermaid.capped(
            GraphPicture.of(change(List.of(orphan), added, List.of(new Edge(MAIN, orphan))), ""));
    assertThat(picture)
        .contains("m0[\"Orphan (unused)\"]", "m1 -.->|removed| m0")
        .endsWith("cut[\"Not shown: 78 more modules and 78 more imports\"]\n");
    assertThat(picture.lines().filter(line -> line.contains("==>"))).hasSize(22);
  }

  @Test
  void namesakesShowTheirPathsAsText() {
    Node twin = new Node("Main", "a\"]\n<b>`x`\\&/_Main.elm");
    GraphChange change = change(List.of(), List.of(new Edge(MAIN, twin)), List.of());
    assertThat(GraphMermaid.capped(GraphPicture.of(change, "")))
        .contains(
            "m0[\"Main in src/Main.elm\"]",
            "m1[\"Main in a#34;#93; #60;b#62;#96;x#96;#92;#38;/#95;Main.elm\"]")
        .doesNotContain("Not shown");
    assertThat(GraphDot.of(GraphPicture.of(change, "")))
        .contains("  \"Main in a\\\"] <b>`x`\\\\&amp;/_Main.elm\";\n");
  }
}
