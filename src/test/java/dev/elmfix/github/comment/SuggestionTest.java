package dev.elmfix.github.comment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.github.api.Anchor;
import dev.elmfix.github.api.Diff;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.JsonReader;
import dev.elmfix.support.JsonWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SuggestionTest {
  private static Optional<Suggestion> suggest(String before, String after, String patch) {
    Diff diff =
        new Diff(
            List.of(
                JsonReader.read(JsonWriter.compact(Map.of("filename", "A.elm", "patch", patch)))));
    return Suggestion.of(
        List.of(new FileChange("A.elm", Optional.of(before), Optional.of(after))), diff);
  }

  private static Suggestion lines(int first, int last, String replacement) {
    return new Suggestion(new Anchor("A.elm", Anchor.Side.RIGHT, first, last), replacement);
  }

  @Test
  void coversOnlyTheLinesThatChange() {
    String patch = "@@ -0,0 +1,3 @@\n+a\n+b\n+c";
    assertThat(suggest("a\nb\nc\n", "a\nB\nc\n", patch)).contains(lines(2, 2, "B\n"));
    assertThat(suggest("a\nb\nc\n", "a\n", patch)).contains(lines(2, 3, ""));
  }

  @Test
  void anInsertionOrALoneBlankLineTakesANeighbour() {
    String patch = "@@ -0,0 +1,3 @@\n+a\n+b\n+c";
    assertThat(suggest("a\nb\nc\n", "a\nx\nb\nc\n", patch)).contains(lines(2, 2, "x\nb\n"));
    assertThat(suggest("a\nb\nc\n", "a\nb\nc\nx\n", patch)).contains(lines(3, 3, "c\nx\n"));
    assertThat(suggest("a\nb\nc\n", "a\n\nc\n", patch)).contains(lines(2, 3, "\nc\n"));
  }

  @Test
  void slidesAlongBlankLinesIntoTheHunk() {
    assertThat(suggest("a\n\nb\n\nc\n", "a\n\nc\n", "@@ -1,1 +1,3 @@\n a\n+\n+b"))
        .contains(lines(2, 3, ""));
  }

  @Test
  void neverSpansARemovedLineOrTwoHunksOrLeavesTheDiff() {
    assertThat(suggest("a\nb\nc\n", "c\n", "@@ -1,3 +1,3 @@\n a\n-x\n+b\n c")).isEmpty();
    assertThat(suggest("a\nb\nc\n", "c\n", "@@ -0,0 +1 @@\n+a\n@@ -0,0 +2 @@\n+b")).isEmpty();
    assertThat(suggest("a\nb\nc\n", "a\nb\n", "@@ -0,0 +1 @@\n+a")).isEmpty();
    assertThat(suggest("a\nb\nc\n", "a\nc\n", "@@ -1,3 +1,3 @@\n a\n-x\n+b\n c")).isPresent();
  }

  @Test
  void leavesLineEndsToACommit() {
    String patch = "@@ -0,0 +1,2 @@\n+a\n+b";
    assertThat(suggest("a\r\nb\r\n", "b\r\n", patch)).isEmpty();
    assertThat(suggest("a\nb", "a\nb\n", patch)).isEmpty();
    assertThat(suggest("a\nb\n", "a\nb\n", patch)).isEmpty();
  }

  @Property(seed = "4", tries = 2000)
  void applyingItGivesExactlyTheFixedFile(
      @ForAll("files") List<String> before, @ForAll("files") List<String> after) {
    String patch = "@@ -0,0 +1," + before.size() + " @@\n+" + String.join("\n+", before);
    Optional<Suggestion> suggestion =
        suggest(String.join("\n", before) + "\n", String.join("\n", after) + "\n", patch);
    if (suggestion.isPresent()) {
      Anchor anchor = suggestion.get().anchor();
      List<String> applied = new ArrayList<>(before.subList(0, anchor.firstLine() - 1));
      applied.addAll(suggestion.get().replacement().lines().toList());
      applied.addAll(before.subList(anchor.lastLine(), before.size()));
      assertThat(applied).isEqualTo(after);
    }
  }

  @Provide
  Arbitrary<List<String>> files() {
    return Arbitraries.of("", "a", "b").list().ofMinSize(1).ofMaxSize(6);
  }
}
