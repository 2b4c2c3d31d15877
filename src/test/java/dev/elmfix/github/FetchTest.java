package dev.elmfix.github;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static dev.elmfix.github.FakeGitHub.refusal;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run takes from git, and how. */
class FetchTest extends ActionFixture {
  private static final int ASSET_BYTES = 200_000;

  /** A text that compression cannot shrink below {@link #ASSET_BYTES}. */
  private static String noise() {
    byte[] bytes = new byte[ASSET_BYTES];
    new Random(1).nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  private int fetchedBytes() {
    return server.packSizes().stream().mapToInt(Integer::intValue).sum();
  }

  @Test
  void assetsStayOnTheServerAndTheRestComesInBatches() {
    Map<String, String> base = with(BASE, "assets/logo.svg", noise());
    IntStream.range(0, 5)
        .forEach(
            index -> base.put("scripts/" + index + ".sh", "elm make src/Voucher.elm # " + index));
    open(base, CHANGE);

    review();

    assertThat(inlineOn("src/Main.elm").get("body").asText()).contains("scripts/0.sh");
    assertThat(fetchedBytes()).isLessThan(ASSET_BYTES / 10);
    assertThat(server.packSizes()).as("trees, Elm files, scripts").hasSize(3);
  }

  @Test
  void onlyTheModulesThatThePathNeedsAreFetched() {
    Map<String, String> base = new HashMap<>(BASE);
    base.put("web/elm.json", ELM_JSON.replace("\"src\"", "\"../src\""));
    base.putAll(Map.of("admin/elm.json", ELM_JSON, "admin/src/Huge.elm", noise()));
    open(base, CHANGE);
    input("path", "web");

    review();

    assertThat(summary()).contains("3 new findings");
    assertThat(fetchedBytes()).isLessThan(ASSET_BYTES / 10);
    assertThat(server.packSizes()).hasSizeLessThan(5);
  }

  @Test
  void aServerWithoutFiltersSendsWholeCommitsWithNoPause() {
    git.git("config", "uploadpack.allowFilter", "false");
    open();

    review();

    assertThat(summary()).contains("3 new findings");
    assertThat(server.packSizes()).hasSize(1);
    assertThat(pauses).allMatch(pause -> pause.toMillis() <= 1_000);
  }

  @Test
  void aServerThatRefusesBlobsByIdSendsWholeCommits() {
    open();
    AtomicInteger refusals = new AtomicInteger(3);
    server.always(
        "POST .*/git-upload-pack",
        usual -> {
          int before = server.packSizes().size();
          var answer = usual.get();
          boolean isBlobFetch = before > 0 && server.packSizes().size() > before;
          return isBlobFetch && refusals.getAndDecrement() > 0
              ? answer.withBody(GitHubServer.REFUSED_WANT)
              : answer;
        });

    review();

    assertThat(refusals).hasNegativeValue();
    assertThat(summary()).contains("3 new findings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "server/main.go"})
  void aChangeThatElmCannotDependOnEndsAtOnce(String path) {
    open(
        with(BASE, "src/Huge.elm", noise(), ".gitignore", "elm-stuff\n.DS_Store\n"),
        Map.of(path, "New"));

    Run run = review();

    assertThat(run.status()).isZero();
    assertThat(run.jobSummary()).contains("no Elm code is affected");
    assertThat(run.outputs()).containsEntry("entry-points", "[]");
    assertThat(fetchedBytes()).isLessThan(ASSET_BYTES / 10);
    assertThat(server.calls()).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "elm-fix.json, {}, LICENSE, MIT",
    ".gitattributes, src/Tax.elm linguist-generated, LICENSE, MIT",
    "src/Elm/Kernel/Tax.js, var tax, LICENSE, MIT",
    "schema.graphql, type Query, .gitignore, /src/Api/",
    "schema.graphql, type Query, src/Api/.gitignore, *",
    "README.md, import Tax, tests/elm-verify-examples.json, {}",
    "README.md, New, elm-fix.json, '{ \"rules\": [\"Docs.ReviewAtDocs\"] }'"
  })
  void oneThatItMayDependOnIsReviewed(
      String changed, String text, String existing, String content) {
    environment.remove("INPUT_RULES");
    open(with(BASE, existing, content), Map.of(changed, text));

    assertThat(review().jobSummary()).contains("Reviewed");
  }

  @Test
  void takingBackTheElmChangesStillClosesTheThreads() {
    open();
    review();
    push(with(BASE, "README.md", "Shop"));

    review();

    assertThat(github.resolved).hasSize(2);
    assertThat(summary()).contains("all clear");
  }

  @ParameterizedTest
  @CsvSource({"422, true", "502, true", "403, false"})
  void whenCompareIsRefusedGitFindsTheMergeBase(int status, boolean hasFilters) {
    git.git("config", "uploadpack.allowFilter", String.valueOf(hasFilters));
    open();
    git.commit("main", "main", Map.of("src/Price.elm", module("Price", "Tax")));
    server.always("GET .*/compare/.*", usual -> refusal(status, "This diff is taking too long"));

    review();

    assertThat(summary()).contains("3 new findings").doesNotContain("Bitwise");
  }

  /** A short way to an old ancestor must not hide the long way to a newer one. */
  @Test
  void theSearchGoesAsDeepAsTheNewestCommonAncestor() {
    String root = git.commit("main", "", with(BASE, "src/Price.elm", module("Price", "Tax")));
    String tip = git.commit("main", "main", BASE);
    git.commit("feature", "main", CHANGE);
    String tree = git.sha("main^{tree}");
    for (int count = 0; count < 55; count++) {
      tip = git.commitTree(tree, tip, "Work");
    }
    git.move("main", git.git("commit-tree", tree, "-p", tip, "-p", root, "-m", "Merge").strip());
    server.always("GET .*/compare/.*", usual -> refusal(422, "Too long"));

    review();

    assertThat(summary()).contains("3 new findings").doesNotContain("Bitwise");
  }

  @Test
  void aPushWhoseOldTipIsGoneFallsBackToTheDefaultBranch() {
    String head = open();
    server.always("GET .*/compare/.*", usual -> refusal(422, "Too long"));

    Run run =
        run(
            "push",
            FakeGitHub.JSON.createObjectNode().put("before", "1".repeat(40)).put("after", head));

    assertThat(run.jobSummary()).contains("3 new findings");
  }

  @Test
  void unrelatedHistoriesAreAClearError() {
    git.commit("main", "", BASE);
    git.commit("feature", "", with(BASE, "README.md", "Other"));
    server.always("GET .*/compare/.*", usual -> aResponse().withStatus(404));

    assertThat(review().log()).contains("::error", "no history in common");
  }
}
