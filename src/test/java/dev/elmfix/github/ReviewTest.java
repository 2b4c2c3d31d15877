package dev.elmfix.github;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.elmfix.report.RuleManual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewTest extends ActionFixture {
  @Test
  void raisesOnlyWhatTheChangeCausedWithFewRequests() {
    String head = open();
    git.commit("main", "main", Map.of("src/Price.elm", module("Price", "Tax")));

    Run run = review();

    assertThat(run.status()).isEqualTo(1);
    assertThat(github.reviews).hasSize(1);
    ObjectNode cause = inlineOn("src/Main.elm");
    assertThat(cause.get("side").asText() + cause.get("line")).isEqualTo("LEFT4");
    assertThat(cause.get("body").asText())
        .contains("`Coupon`", "`Voucher`", "`/elm-fix NoUnused.Modules`");
    assertThat(inlineOn("src/Cart.elm").get("body").asText()).contains("```suggestion\n```");
    assertThat(summary())
        .contains(
            "3 new findings",
            "/acme/shop/blob/" + head + "/src/Voucher.elm#L1",
            "```mermaid",
            "m0 --> m1")
        .doesNotContain("Bitwise");
    assertThat(server.calls()).hasSize(8);
    assertThat(pauses).hasSize(1);
    assertThat(run.log()).doesNotContain("::");
  }

  @Test
  void setsTheOutputs() {
    open();
    push(Map.of("src/Price.elm", module("Price", "Tax")));
    input("fail", "false");

    Run run = review();

    assertThat(run.status()).isZero();
    assertThat(summary()).contains("removes 1 older finding");
    assertThat(run.outputs())
        .isEqualTo(
            Map.of(
                "new-findings", "3",
                "removed-findings", "1",
                "questions", "0",
                "api", "[]",
                "commits", "[]",
                "unused-modules", "[\"src/Coupon.elm\",\"src/Voucher.elm\"]",
                "entry-points",
                    "[{\"file\":\"src/Main.elm\",\"kind\":\"main\",\"module\":\"Main\",\"path\":\"src/Main.elm\",\"project\":\".\"}]"));
  }

  @Test
  void aCleanChangeGetsNoComment() {
    open(BASE, Map.of("src/Tax.elm", module("Tax").replace("\"Tax\"", "\"VAT\"")));
    Run run = review();
    assertThat(run.status()).isZero();
    assertThat(server.count("(POST|PATCH).*")).isZero();
    assertThat(run.jobSummary()).contains("all clear");
  }

  @Test
  void aSecondRunWritesNothingAndARebaseRepeatsNothing() {
    open();
    review();
    server.calls().clear();
    review();
    assertThat(server.count("(POST|PATCH) /repos.*")).isZero();

    git.commit("main", "main", Map.of("README.md", "Shop\n"));
    git.commit("feature", "main", CHANGE);
    String head = push(Map.of("src/Cart.elm", "-- Moved down\n" + CHANGE.get("src/Cart.elm")));
    review();
    assertThat(github.reviews).hasSize(1);
    assertThat(github.resolved).isEmpty();
    assertThat(summary()).contains(head);
  }

  @Test
  void fixesThatShareALineAreOneSuggestion() {
    open(
        BASE,
        Map.of(
            "src/Cart.elm",
            withImport(module("Cart", "Price"), "Array exposing (empty, fromList, length)")
                .replace(
                    "Price.label", "Price.label ++ String.fromInt (length (Array.repeat 1 1))")));
    review();
    assertThat(inlineOn("src/Cart.elm").get("body").asText())
        .contains("`empty`", "`fromList`", "```suggestion\nimport Array exposing (length)\n```");
  }

  @Test
  void aFixInTwoPlacesGetsNoSuggestionAndSwallowsNoCommentBetweenThem() {
    input("rules", "NoUnused.Parameters NoUnused.Variables");
    String added =
        """
        module Fee exposing (label)


        label =
            fee 1 2


        idle =
            0


        fee : Int -> Int -> String
        fee amount rate =
            String.fromInt amount
        """;
    open(BASE, Map.of("src/Fee.elm", added, "src/Tax.elm", module("Tax", "Fee")));
    review();
    assertThat(github.inline)
        .extracting(comment -> comment.get("body").asText())
        .satisfiesExactly(
            idle -> assertThat(idle).contains("`idle`", "```suggestion").doesNotContain("`rate`"),
            rate -> assertThat(rate).contains("`rate`").doesNotContain("suggestion", "elsewhere"));
  }

  @Test
  void aFileWithCarriageReturnsGetsACommentButNoSuggestion() {
    open(
        withFile("src/Cart.elm", module("Cart", "Price").replace("\n", "\r\n")),
        Map.of("src/Cart.elm", CHANGE.get("src/Cart.elm").replace("\n", "\r\n")));
    review();
    assertThat(inlineOn("src/Cart.elm").get("body").asText())
        .contains("`Array`")
        .doesNotContain("suggestion");
  }

  @Test
  void aCauseInARenamedFileIsFoundUnderItsNewName() {
    String kept = "\n\n" + "-- A line that stays.\n".repeat(20);
    open(
        withFile("src/Main.elm", BASE.get("src/Main.elm") + kept),
        Map.of(
            "src/Main.elm",
            ServerRepository.DELETED,
            "src/Shop.elm",
            program("Cart", "Price").replace("module Main", "module Shop") + kept));
    review();
    assertThat(inlineOn("src/Shop.elm").get("side").asText()).isEqualTo("LEFT");
  }

  @Test
  void threadsAreResolvedAndAFindingThatReturnsIsRaisedAgain() {
    open();
    review();
    push(Map.of("src/Cart.elm", BASE.get("src/Cart.elm")));
    review();
    assertThat(github.resolved).containsExactly(inlineOn("src/Cart.elm").get("id").asLong());
    assertThat(inlineOn("src/Cart.elm").get("body").asText())
        .contains("No longer found", "`Array`")
        .doesNotContain("suggestion");

    push(Map.of("src/Main.elm", BASE.get("src/Main.elm")));
    assertThat(review().status()).isZero();
    assertThat(github.resolved).hasSize(2);
    assertThat(summary()).contains("all clear");

    push(Map.of("src/Cart.elm", CHANGE.get("src/Cart.elm")));
    review();
    assertThat(github.inline).hasSize(3);
  }

  @Test
  void aCommentKeepsOnlyTheFindingsThatAreLeft() {
    open();
    review();
    push(Map.of("src/Main.elm", program("Cart", "Price", "Voucher")));
    review();
    assertThat(inlineOn("src/Main.elm").get("body").asText())
        .contains("`Coupon`")
        .doesNotContain("Voucher");
    assertThat(github.resolved).isEmpty();
  }

  @Test
  void aThreadThatAPersonResolvedIsNeverRaisedAgain() {
    open();
    review();
    github.resolved.add(inlineOn("src/Cart.elm").get("id").asLong());
    push(Map.of("src/Cart.elm", BASE.get("src/Cart.elm")));
    review();
    push(Map.of("src/Cart.elm", CHANGE.get("src/Cart.elm")));
    review();
    assertThat(github.reviews).hasSize(1);
  }

  @Test
  void aCommentLinksItsRuleAndSaysHowToMakeAnException() {
    open();

    review();

    assertThat(inlineOn("src/Cart.elm").get("body").asText())
        .contains(
            "](" + RuleManual.link("NoUnused.Variables").orElseThrow() + ")", "`/elm-fix ignore`");
  }

  @Test
  void aChangedBaseIsUsedThoughTheEventNamesTheOldOne() {
    open();
    git.move("stacked", git.sha("feature"));
    push(Map.of("src/Tax.elm", module("Tax").replace("\"Tax\"", "\"VAT\"")));
    ObjectNode event = pullEvent();
    assertThat(run("pull_request", event).status()).isEqualTo(1);

    github.baseBranch = "stacked";

    assertThat(run("pull_request", event).status()).isZero();
    assertThat(summary()).contains("all clear");
    assertThat(github.resolved).hasSize(2);
  }

  @Test
  void nothingIsPostedIfTheBaseChangesMeanwhile() {
    git.move("stacked", open());
    server.before("GET .*/issues/1/comments", () -> github.baseBranch = "stacked");

    assertThat(review().log()).contains("moved on");
    assertThat(github.notes).isEmpty();
  }

  @Test
  void anLfsPointerIsCodeThatCannotBeSeenNotASyntaxError() {
    String pointer =
        """
        version https://git-lfs.github.com/spec/v1
        oid sha256:%s
        size 9000000
        """
            .formatted("a".repeat(64));
    open(BASE, Map.of("src/Coupon.elm", pointer));

    Run run = review();

    assertThat(run.status()).isZero();
    assertThat(run.log())
        .containsPattern("::warning .*Coupon.elm.*Git LFS")
        .doesNotContain("ParsingError");
    assertThat(run.outputs()).containsEntry("unused-modules", "[]");
    assertThat(run.jobSummary()).doesNotContain("all clear");
  }

  @Test
  void aSyntaxErrorHidesFindingsButResolvesNothing() {
    open();
    review();
    push(Map.of("src/Cart.elm", CHANGE.get("src/Cart.elm") + "oops = (\n"));
    review();
    assertThat(github.resolved).isEmpty();
    assertThat(summary()).contains("ParsingError", "could not check 1 earlier comment");
  }

  @Test
  void aQuestionLinksWhatItIsAboutAndFailsNothing() {
    input("rules", "Change.VariantNotBuilt");
    String before =
        module("Tax")
            + """


            type Rate
                = Low
                | High


            all =
                [ Low, High ]
            """;
    open(
        withFile("src/Tax.elm", before),
        Map.of("src/Tax.elm", before.replace("| High", "| High\n    | Zero")));
    Run run = review();
    assertThat(run.status()).isZero();
    assertThat(run.outputs()).containsEntry("questions", "1").containsEntry("new-findings", "0");
    assertThat(summary()).contains("no new findings, 1 question");
    assertThat(inlineOn("src/Tax.elm").get("body").asText())
        .contains("`Zero`", "/src/Tax.elm#L15", "resolve the thread");
  }

  @Test
  void saysWhatWasWithheld() {
    open();
    push(Map.of("elm.json", ELM_JSON.replace("[\"src\"]", "[\"src\", \"../../outside\"]")));
    review();
    assertThat(summary()).contains("Not checked", "withheld").doesNotContain("`Voucher` is");
  }

  @Test
  void theLimitHoldsAcrossRunsAndTheSummaryIsCutWithACount() {
    Map<String, String> change = new HashMap<>();
    for (int index = 0; index < 40; index++) {
      change.put("src/New" + index + ".elm", module("New" + index));
    }
    String idle =
        """


        idle%d =
            1
        """;
    String lets = IntStream.range(0, 600).mapToObj(idle::formatted).collect(joining());
    change.put("src/Tax.elm", module("Tax") + lets);
    open(BASE, change);
    review();
    review();
    assertThat(github.inline).hasSize(30);
    String summary = summary();
    long listed = summary.lines().filter(line -> line.startsWith("- [")).count();
    assertThat(summary)
        .hasSizeLessThan(60_100)
        .contains("640 new findings", "src/New39.elm", "… and " + (640 - listed) + " more");
  }

  @Test
  void aLimitOfZeroLeavesOnlyTheSummary() {
    open();
    input("comment-limit", "0");
    review();
    assertThat(github.reviews).isEmpty();
    assertThat(summary()).contains("3 new findings");
  }

  @ParameterizedTest
  @ValueSource(strings = {FakeGitHub.ACTIONS_BOT, "shop-app[bot]", "a-person"})
  void markersCountOnlyInOurOwnComments(String login) {
    open();
    github.login = login;
    review();
    review();
    assertThat(github.reviews).hasSize(1);

    Stream.concat(github.inline.stream(), github.notes.stream())
        .forEach(comment -> comment.putObject("user").put("login", "someone-else"));
    review();
    assertThat(github.inline).hasSize(4);
    assertThat(github.notes).hasSize(2);
    assertThat(server.count("PATCH.*")).isZero();
  }

  @Test
  void aSecondSummaryFromARaceIsRemoved() {
    open();
    review();
    github.add(github.notes, Map.of("body", summary()), FakeGitHub.ACTIONS_BOT);
    review();
    assertThat(github.notes).hasSize(1);
  }

  @Test
  void oddPathsStayText() {
    String folder = "a `b` @team\n::error::x ##[error]y <!-- elm-fix v1 fixed root -->)/";
    open(
        BASE,
        Map.of(
            folder + "elm.json",
            ELM_JSON,
            folder + "src/Main.elm",
            withImport(program("Cart"), "Array"),
            folder + "src/Cart.elm",
            module("Cart"),
            folder + "src/Idle.elm",
            module("Idle")));
    String head = git.sha("feature");

    Run run = review();
    assertThat(run.log().lines())
        .allMatch(line -> line.startsWith("elm-fix: ") && !line.contains("##["));
    String html = HtmlRenderer.builder().build().render(Parser.builder().build().parse(summary()));
    assertThat(html).containsOnlyOnce("<!--").contains("%40team%0A");
    assertThat(html.replaceAll("(?s)<code.*?</code>", "")).doesNotContain("@team");

    say("/elm-fix");
    assertThat(git.git("log", "--format=%B", head + "..feature"))
        .contains("Array")
        .doesNotContain("@team", "\n::");
  }

  @Test
  void aLinkOutOfTheTreeIsNotFollowed() throws IOException {
    Path outside = Files.writeString(scratch.resolve("Secret.elm"), "module Secret exposing (");
    open();
    git.commit(
        "feature",
        "feature",
        List.of(new ServerRepository.Entry("src/Secret.elm", "120000", outside.toString())));
    assertThat(review().log()).doesNotContain("ParsingError");
  }

  @Test
  void aPushAndAMergeGroupGetOnlyAJobSummary() {
    String head = open();
    String base = git.sha("main");
    ObjectNode group = FakeGitHub.JSON.createObjectNode();
    group.putObject("merge_group").put("base_sha", base).put("head_sha", head);
    List<Run> runs = new ArrayList<>(List.of(run("merge_group", group)));
    for (String before : List.of(base, "0".repeat(40), "1".repeat(40))) {
      runs.add(
          run("push", FakeGitHub.JSON.createObjectNode().put("before", before).put("after", head)));
    }
    assertThat(runs)
        .allMatch(run -> run.status() == 1 && run.jobSummary().contains("3 new findings"));
    assertThat(server.count("(POST|PATCH).*")).isZero();
    assertThat(
            run(
                    "push",
                    FakeGitHub.JSON
                        .createObjectNode()
                        .put("before", head)
                        .put("after", "0".repeat(40)))
                .status())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "token, '', `token` is empty",
    "token, wrong, Check the `token` input",
    "path, ../up, a folder inside the repository",
    "path, missing, no such folder",
    "commit-subject, fix {name}, only placeholders",
    "commit-trailers, Signed off, lines such as",
    "fail, yes, `true` or `false`",
    "comment-limit, 31, from 0 to 30",
    "rules, NoUnused.Module, Did you mean `NoUnused.Modules`",
    "elm-review-report, none.json, none.json: it does not exist",
    "elm-review-base-report, base.json, needs `elm-review-report`"
  })
  void aBadInputIsNamed(String name, String value, String message) {
    open();
    input(name, value);
    Run run = review();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.log()).contains("::error", message);
  }

  private static Map<String, String> withFile(String path, String content) {
    Map<String, String> files = new HashMap<>(BASE);
    files.put(path, content);
    return files;
  }
}
