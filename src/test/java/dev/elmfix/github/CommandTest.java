package dev.elmfix.github;

import static dev.elmfix.github.FakeGitHub.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.elmfix.github.actions.CommitFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest extends ActionFixture {
  private static final String MOVE = "PATCH .*/git/refs/.*";

  private String head;

  @BeforeEach
  void openThePullRequest() {
    head = open();
  }

  @Test
  void pushesACommitPerRuleAndTidiesUp() {
    head =
        git.commit(
            "feature",
            "feature",
            List.of(
                new ServerRepository.Entry("src/Cart.elm", "100755", CHANGE.get("src/Cart.elm"))));
    review();
    server.calls().clear();

    Run run = say("/elm-fix");

    assertThat(run.status()).isZero();
    assertThat(server.calls().get(0).path()).endsWith("/reactions");
    assertThat(git.subjectsAfter(head))
        .containsExactly("NoUnused.Modules: fix 2 findings", "NoUnused.Variables: fix 1 finding");
    assertThat(git.git("diff", "--name-status", head, "feature"))
        .isEqualTo("M\tsrc/Cart.elm\nD\tsrc/Coupon.elm\nD\tsrc/Voucher.elm\n");
    assertThat(git.git("ls-tree", "feature", "src/Cart.elm")).startsWith("100755");
    assertThat(git.git("show", "feature:src/Cart.elm")).isEqualTo(BASE.get("src/Cart.elm"));
    assertThat(server.count(MOVE)).isEqualTo(1);
    assertThat(reply()).contains("I pushed 2 commits", git.sha("feature"), "default token");
    assertThat(run.outputs())
        .containsEntry(
            "commits", "[\"" + git.sha("feature~") + "\",\"" + git.sha("feature") + "\"]");
    assertThat(summary()).contains("all clear");
    assertThat(github.resolved).hasSize(2);
  }

  @Test
  void aNamedRuleIsFixedAloneEvenWhileGitHubReportsTheOldHead() {
    review();
    ObjectNode lagging = github.pull();
    server.always("GET .*/pulls/1", usual -> FakeGitHub.json(200, lagging));
    assertThat(say("/elm-fix nounused.variables").status()).isZero();
    assertThat(git.subjectsAfter(head)).containsExactly("NoUnused.Variables: fix 1 finding");
    assertThat(summary()).contains("2 new findings");
    assertThat(github.resolved).containsExactly(inlineOn("src/Cart.elm").get("id").asLong());
  }

  @Test
  void aLargeCommitIsBuiltInParts() {
    Map<String, String> modules = new HashMap<>();
    IntStream.range(0, 100)
        .forEach(index -> modules.put("src/Idle" + index + ".elm", module("Idle" + index)));
    head = push(modules);
    say("/elm-fix NoUnused.Modules");
    assertThat(server.count("POST .*/git/trees")).isEqualTo(2);
    assertThat(git.subjectsAfter(head)).hasSize(1);
    assertThat(git.paths()).hasSize(BASE.size() - 2);
  }

  @Test
  void anUnsafeFixIsNeverSuggestedAndWaitsForItsOption() {
    input("rules", "Simplify");
    String same =
        """


        same x =
            x == x
        """;
    head = push(Map.of("src/Tax.elm", module("Tax") + same));
    review();
    assertThat(inlineOn("src/Tax.elm").get("body").asText())
        .contains("`/elm-fix Simplify --unsafe`")
        .doesNotContain("```suggestion");
    say("/elm-fix");
    assertThat(reply()).contains("pushed nothing", "`--unsafe`");
    say("/elm-fix --unsafe");
    assertThat(git.subjectsAfter(head)).containsExactly("Simplify: fix 1 finding");
  }

  @Test
  void allFixesOldFindingsToo() {
    say("/elm-fix all");
    assertThat(git.git("show", "feature:src/Price.elm")).doesNotContain("Bitwise");
    say("/elm-fix");
    assertThat(reply()).contains("nothing to fix");
  }

  @Test
  void aDryRunRepliesWithAPatchThatApplies() {
    say("/elm-fix --dry-run");
    assertThat(server.count(".*/git/.*")).isZero();
    assertThatThePatchApplies();
  }

  @Test
  void theAuthorGetsADryRunWithoutWritePermissionButNoPush() {
    github.author = "reader";

    run("issue_comment", commentEvent("reader", "/elm-fix --dry-run"));
    assertThatThePatchApplies();

    run("issue_comment", commentEvent("reader", "/elm-fix"));
    assertThat(reply()).contains("write permission");
    assertThat(server.count(".*/git/.*")).isZero();
  }

  @Test
  void commitMessagesTakeTheTeamsForm() {
    input("commit-subject", "style(elm): {summary} of {rule} ({count})");
    input("commit-trailers", "Signed-off-by: Bot <bot@example.invalid>\n\nRefs: $1\n");

    say("/elm-fix NoUnused.Modules");

    assertThat(git.subjectsAfter(head))
        .containsExactly("style(elm): fix 2 findings of NoUnused.Modules (2)");
    assertThat(git.git("log", "-1", "--format=%(trailers)", "feature").strip().lines())
        .containsExactly(
            "Signed-off-by: Bot <bot@example.invalid>", "Refs: $1", CommitFormat.OWN_TRAILER);
    assertThat(reply()).contains("style(elm): fix 2 findings");
  }

  @Test
  void twoCommandsAtOnceBothTakeEffect() {
    server.before(MOVE, () -> say("/elm-fix NoUnused.Modules"));

    say("/elm-fix NoUnused.Variables");

    assertThat(git.subjectsAfter(head)).hasSize(2);
    assertThat(summary()).contains("all clear");
  }

  @Test
  void aModuleThatThePullRequestAddsGoesOnlyWhenItsRuleIsNamed() {
    push(Map.of("src/Draft.elm", module("Draft", "Voucher")));
    say("/elm-fix all");
    assertThat(git.paths())
        .contains("src/Draft.elm", "src/Voucher.elm")
        .doesNotContain("src/Coupon.elm");
    assertThat(reply())
        .contains("only `/elm-fix NoUnused.Modules` deletes it", "`Draft` stays and imports it");
    say("/elm-fix NoUnused.Modules");
    assertThat(git.paths()).doesNotContain("src/Draft.elm", "src/Voucher.elm");
  }

  @ParameterizedTest
  @CsvSource({
    "writer, /elm-fix NoUnused.Varaibles, Did you mean `NoUnused.Variables`?",
    "writer, /elm-fix --force, There is no option `--force`",
    "writer, /elm-fix a`@team, &#8203;team",
    "reader, /elm-fix help, `/elm-fix --dry-run`",
    "reader, /elm-fix, write permission",
    "reader, /elm-fix --dry-run, write permission",
    "writer, /elm-fix ignore, as a reply in the thread",
    "unknown, /elm-fix, could not finish"
  })
  void saysWhyNothingHappened(String author, String command, String answer) {
    run("issue_comment", commentEvent(author, command));
    assertThat(reply()).contains(answer);
    assertThat(git.sha("feature")).isEqualTo(head);
  }

  @Test
  void ignoresEditsBotsQuotesPlainIssuesAndClosedPullRequests() {
    ObjectNode plainIssue = commentEvent("writer", "/elm-fix");
    plainIssue.withObject("/issue").remove("pull_request");
    List<ObjectNode> events =
        new ArrayList<>(
            List.of(
                plainIssue,
                commentEvent("writer", "/elm-fix").put("action", "edited"),
                commentEvent("other[bot]", "/elm-fix"),
                commentEvent("writer", "> /elm-fix")));
    github.state = "closed";
    events.add(commentEvent("writer", "/elm-fix"));
    for (ObjectNode event : events) {
      Run run = run("issue_comment", event);
      assertThat(run.status()).isZero();
      assertThat(run.outputs()).containsEntry("entry-points", "[]");
    }
    assertThat(server.calls()).isEmpty();
  }

  @Test
  void aCommandIsCarriedOutOnce() {
    ObjectNode event = commentEvent("writer", "/elm-fix");
    run("issue_comment", event);
    String later = push(CHANGE);
    run("issue_comment", event);
    assertThat(git.sha("feature")).isEqualTo(later);
    assertThat(bodies(github.notes, "reply")).hasSize(1);
  }

  @Test
  void aBadConfigurationIsTheReply() {
    push(Map.of("elm-fix.json", "{ \"rulez\": [] }"));
    assertThat(say("/elm-fix").status()).isEqualTo(2);
    assertThat(reply()).contains("elm-fix.json", "`rulez`");
  }

  @ParameterizedTest
  @CsvSource({"other/shop, false", "other/shop, true", "'', false"})
  void aForkThatCannotBePushedToGetsThePatch(String fork, boolean allowsEdits) {
    github.headRepository = fork;
    github.maintainerCanModify = allowsEdits;
    server.always(
        "POST /repos/other/.*", usual -> refusal(403, "Resource not accessible by integration"));
    assertThat(say("/elm-fix").status()).isZero();
    assertThat(server.count(".*/acme/shop/git/.*")).isZero();
    assertThat(reply()).contains("fork");
    assertThatThePatchApplies();
  }

  @Test
  void aForkIsWrittenToInItsOwnRepository() {
    github.headRepository = "other/shop";
    github.maintainerCanModify = true;
    say("/elm-fix");
    assertThat(server.count("PATCH /repos/other/shop/git/refs/heads/feature")).isEqualTo(1);
    assertThat(server.count(".*/acme/shop/git/.*")).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {403, 409, 422})
  void aProtectedBranchGetsThePatch(int status) {
    server.always(MOVE, usual -> refusal(status, "Protected branch update failed"));
    say("/elm-fix");
    assertThat(reply()).contains("protected", "Protected branch update failed");
    assertThatThePatchApplies();
  }

  @Test
  void aPatchTooLargeForACommentIsCutByWholeFiles() {
    git.commit(
        "main",
        "main",
        Map.of("src/Voucher.elm", module("Voucher") + "\n\n-- " + "long ".repeat(20_000) + "\n"));
    head = git.commit("feature", "main", CHANGE);
    say("/elm-fix --dry-run");
    assertThat(reply()).contains("lacks 1 file", "elm-fix fix --base");
    assertThatThePatchApplies();
  }

  @ParameterizedTest
  @ValueSource(strings = {"GET .*/compare/.*", "POST .*/git/commits", MOVE})
  void aPushMeanwhileIsKept(String request) {
    server.before(request, () -> push(Map.of("NOTES.md", "Mine\n")));
    say("/elm-fix");
    assertThat(git.subjectsAfter(head)).containsExactly("Change");
    assertThat(reply()).contains("The branch moved");
  }

  @Test
  void commitsThatTheAuthorDroppedMeanwhileDoNotComeBack() {
    push(Map.of("SECRET.md", "Oops\n"));
    server.before("POST .*/git/commits", () -> git.move("feature", head));
    say("/elm-fix");
    assertThat(git.sha("feature")).isEqualTo(head);
  }

  @Test
  void aMoveWhoseAnswersAreLostStillCounts() {
    server.always(MOVE, usual -> usual.get().withStatus(502));
    say("/elm-fix");
    assertThat(git.subjectsAfter(head)).hasSize(2);
    assertThat(reply()).contains("I pushed 2 commits");
  }

  @Test
  void autofixPushesOnceAndNeverAnswersItsOwnPush() {
    input("autofix", "true");
    assertThat(review().status()).isZero();
    assertThat(git.subjectsAfter(head)).hasSize(2);
    assertThat(reply()).contains("I pushed 2 commits");
    assertThat(github.reviews).isEmpty();

    String ours =
        git.commitTree(git.sha(head + "^{tree}"), "feature", "Fix\n\n" + CommitFormat.OWN_TRAILER);
    git.move("feature", ours);
    assertThat(review().status()).isEqualTo(1);
    assertThat(git.sha("feature")).isEqualTo(ours);
  }

  @Test
  void autofixLeavesForksAndOtherBotsAloneAndSaysWhenItIsRefused() {
    input("autofix", "true");
    ObjectNode fromBot = pullEvent();
    fromBot.putObject("sender").put("type", "Bot");
    run("pull_request", fromBot);
    github.headRepository = "other/shop";
    github.maintainerCanModify = true;
    run("pull_request_target", pullEvent());
    assertThat(server.count(".*/git/.*")).isZero();

    github.headRepository = "acme/shop";
    server.always(MOVE, usual -> refusal(422, "Protected"));
    assertThat(review().status()).isEqualTo(1);
    assertThat(summary()).contains("Autofix could not push", "Protected");

    server.always("POST .*/git/trees", usual -> refusal(502, "Bad Gateway"));
    assertThat(review().status()).isEqualTo(1);
    assertThat(summary()).contains("Autofix could not push", "502");
  }

  private void assertThatThePatchApplies() {
    assertThat(afterPatch(reply(), head, "src/Cart.elm")).isEqualTo(BASE.get("src/Cart.elm"));
    assertThat(git.sha("feature")).isEqualTo(head);
  }
}
