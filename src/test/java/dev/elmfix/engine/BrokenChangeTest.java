package dev.elmfix.engine;

import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.found;
import static dev.elmfix.testing.Analyses.notices;
import static dev.elmfix.testing.Analyses.review;
import static dev.elmfix.testing.Analyses.rows;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.review.AffectedEntryPoint;
import dev.elmfix.engine.review.Review;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change that hides code from the analysis is never a clean one. */
class BrokenChangeTest {
  private static final Map<String, String> SHOP = example("shop/head");

  @ParameterizedTest
  @ValueSource(strings = {"", "{ \"type\": ", "{ \"type\": \"program\" }"})
  void breakingAnElmJsonIsANewFindingAndFixesNothing(String text) {
    assertThat(found(SHOP)).isNotEmpty();
    Review review = review(SHOP, with(SHOP, "elm.json", text));
    assertThat(rows(review.findings())).containsExactly("ParsingError elm.json:1");
    assertThat(review.removed()).isEmpty();
    assertThat(review.graphChange().isEmpty()).isTrue();
    assertThat(review.affectedEntryPoints())
        .extracting(AffectedEntryPoint::path)
        .contains("src/Main.elm");
  }

  @Test
  void anElmJsonThatWasBrokenOrIsIgnoredIsNot() {
    Map<String, String> base = with(SHOP, "bad/elm.json", "{");
    assertThat(review(base, with(SHOP, "bad/elm.json", "[")).findings()).isEmpty();
    assertThat(review(base, with(SHOP, "moved/elm.json", "{")).findings()).isEmpty();
    assertThat(review(SHOP, with(base, "elm-fix.json", "{\"ignore\": [\"bad/**\"]}")).findings())
        .isEmpty();
  }

  @Test
  void deletingOnlyTheElmJsonIsNoted() {
    Review review = review(SHOP, with(SHOP, "elm.json", null));
    assertThat(notices(review.notices())).contains("no longer checked");
  }

  @Test
  void findingsThatAMissingDirectoryHidesAreNotRemoved() {
    String outline = SHOP.get("elm.json").replace("\"src\"", "\"src\", \"generated\"");
    assertThat(review(SHOP, with(SHOP, "elm.json", outline)).removed()).isEmpty();
  }

  @Test
  void aProgramThatNoLongerParsesIsAffected() {
    Review review = review(SHOP, with(SHOP, "src/Main.elm", SHOP.get("src/Main.elm") + "oops = ("));
    assertThat(review.affectedEntryPoints())
        .extracting(AffectedEntryPoint::path)
        .contains("src/Main.elm");
  }
}
