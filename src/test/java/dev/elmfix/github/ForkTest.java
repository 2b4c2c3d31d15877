package dev.elmfix.github;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.elmfix.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ForkTest extends ActionFixture {
  private String head;

  @BeforeEach
  void openFromAFork() {
    head = open();
    github.headRepository = "other/shop";
    github.author = "reader";
  }

  private Run afterRun(String event, String repository, String sha) {
    ObjectNode payload = FakeGitHub.JSON.createObjectNode().put("action", "completed");
    ObjectNode finished =
        payload
            .putObject("workflow_run")
            .put("event", event)
            .put("head_branch", "feature")
            .put("head_sha", sha);
    finished.putObject("head_repository").put("full_name", repository);
    finished.putArray("pull_requests");
    return run("workflow_run", payload);
  }

  @Test
  void aFinishedRunLeadsToTheFullReviewAndNeverToAPush() {
    input("autofix", "true");
    github.maintainerCanModify = true;

    Run run = afterRun("pull_request", "other/shop", head);

    assertThat(run.status()).as("it would mark the default branch").isZero();
    assertThat(server.calls().get(0).query()).contains("head=other:feature", "state=open");
    assertThat(summary()).contains("3 new findings");
    assertThat(inlineOn("src/Cart.elm").get("body").asText()).contains("```suggestion");
    assertThat(server.count(".*/(git|actions)/.*")).isZero();
    assertThat(server.calls()).hasSizeLessThanOrEqualTo(10);
  }

  @Test
  void onlyTheHeadOfAnOpenPullRequestIsReviewed() {
    List<Run> runs =
        List.of(
            afterRun("pull_request", "other/shop", git.sha("main")),
            afterRun("pull_request", "other/namesake", head),
            afterRun("push", "other/shop", head),
            afterRun("pull_request", "", head));

    assertThat(runs).allMatch(run -> run.status() == 0 && run.log().contains("Nothing to do"));
    assertThat(github.notes).isEmpty();
  }

  @Test
  void aCommentGivesTheExceptionToSaveSinceAReplyCannotPush() {
    afterRun("pull_request", "other/shop", head);
    String body = inlineOn("src/Cart.elm").get("body").asText();
    assertThat(body).doesNotContain("/elm-fix ignore").contains("as `elm-fix.json`");

    String saved =
        push(
            Map.of("elm-fix.json", body.substring(body.indexOf("`{") + 1, body.indexOf("}`") + 1)));
    afterRun("pull_request", "other/shop", saved);

    assertThat(summary()).contains("2 new findings");
  }

  @Test
  void aReadOnlyTokenLeavesAPatchThatApplies() {
    refuseWrites();

    String summary = review().jobSummary();

    assertThat(afterPatch(summary, head, "src/Cart.elm")).isEqualTo(BASE.get("src/Cart.elm"));
    assertThat(summary).contains("deleted file");
  }

  @Test
  void andACommandThatWorksAsPrinted() throws IOException, InterruptedException {
    refuseWrites();
    String command = review().jobSummary().split("`elm-fix ", 2)[1].split("`", 2)[0];
    Path checkout = scratch.resolve("checkout");
    git.git("clone", "--quiet", "--single-branch", "--branch", "feature", ".", checkout.toString());

    ProcessBuilder fix = Tools.elmFix(checkout, command.split(" ", -1));
    assertThat(fix.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor()).isZero();

    assertThat(checkout.resolve("src/Cart.elm")).hasContent(BASE.get("src/Cart.elm"));
    assertThat(checkout.resolve("src/Price.elm")).hasContent(BASE.get("src/Price.elm"));
    assertThat(checkout.resolve("src/Coupon.elm")).doesNotExist();
  }

  @Test
  void aCommandInAThreadIsAnsweredInTheJobSummary() {
    afterRun("pull_request", "other/shop", head);
    refuseWrites();

    Run run = sayInThread(inlineOn("src/Cart.elm"), "/elm-fix");

    assertThat(run.status()).isZero();
    assertThat(run.log()).contains("write commands in the conversation");
    assertThat(afterPatch(run.jobSummary(), head, "src/Cart.elm"))
        .isEqualTo(BASE.get("src/Cart.elm"));
  }
}
