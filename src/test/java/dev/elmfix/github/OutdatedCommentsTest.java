package dev.elmfix.github;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comments whose lines change: by a person's edit, or by the run's own push. */
class OutdatedCommentsTest extends ActionFixture {
  private static String cart(String importLine) {
    return withImport(module("Cart", "Price"), importLine);
  }

  /** Edits the line of the comments, and reviews. */
  private void outdate(String importLine) {
    push(Map.of("src/Cart.elm", cart(importLine)));
    github.inline.forEach(comment -> comment.putNull("line"));
    review();
  }

  private ObjectNode suggest() {
    open(BASE, Map.of("src/Cart.elm", cart("Array")));
    review();
    return inlineOn("src/Cart.elm");
  }

  @Test
  void aSuggestionIsOfferedAgainOnceWithinTheLimit() {
    input("comment-limit", "1");
    ObjectNode first = suggest();

    outdate("Array as A");

    assertThat(bodies(github.inline, "findings"))
        .singleElement()
        .asString()
        .contains("```suggestion");
    assertThat(first.get("body").asText()).contains("An edit outdated").doesNotContain("```");
    assertThat(github.resolved).containsExactly(first.get("id").asLong());

    outdate("Array as B");
    assertThat(github.inline).hasSize(2);

    push(Map.of("src/Cart.elm", BASE.get("src/Cart.elm")));
    review();
    assertThat(github.resolved).hasSize(2);
  }

  @Test
  void notInAThreadThatAPersonResolved() {
    github.resolved.add(suggest().get("id").asLong());

    outdate("Array as A");

    assertThat(github.inline).hasSize(1);
  }

  @Test
  void notAsAPlainComment() {
    ObjectNode first = suggest();
    push(Map.of("src/Cart.elm", cart("Array").replace("\n", "\r\n")));
    first.putNull("line");

    review();

    assertThat(github.inline).hasSize(1);
    assertThat(github.resolved).isEmpty();
  }

  @Test
  void aRefusedReviewLeavesTheOldCommentOpen() {
    suggest();
    server.once("POST .*/reviews", usual -> FakeGitHub.refusal(422, "Unprocessable"));

    outdate("Array as A");
    assertThat(github.resolved).isEmpty();

    review();
    assertThat(github.inline).hasSize(2);
  }

  /** Autofix removes an import, which moves the line of a finding that has no fix. */
  private String openForAutofix() {
    input("autofix", "true");
    input("rules", "NoUnused.Variables NoDebug.TodoOrToString");
    return open(
        BASE,
        Map.of("src/Cart.elm", cart("Array").replace("Price.label", "Debug.toString Price.label")));
  }

  private void assertThatTheCommentIsOnItsLine() {
    String commit = github.reviews.get(0).get("commit_id").asText();
    List<String> lines = git.git("show", commit + ":src/Cart.elm").lines().toList();
    assertThat(lines.get(inlineOn("src/Cart.elm").get("line").asInt() - 1))
        .contains("Debug.toString");
    assertThat(summary()).contains("1 new finding");
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true"})
  void autofixCommentsWhileGitHubStillReportsTheOldHead(boolean pullLags, boolean filesLag) {
    String head = openForAutofix();
    github.reportedHead = pullLags ? head : "feature";
    github.listedHead = filesLag ? head : "feature";

    review();
    assertThatTheCommentIsOnItsLine();

    github.reportedHead = "feature";
    github.listedHead = "feature";
    review();
    assertThat(github.inline).hasSize(1);
  }

  @Test
  void autofixWaitsAMomentForGitHubToCatchUp() {
    openForAutofix();
    ObjectNode old = github.pull();
    server.once("GET .*/pulls/1", Supplier::get);
    server.once("GET .*/pulls/1", usual -> FakeGitHub.json(200, old));

    review();

    assertThat(github.reviews.get(0).get("commit_id").asText()).isEqualTo(git.sha("feature"));
    assertThatTheCommentIsOnItsLine();
  }
}
