package dev.elmfix.github;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Trees;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PackageApiTest extends ActionFixture {
  private static final String KIT =
      """
      module Kit exposing (size)

      size : Int
      size = 1
      """;

  private Run reviewOf(String kit) {
    open(
        Map.of("elm.json", Trees.packageJson("1.2.0", "Kit"), "src/Kit.elm", KIT),
        Map.of("src/Kit.elm", kit));
    input("rules", "Change.BreakingApi");
    return review();
  }

  @Test
  void aBreakingChangeIsAskedAboutAndSummarised() {
    Run run = reviewOf(KIT.replace("Int", "Float"));

    assertThat(run.status()).isZero();
    assertThat(inlineOn("src/Kit.elm").get("body").asText()).contains("Kit.size", "2.0.0");
    assertThat(run.jobSummary()).contains("This is a MAJOR change", "+     size : Float");
    assertThat(run.outputs().get("api"))
        .contains("\"magnitude\":\"MAJOR\"", "\"nextVersion\":\"2.0.0\"");
  }

  @Test
  void aModuleThatDoesNotParseGivesNoVerdict() {
    Run run = reviewOf(KIT + "broken = (");

    assertThat(run.jobSummary())
        .contains("Not all of it could be compared")
        .doesNotContain("PATCH");
    assertThat(run.outputs().get("api")).contains("UNKNOWN").doesNotContain("nextVersion");
  }
}
