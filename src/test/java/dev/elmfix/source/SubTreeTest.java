package dev.elmfix.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Trees;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A folder as a tree of its own. */
class SubTreeTest {
  @Test
  void pathsStartAtTheFolder() {
    SourceTree tree =
        new SubTree(Trees.of(Map.of("app/src/A.elm", "inside", "B.elm", "outside")), "app");
    assertThat(tree.list("")).containsOnlyKeys("src");
    assertThat(tree.read("src/A.elm")).contains(FileText.of("inside"));
    assertThat(tree.read("B.elm")).isEmpty();
    assertThat(tree.isIgnored("src", true)).isFalse();
  }
}
