package dev.elmfix.github;

import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadCommandTest extends ActionFixture {
  private static final String EVENT = "pull_request_review_comment";

  private String head;

  private ObjectNode reviewed(Map<String, String> base, Map<String, String> change, String path) {
    head = open(base, change);
    review();
    return inlineOn(path);
  }

  private String answer() {
    List<String> replies = bodies(github.inline, "reply");
    return replies.get(replies.size() - 1);
  }

  private String changed() {
    return git.git("diff", "--name-only", head, "feature").strip();
  }

  @Test
  void fixesJustTheThreadsFindingsOnce() {
    ObjectNode thread =
        reviewed(
            BASE,
            with(
                CHANGE,
                "src/Tax.elm",
                module("Tax").replace("\nlabel :", "import Set\n\n\nlabel :")),
            "src/Cart.elm");
    ObjectNode event = threadEvent(thread, "writer", "/elm-fix");

    run(EVENT, event);
    run(EVENT, event);

    assertThat(changed()).isEqualTo("src/Cart.elm");
    assertThat(bodies(github.inline, "reply"))
        .singleElement()
        .asString()
        .contains("I pushed 1 commit");
    assertThat(github.resolved).containsExactly(thread.get("id").asLong());
    assertThat(summary()).contains("3 new findings");
    assertThat(server.count("POST .*/pulls/comments/.*/reactions")).isPositive();
  }

  @Test
  void leavesAnIdenticalFindingOfAnotherThread() {
    input("rules", "Simplify");
    String twice =
        """


        both a b =
            [ not (not a)
            , a
            , not (not b)
            ]
        """;
    head = open(BASE, Map.of("src/Tax.elm", module("Tax") + twice));
    review();
    assertThat(github.inline).hasSize(2);

    sayInThread(github.inline.get(1), "/elm-fix");

    assertThat(git.git("show", "feature:src/Tax.elm"))
        .contains("not (not a)")
        .doesNotContain("not (not b)");
  }

  @Test
  void deletesAnAddedModuleInItsOwnThread() {
    sayInThread(
        reviewed(BASE, with(CHANGE, "src/Draft.elm", module("Draft")), "src/Draft.elm"),
        "/elm-fix");

    assertThat(changed()).isEqualTo("src/Draft.elm");
  }

  @ParameterizedTest
  @CsvSource({
    "reader, /elm-fix, write permission",
    "reader, /elm-fix ignore, write permission",
    "author, /elm-fix --dry-run, -import Array",
    "author, /elm-fix ignore --dry-run, +++ b/elm-fix.json",
    "writer, /elm-fix all, its findings only",
    "writer, /elm-fix Simplify, no longer find",
    "reader, /elm-fix help, /elm-fix ignore"
  })
  void saysWhyNothingWasPushed(String author, String command, String expected) {
    github.author = "author";

    run(EVENT, threadEvent(reviewed(BASE, CHANGE, "src/Cart.elm"), author, command));

    assertThat(answer()).contains(expected).doesNotContain("Coupon");
    assertThat(git.sha("feature")).isEqualTo(head);
  }

  @Test
  void aThreadThatSomeoneElseOpenedFixesNothingEvenWithOurMarker() {
    ObjectNode copy = github.add(github.inline, reviewed(BASE, CHANGE, "src/Cart.elm"), "reader");

    sayInThread(copy, "/elm-fix");

    assertThat(answer()).contains("not one of mine");
    assertThat(git.sha("feature")).isEqualTo(head);
  }

  @Test
  void anotherJobsThreadAndAnEditedReplyAreLeftAlone() {
    ObjectNode thread = reviewed(BASE, CHANGE, "src/Cart.elm");
    run(EVENT, threadEvent(thread, "writer", "/elm-fix").put("action", "edited"));
    input("path", "src");

    sayInThread(thread, "/elm-fix");

    assertThat(bodies(github.inline, "reply")).isEmpty();
    assertThat(git.sha("feature")).isEqualTo(head);
  }

  @Test
  void aReplyWhoseAnswerIsLostIsNotSentAgain() {
    server.once("POST .*/replies", usual -> usual.get().withStatus(502));

    sayInThread(reviewed(BASE, CHANGE, "src/Cart.elm"), "/elm-fix help");

    assertThat(bodies(github.inline, "reply")).hasSize(1);
  }

  @Test
  void ignoreCommitsAnExceptionInTheFilesLayout() {
    String settings =
        """
        {
            // Ours.
            "ignore": []
        }
        """;
    ObjectNode thread = reviewed(with(BASE, "elm-fix.json", settings), CHANGE, "src/Cart.elm");

    sayInThread(thread, "/elm-fix ignore Needed soon, ask @team");

    assertThat(git.subjectsAfter(head)).containsExactly("NoUnused.Variables: make 1 exception");
    assertThat(changed()).isEqualTo("elm-fix.json");
    assertThat(git.git("show", "feature:elm-fix.json"))
        .isEqualTo(
            """
            {
                // Ours.
                "ignore": [],
                "exceptions": [
                    { "rule": "NoUnused.Variables", "file": "src/Cart.elm", "declaration": "Array", "because": "Needed soon, ask @team" }
                ]
            }
            """);
    assertThat(github.resolved).containsExactly(thread.get("id").asLong());
    assertThat(summary()).contains("2 new findings");

    push(Map.of("src/Cart.elm", BASE.get("src/Cart.elm")));
    assertThat(review().log()).contains("matches no finding").doesNotContain("::warning");
    assertThat(summary()).contains("matches no finding");
  }

  @Test
  void ignoreKeepsAReviewConfigInForce() {
    environment.remove("INPUT_RULES");
    String config =
        """
        module ReviewConfig exposing (config)

        import NoUnused.Modules


        config =
            [ NoUnused.Modules.rule ]
        """;

    sayInThread(
        reviewed(with(BASE, "review/src/ReviewConfig.elm", config), CHANGE, "src/Main.elm"),
        "/elm-fix ignore");

    assertThat(git.subjectsAfter(head)).containsExactly("NoUnused.Modules: make 2 exceptions");
    assertThat(review().status()).as("the unused import is for a rule that is off").isZero();
    assertThat(summary()).contains("all clear");
  }

  @Test
  void aSyntaxErrorTakesNoException() {
    ObjectNode thread =
        reviewed(BASE, Map.of("src/Tax.elm", module("Tax") + "oops = )\n"), "src/Tax.elm");
    assertThat(thread.get("body").asText()).doesNotContain("/elm-fix ignore");

    sayInThread(thread, "/elm-fix ignore");

    assertThat(answer()).contains("takes no exception");
  }
}
