package dev.elmfix.github;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static dev.elmfix.github.FakeGitHub.json;
import static dev.elmfix.github.FakeGitHub.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.http.Fault;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewFaultsTest extends ActionFixture {
  private static final String REVIEW = "POST .*/reviews";

  @BeforeEach
  void openThePullRequest() {
    open();
  }

  @Test
  void aReadOnlyTokenFallsBackToAnnotationsAndTheJobSummary() {
    github.headRepository = "other/shop";
    refuseWrites();
    Run run = review();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.log()).contains("file=src/Cart.elm", "file=src/Voucher.elm");
    assertThat(run.jobSummary()).contains("src/Voucher.elm");
    assertThat(server.count("POST.*")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {REVIEW, "POST .*/issues/1/comments"})
  void aCreateWhoseAnswerIsLostIsNotSentAgain(String request) {
    server.once(request, usual -> usual.get().withStatus(503).withHeader("Retry-After", "0"));
    review();
    assertThat(server.count(request)).isEqualTo(1);
    assertThat(github.reviews).hasSize(1);
    assertThat(github.notes).hasSize(1);
  }

  @Test
  void aDroppedConnectionIsNotAnsweredBlindly() {
    server.once(REVIEW, usual -> usual.get().withFault(Fault.CONNECTION_RESET_BY_PEER));
    review();
    assertThat(server.count(REVIEW)).isEqualTo(1);
  }

  @Test
  void aCreateThatDidNotArriveIsSentAgainAfterALook() {
    server.once(REVIEW, usual -> refusal(502, "Bad Gateway"));
    review();
    assertThat(server.count("GET .*/reviews")).isEqualTo(1);
    assertThat(github.reviews).hasSize(1);
  }

  @Test
  void readsAndFetchesAreRepeated() {
    server.once("GET .*/compare/.*", usual -> aResponse().withStatus(500).withBody("<html>"));
    server.once("GET .*/files", usual -> aResponse().withFault(Fault.EMPTY_RESPONSE));
    server.once("POST .*/git-upload-pack", usual -> aResponse().withStatus(502));
    review();
    assertThat(github.inline).hasSize(2);
  }

  @Test
  void aFetchThatKeepsFailingIsAClearError() {
    server.always("GET .*/info/refs", usual -> aResponse().withStatus(403));
    Run run = review();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.log()).contains("Could not fetch", "contents: read");
  }

  @Test
  void eachKindOfRateLimitIsWaitedOut() {
    long reset = Instant.now().getEpochSecond() + 100;
    server.once(REVIEW, usual -> refusal(429, "Slow down").withHeader("Retry-After", "7"));
    server.once(REVIEW, usual -> refusal(403, "You have exceeded a secondary rate limit"));
    server.once(
        REVIEW,
        usual ->
            refusal(403, "No")
                .withHeader("X-RateLimit-Remaining", "0")
                .withHeader("X-RateLimit-Reset", "" + reset));
    review();
    assertThat(github.reviews).hasSize(1);
    assertThat(pauses)
        .contains(Duration.ofSeconds(7), Duration.ofSeconds(120))
        .anyMatch(pause -> pause.toSeconds() > 10 && pause.toSeconds() <= 101);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3600", "100", "0"})
  void aRateLimitThatLastsIsGivenUpOn(String seconds) {
    server.always(REVIEW, usual -> refusal(403, "rate limit").withHeader("Retry-After", seconds));
    Run run = review();
    assertThat(pauses.stream().mapToLong(Duration::toSeconds).sum()).isLessThan(310);
    assertThat(server.count(REVIEW)).isBetween(1L, 4L);
    assertThat(run.log()).contains("too long to wait", "file=src/Cart.elm");
  }

  @Test
  void aRefusedReviewLosesNoFinding() {
    server.once(
        REVIEW,
        usual ->
            json(
                422,
                Map.of(
                    "message",
                    "Unprocessable",
                    "errors",
                    List.of("Bad line", Map.of("message", "Bad path")))));
    Run run = review();
    assertThat(run.status()).isEqualTo(1);
    assertThat(server.count(REVIEW)).isEqualTo(1);
    assertThat(summary()).contains("src/Cart.elm", "src/Coupon.elm", "src/Voucher.elm");
    assertThat(run.log()).contains("Bad line; Bad path", "file=src/Cart.elm");
  }

  @Test
  void anErrorThatRepeatsTheTokenIsRedacted() {
    server.once(REVIEW, usual -> refusal(422, "Bad " + GitHubServer.TOKEN));
    assertThat(review().log()).contains("Bad ***");
  }

  @Test
  void everyListIsPaged() {
    github.pageSize = 1;
    github.add(github.notes, Map.of("body", "First!"), "reader");
    review();
    assertThat(github.inline).hasSize(2);
    push(BASE);
    review();
    assertThat(github.resolved).hasSize(2);
    assertThat(summary()).contains("all clear");
  }

  @Test
  void withoutPatchesOnlyTheSummaryIsPosted() {
    github.listedFiles =
        files -> files.stream().map(file -> Map.of("filename", file.get("filename"))).toList();
    review();
    assertThat(server.count(REVIEW)).isZero();
    assertThat(summary()).contains("3 new findings");
  }

  @Test
  void filesPastTheFirst3000AreInTheSummary() {
    github.listedFiles =
        files ->
            Stream.concat(
                    IntStream.range(1, 3000)
                        .mapToObj(index -> Map.<String, Object>of("filename", "assets/" + index)),
                    files.stream())
                .limit(3000)
                .toList();
    review();
    assertThat(github.inline).containsExactly(inlineOn("src/Cart.elm"));
    assertThat(summary()).contains("src/Voucher.elm");
  }

  @Test
  void nothingIsPostedForAHeadThatMoved() {
    server.before("GET .*/files", () -> push(BASE));
    assertThat(review().log()).contains("moved on");
    assertThat(server.count("POST.*")).isZero();
  }

  @Test
  void aThreadThatMayNotBeResolvedSaysThatItIsFixed() {
    review();
    push(BASE);
    server.once("POST /graphql", Supplier::get);
    server.always(
        "POST /graphql",
        usual ->
            json(200, Map.of("errors", List.of(Map.of("type", "FORBIDDEN", "message", "No")))));
    Run run = review();
    assertThat(run.status()).isZero();
    assertThat(run.log()).contains("contents: write");
    assertThat(bodies(github.inline, "fixed")).hasSize(2);
  }

  @Test
  void anOutageIsNotBlamedOnPermissions() {
    review();
    push(BASE);
    server.once("POST /graphql", Supplier::get);
    server.always("POST /graphql", usual -> refusal(503, "Unavailable"));
    assertThat(review().log()).contains("503").doesNotContain("contents:");

    for (String request : List.of("POST .*/git-upload-pack", "GET .*/info/refs")) {
      server.always(request, usual -> aResponse().withStatus(503));
      assertThat(review().log())
          .contains("Could not fetch", "503", "Run the job again")
          .doesNotContain("contents:");
    }
  }

  @Test
  void aSummaryDeletedMeanwhileIsWrittenAgain() {
    review();
    push(Map.of("README.md", "Shop\n"));
    server.once(
        "PATCH .*/issues/comments/.*",
        usual -> {
          github.notes.clear();
          return refusal(404, "Not Found");
        });
    review();
    assertThat(summary()).contains("3 new findings");
  }

  @Test
  void enterpriseGraphqlIsFoundFromTheRestAddress() {
    environment.remove("GITHUB_GRAPHQL_URL");
    review();
    push(BASE);
    review();
    assertThat(github.resolved).hasSize(2);
  }
}
