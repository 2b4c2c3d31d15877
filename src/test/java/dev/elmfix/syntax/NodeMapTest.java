package dev.elmfix.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NodeMapTest {
  @Test
  void equalNodesAreDifferentKeysAndAllSurviveGrowth() {
    NodeMap<Integer> map = new NodeMap<>();
    List<Node> nodes = new ArrayList<>();
    for (int index = 0; index < 500; index++) {
      nodes.add(new Pattern.Wildcard(Span.at(index / 2)));
      map.put(nodes.get(index), index);
    }
    for (int index = 0; index < nodes.size(); index++) {
      assertThat(map.get(nodes.get(index))).isEqualTo(index);
    }
    assertThat(map.get(new Pattern.Wildcard(Span.at(0)))).isNull();
  }
}
