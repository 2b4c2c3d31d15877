package dev.elmfix.github;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.support.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Rules that ride along in a report of elm-review's. */
class ElmReviewReportTest extends ActionFixture {
  private static final String SHOUTING = module("Tax").replace("\"Tax\"", "\"TAX\"");

  private String head;

  @BeforeEach
  void openThePullRequest() throws IOException {
    head = open(BASE, Map.of("src/Tax.elm", SHOUTING));
    environment.remove("INPUT_RULES");
    report("elm-review-report", "src/Tax.elm", "src/Voucher.elm");
  }

  /** Reports the first letter of the string in line 6 of some files. */
  private void report(String input, String... paths) throws IOException {
    Object letter =
        Map.of("start", Map.of("line", 6, "column", 6), "end", Map.of("line", 6, "column", 7));
    Object error =
        Map.of(
            "rule",
            "NoShouting",
            "message",
            "Ask @team about this capital",
            "details",
            List.of("Capitals are loud."),
            "region",
            letter,
            "fix",
            List.of(Map.of("range", letter, "string", "t")));
    List<?> files =
        Stream.of(paths).map(path -> Map.of("path", path, "errors", List.of(error))).toList();
    Files.writeString(
        scratch.resolve(input + ".json"),
        JsonWriter.compact(Map.of("type", "review-errors", "errors", files)));
    input(input, input + ".json");
  }

  @Test
  void findingsOnChangedLinesGetACommentASuggestionAndACommit() {
    review();
    assertThat(inlineOn("src/Tax.elm").get("body").asText())
        .contains("Capitals are loud.", "```suggestion\n    \"tAX\"\n```", "`/elm-fix NoShouting`")
        .doesNotContain("@team");
    assertThat(summary()).contains("1 new finding").doesNotContain("Voucher");

    say("/elm-fix NoShouting");
    assertThat(git.subjectsAfter(head)).containsExactly("NoShouting: fix 1 finding");
    assertThat(github.resolved).hasSize(1);
  }

  @Test
  void aReportOfTheBaseDecidesWhatIsNew() throws IOException {
    report("elm-review-base-report", "src/Tax.elm");
    review();
    assertThat(summary())
        .contains("1 new finding", "src/Voucher.elm")
        .doesNotContain("src/Tax.elm");
  }

  @Test
  void aRunWithoutTheReportLeavesItsThreadsOpenAndDoesNotCallItAllClear() {
    review();
    input("elm-review-report", "");
    review();
    assertThat(github.resolved).isEmpty();
    assertThat(summary()).contains("could not check 1 earlier comment").doesNotContain("all clear");
  }
}
