package dev.elmfix.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ComponentsTest {
  private static final Map<String, List<String>> GRAPH =
      Map.of(
          "top",
          List.of("a"),
          "a",
          List.of("b"),
          "b",
          List.of("a", "loop"),
          "loop",
          List.of("loop", "end"));

  private static List<String> successors(String node) {
    return GRAPH.getOrDefault(node, List.of());
  }

  @Test
  void eachComponentFollowsThoseThatItLeadsTo() {
    assertThat(Components.inDependencyOrder(List.of("top"), ComponentsTest::successors))
        .containsExactly(List.of("end"), List.of("loop"), List.of("a", "b"), List.of("top"));
  }

  @Test
  void oneNodeIsACycleOnlyIfItLeadsToItself() {
    assertThat(Components.cyclic(GRAPH))
        .map(Set::copyOf)
        .containsExactly(Set.of("loop"), Set.of("a", "b"));
  }

  @Test
  void aSearchGivesItsStartFirst() {
    assertThat(Reachable.from(List.of("b"), ComponentsTest::successors))
        .containsExactly("b", "a", "loop", "end");
  }
}
