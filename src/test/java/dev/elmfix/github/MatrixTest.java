package dev.elmfix.github;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two jobs with different paths on one pull request. */
class MatrixTest extends ActionFixture {
  private static final List<String> PATHS = List.of("admin", "./web/");

  private String head;

  private static Map<String, String> inBoth(Map<String, String> files) {
    Map<String, String> both = new HashMap<>();
    files.forEach((path, text) -> both.putAll(Map.of("admin/" + path, text, "web/" + path, text)));
    return both;
  }

  @BeforeEach
  void openThePullRequest() {
    head = open(inBoth(BASE), inBoth(CHANGE));
  }

  private List<Run> runBoth(String name, ObjectNode event) {
    List<Run> runs = new ArrayList<>();
    for (String path : PATHS) {
      input("path", path);
      runs.add(run(name, event));
    }
    return runs;
  }

  @Test
  void eachJobKeepsItsOwnSummaryAndThreads() {
    runBoth("pull_request", pullEvent());
    runBoth("pull_request", pullEvent());
    assertThat(github.inline).hasSize(4);
    assertThat(github.resolved).isEmpty();

    push(
        Map.of(
            "web/src/Main.elm",
            BASE.get("src/Main.elm"),
            "web/src/Cart.elm",
            BASE.get("src/Cart.elm")));
    assertThat(runBoth("pull_request", pullEvent())).extracting(Run::status).containsExactly(1, 0);
    assertThat(github.resolved)
        .containsOnly(
            inlineOn("web/src/Main.elm").get("id").asLong(),
            inlineOn("web/src/Cart.elm").get("id").asLong());
    assertThat(bodies(github.notes, "summary"))
        .satisfiesExactly(
            admin ->
                assertThat(admin).contains("in `admin`: 3 new findings").doesNotContain("web/"),
            web -> assertThat(web).contains("in `web`: all clear"));
  }

  @Test
  void aPathInsideAProjectIsRefusedRatherThanCalledClear() {
    input("path", "web/src");
    assertThat(run("pull_request", pullEvent()).status()).isEqualTo(2);
    assertThat(github.notes).isEmpty();
  }

  @Test
  void theJobThatLosesTheRaceForTheBranchPushesOnTop() {
    runBoth("pull_request", pullEvent());
    ObjectNode event = commentEvent("writer", "/elm-fix");
    server.before(
        "PATCH .*/git/refs/.*",
        () -> {
          input("path", "admin");
          run("issue_comment", event);
        });
    input("path", "web");
    run("issue_comment", event);

    assertThat(git.subjectsAfter(head)).hasSize(4);
    assertThat(git.paths()).noneMatch(path -> path.contains("Coupon"));
    assertThat(bodies(github.notes, "reply"))
        .hasSize(2)
        .allMatch(reply -> reply.contains("I pushed 2 commits"));
    assertThat(bodies(github.notes, "summary"))
        .hasSize(2)
        .allMatch(summary -> summary.contains("all clear"));
    assertThat(github.resolved).hasSize(4);
  }

  @Test
  void oneJobsAutofixDoesNotSilenceTheOthersReview() {
    ObjectNode event = pullEvent();
    input("path", "admin");
    input("autofix", "true");
    run("pull_request", event);
    input("path", "web");
    input("autofix", "false");
    run("pull_request", event);
    assertThat(summary()).contains("in `web`: 3 new findings");
    assertThat(github.inline).hasSize(2);
  }

  @Test
  void helpIsGivenOnce() {
    runBoth("issue_comment", commentEvent("writer", "/elm-fix help"));
    assertThat(bodies(github.notes, "reply")).hasSize(1);
  }
}
