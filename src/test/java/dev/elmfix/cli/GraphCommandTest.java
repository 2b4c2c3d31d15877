package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.support.Json;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphCommandTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeProject() {
    cli = Cli.in(Trees.write(folder, Trees.project(WhyCommandTest.PROJECT)));
  }

  private static List<String> edges(Json graph, String key) {
    return graph.items(key).stream()
        .map(
            edge ->
                edge.get("from").orElseThrow().string("name")
                    + ">"
                    + edge.get("to").orElseThrow().string("name"))
        .toList();
  }

  @Test
  void printsDotByDefault() {
    assertThat(cli.run("graph").out())
        .startsWith("digraph imports {\n")
        .contains(
            "  \"Main\" -> \"Page\";\n",
            "\"Main\" [label=\"\\N\\nentry point\"",
            "\"Old\" [label=\"\\N\\nunused\"")
        .doesNotContain("Http");
  }

  @Test
  void focusesOnNeighbours() {
    assertThat(edges(cli.run("graph", "--format", "json", "--focus", "Page").json(), "imports"))
        .containsExactly("Main>Page", "Page>Util");
    assertThat(
            edges(cli.run("graph", "--format=json", "--focus=Page", "--depth=2").json(), "imports"))
        .containsExactly("Main>Page", "Page>Util", "Util>Leaf");
  }

  @Test
  void printsTheChange() {
    cli.commit(Map.of());
    Trees.write(
        folder,
        Trees.modules(
            """
            module Main exposing (main)
            import New
            import Util
            main = 1
            module New exposing (..)
            y = 2
            """));
    Json change = cli.run("graph", "--base", "main", "--format", "json").json();
    assertThat(edges(change, "addedImports")).containsExactly("Main>New");
    assertThat(edges(change, "removedImports")).containsExactly("Main>Page");
    Json focused = cli.run("graph", "--base", "main", "--format", "json", "--focus", "New").json();
    assertThat(edges(focused, "addedImports")).containsExactly("Main>New");
    assertThat(focused.items("orphanedModules")).isEmpty();
    assertThat(cli.run("graph", "--base", "main", "--format", "mermaid").out())
        .startsWith(
            """
            flowchart LR
                m0["Page (unused)"]
                m1["New (added)"]
                m2["Main"]
                m2 -.->|removed| m0
                m2 ==>|added| m1
            """);
  }

  @Test
  void saysWhenMermaidWouldRefuseTheGraph() {
    for (int index = 0; index < 250; index++) {
      Trees.write(
          folder,
          Trees.modules("module M" + index + " exposing (..)\nimport Page\nimport Util\nx = 1"));
    }
    assertThat(cli.run("graph", "--format", "mermaid").err()).contains("this graph has 505");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--focus Pag | Did you mean `Page`?",
        "--head main | --head needs --base",
        "--focus Page --depth 0 | at least 1",
        "--format png | --format"
      })
  void refusesBadInput(String arguments, String message) {
    Cli.Result result = cli.run(("graph " + arguments).split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }
}
