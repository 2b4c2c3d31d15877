package dev.elmfix.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

class DefinitionGraphTest {
  @Test
  void annotationsAndConstructorsUseTheirTypes() {
    DefinitionGraph<Declaration> graph =
        DefinitionGraph.of(
            Resolved.module(
                """
        size : Tree -> Int
        size _ = 0
        leaf = Leaf
        type Tree = Leaf | Node Tree Tree
        """));
    assertThat(graph.users(2)).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(graph.inDependencyOrder()).containsExactly(List.of(2), List.of(0), List.of(1));
  }

  @Test
  void theDefinitionsOfALetAreOrderedAndItsBodyIsNoneOfThem() {
    ResolvedModule module =
        Resolved.module(
            """
        run =
            let
                ping n = pong (n + low)
                pong n = ping high
                ( low, high ) = ( 1, 2 )
            in
            ping low
        """);
    Expr.Let let = (Expr.Let) Resolved.body(module, "run");
    DefinitionGraph<LetDefinition> graph = DefinitionGraph.of(module, let);
    assertThat(graph.inDependencyOrder()).containsExactly(List.of(2), List.of(0, 1));
    assertThat(graph.users(2)).containsExactly(0, 1);
    assertThat(graph.indexHolding(let.body())).isEqualTo(-1);
  }
}
