package dev.elmfix.github;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The workflows in docs/workflows, evaluated on sample events. */
class DocumentedWorkflowsTest {
  private static final Pattern SHOWN =
      Pattern.compile("(?s)<!-- (docs/workflows/\\S+) -->\n```yaml\n.*?```\n");

  private int nextId = 1_000;

  private static JsonNode run(String mode, String workflow, String input) throws IOException {
    assertThat(Tools.file("@actions/expressions")).exists();
    List<String> command =
        List.of("node", "src/test/tools/workflow.mjs", mode, "docs/workflows/" + workflow, input);
    Tools.Outcome outcome = Tools.run(Path.of("."), Map.of(), command);
    assertThat(outcome.status()).as(outcome.output()).isZero();
    return FakeGitHub.JSON.readTree(outcome.output());
  }

  /** For each event, the jobs of elm-fix that run. */
  private static JsonNode jobs(String workflow, String... events) throws IOException {
    return run("jobs", workflow, List.of(events).toString());
  }

  private String event(String name, String action, String fields) {
    return """
        {"event_name": "%s", "run_id": %d, "repository": "acme/shop", "event": {"action": "%s", %s}}
        """
        .formatted(name, nextId++, action, fields);
  }

  private String pull(String action, int number) {
    return event(
        "pull_request",
        action,
        "\"number\": %d, \"pull_request\": {\"number\": %<d}".formatted(number));
  }

  private String comment(String name, String place, String body) {
    return event(
        name,
        "created",
        "%s, \"comment\": {\"id\": %d, \"body\": \"%s\"}".formatted(place, nextId++, body));
  }

  private String inConversation(String body) {
    return comment(
        "issue_comment", "\"issue\": {\"number\": 1, \"pull_request\": {\"url\": \"\"}}", body);
  }

  private String inThread(String body) {
    return comment("pull_request_review_comment", "\"pull_request\": {\"number\": 1}", body);
  }

  private String queued() {
    return event("merge_group", "checks_requested", "\"merge_group\": {}");
  }

  private String finished(String event, String repository, String conclusion) {
    return event(
        "workflow_run",
        "completed",
        """
        "workflow_run": {"event": "%s", "conclusion": "%s", "head_sha": "a", "head_repository": {"id": %d, "full_name": "%s"}}
        """
            .formatted(event, conclusion, repository.length(), repository));
  }

  /** With -Dupdate it copies the files into the pages. */
  @Test
  void theDocsShowEachFileAsItIsAndNoOtherWorkflow() throws IOException {
    Set<Path> shown = new HashSet<>();
    try (Stream<Path> docs = Files.list(Path.of("docs"));
        Stream<Path> files = Files.list(Path.of("docs/workflows"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Path.of("README.md")),
                  docs.filter(path -> path.toString().endsWith(".md")))
              .toList()) {
        String current =
            SHOWN
                .matcher(Trees.read(page))
                .replaceAll(
                    block -> {
                      Path file = Path.of(block.group(1));
                      shown.add(file);
                      return Matcher.quoteReplacement(
                          "<!-- "
                              + block.group(1)
                              + " -->\n```yaml\n"
                              + Trees.read(file)
                              + "```\n");
                    });
        if (System.getProperty("update") != null) {
          Files.writeString(page, current);
        }
        assertThat(Trees.read(page))
            .as("run bin/test -Dtest=DocumentedWorkflowsTest -Dupdate")
            .isEqualTo(current);
        assertThat(SHOWN.matcher(current).replaceAll("")).doesNotContain("uses: elm-fix/");
      }
      assertThat(files).containsExactlyInAnyOrderElementsOf(shown);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "elm-fix.yml",
        "monorepo.yml",
        "elm-review.yml",
        "generated-code.yml",
        "affected-programs.yml"
      })
  void reviewsOfOnePullRequestTakeTurnsAndAChangedBaseStartsOne(String workflow)
      throws IOException {
    List<String> groups =
        jobs(
                workflow,
                pull("opened", 1),
                pull("synchronize", 1),
                pull("edited", 1),
                pull("opened", 2))
            .findValuesAsText("group");

    assertThat(groups).hasSize(4);
    assertThat(groups.subList(0, 3)).containsOnly(groups.get(0)).doesNotContain(groups.get(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"elm-fix.yml", "monorepo.yml", "elm-review.yml"})
  void nothingCancelsACommandOrAQueuedMerge(String workflow) throws IOException {
    JsonNode jobs =
        jobs(
            workflow,
            pull("opened", 1),
            queued(),
            queued(),
            inConversation("/elm-fix"),
            inConversation("> /elm-fix"),
            inThread("/ELM-FIX"),
            inThread("/elm-fix ignore"));

    assertThat(jobs.findValuesAsText("group")).hasSize(7).doesNotHaveDuplicates();
    List<String> names = jobs.findValuesAsText("name");
    assertThat(names.subList(0, 3)).as("the required check").containsOnly(names.get(0));
    assertThat(names.subList(3, 7)).doesNotContain(names.get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"elm-fix.yml", "monorepo.yml", "elm-review.yml"})
  void otherCommentsStartNoJob(String workflow) throws IOException {
    String onIssue = comment("issue_comment", "\"issue\": {\"number\": 1}", "/elm-fix");

    assertThat(jobs(workflow, inConversation("Thanks"), inThread("Done"), onIssue))
        .hasSize(3)
        .allMatch(JsonNode::isEmpty);
  }

  @Test
  void theSecondWorkflowFollowsOnlyAForksReview() throws IOException {
    JsonNode jobs =
        jobs(
            "elm-fix-forks.yml",
            finished("pull_request", "other/shop", "failure"),
            finished("pull_request", "stranger/shop", "success"),
            finished("pull_request", "other/shop", "cancelled"),
            finished("pull_request", "acme/shop", "failure"),
            finished("pull_request_review_comment", "other/shop", "success"));

    assertThat(jobs).extracting(JsonNode::size).containsExactly(1, 1, 0, 0, 0);
    assertThat(jobs.findValuesAsText("group")).doesNotHaveDuplicates();
    assertThat(Trees.read(Path.of("docs/workflows/elm-fix-forks.yml")))
        .contains("workflows: [elm-fix]")
        .containsOnlyOnce("- ");
    assertThat(Trees.read(Path.of("docs/workflows/elm-fix.yml"))).startsWith("name: elm-fix\n");
  }

  @ParameterizedTest
  @CsvSource({
    "issue_comment, abc, 7, false, 2",
    "pull_request, abc, 7, false, 2",
    "issue_comment, abc, 8, false, ''",
    "issue_comment, def, 7, false, ''",
    "issue_comment, abc, 7, true, ''"
  })
  void aReportIsTakenOnlyFromTheHeadsOwnRun(
      String event, String sha, int repository, boolean isExpired, String run) throws IOException {
    String world =
        """
        {
          "context": {"eventName": "%s", "issue": {"number": 1}, "payload": {"pull_request": {"head": {"sha": "abc", "repo": {"id": 7}}}}},
          "pull": {"head": {"sha": "abc", "repo": {"id": 7}}},
          "artifacts": [
            {"name": "elm-review-abc", "workflow_run": {"id": 1, "head_sha": "abc", "head_repository_id": 666}},
            {"name": "elm-review-abc", "expired": %s, "workflow_run": {"id": 2, "head_sha": "%s", "head_repository_id": %d}}
          ]
        }
        """
            .formatted(event, isExpired, sha, repository);

    assertThat(run("script", "elm-review.yml", world).path("run").asText()).isEqualTo(run);
  }
}
