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
import dev.elmfix.testing.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReviewTest {
  private static final String PATTERNS = "NoUnused.Patterns";
  private static final String F =
      """
      f m = case m of
        Just x -> 1
        Nothing -> 2
      """;
  private static final String G = "g m = Maybe.withDefault 0 m\n";

  private static List<String> added(String base, String head, String... rules) {
    return rows(review(Trees.project(base), Trees.project(head), rules).findings());
  }

  @Test
  void aFindingStaysOldWhenItMoves() {
    assertThat(added(F + G, "\n\n-- moved\n" + G + F.replace("Just x", "Just   x"), PATTERNS))
        .isEmpty();
  }

  @Test
  void aFindingStaysOldWhenItsFunctionIsRenamed() {
    assertThat(added(F, F.replace("f m", "renamed m"), PATTERNS)).isEmpty();
  }

  @Test
  void aFindingStaysOldWhenItsModuleMoves() {
    String library = "module Lib exposing (f, spare)\nimport Dict\nspare = 1\n" + F;
    Review review =
        review(
            Trees.project("import Lib\na = Lib.f\n" + library),
            Trees.project(
                "import Util.Maybe\na = Util.Maybe.f\n"
                    + library.replace("Lib", "Util.Maybe").replace("-> 2", "-> 3")));
    assertThat(review.findings()).isEmpty();
    assertThat(review.removed()).isEmpty();
    assertThat(review.graphChange().movedModules()).hasSize(1);
    assertThat(review.graphChange().addedImports()).isEmpty();
  }

  @Test
  void findingsStayOldWhenTheWholeProjectMoves() {
    Map<String, String> moved = new HashMap<>();
    example("package/head").forEach((path, text) -> moved.put("frontend/" + path, text));
    assertThat(found(moved)).contains("NoUnused.Modules frontend/src/Slug/StopWords.elm:1");
    assertThat(review(example("package/head"), moved).findings()).isEmpty();
  }

  @Test
  void aTwinInAnotherFunctionIsNew() {
    assertThat(added(F, F.replace("f m", "h m") + F, PATTERNS))
        .containsExactly(PATTERNS + " src/Api.elm:5");
  }

  @Test
  void ofTwinsInOneFunctionTheAddedOneIsNew() {
    String start = "f m = case m of\n";
    assertThat(
            added(start + "  Ok x -> 1\n  _ -> 2", start + "  Err x -> 0\n  Ok x -> 1", PATTERNS))
        .containsExactly(PATTERNS + " src/Api.elm:5");
  }

  @Test
  void turningOnARuleCausesNoFlood() {
    Map<String, String> base = example("shop/base");
    assertThat(
            review(
                    base,
                    with(base, "elm-fix.json", "{\"rules\": [\"NoMissingTypeAnnotationInLetIn\"]}"))
                .findings())
        .isEmpty();
  }

  @Test
  void repairingAFileDoesNotMakeItsOldFindingsNew() {
    Review review =
        review(Trees.project(F + "a = ("), Trees.project(F + F.replace("f m", "a m")), PATTERNS);
    assertThat(rows(review.findings())).containsExactly(PATTERNS + " src/Api.elm:8");
    assertThat(notices(review.notices())).contains("Withheld 1 finding");
  }

  @Test
  void revivingAModuleDoesNotMakeItsFindingsNew() {
    String library = "module Lib exposing (f)\n" + F;
    assertThat(added("a = 1\n" + library, "import Lib\na = Lib.f\n" + library, PATTERNS)).isEmpty();
  }

  @Test
  void findingsAreTracedToTheRemovedLine() {
    Review review = review(example("shop/base"), example("shop/head"));
    assertThat(
            review.findings().stream()
                .map(
                    finding ->
                        finding.path()
                            + " <- "
                            + review
                                .cause(finding)
                                .map(place -> place.path() + ":" + place.line())
                                .orElse("")))
        .containsExactly(
            "src/Page/Basket.elm <- src/Page/Basket.elm:12",
            "src/Page/Wishlist.elm <- src/Main.elm:10",
            "src/Ui/Stars.elm <- src/Main.elm:10");
    String library =
        """
        module Lib exposing (a, b)
        a = 1
        b = 2""";
    Review export =
        review(
            Trees.project("import Lib\nx = Lib.a\ny = Lib.b\n" + library),
            Trees.project("import Lib\nx = Lib.a\n" + library),
            "NoUnused.Exports");
    assertThat(export.cause(export.findings().get(0)).orElseThrow().line()).isEqualTo(5);
  }

  @Test
  void noFixIsPromisedForAModuleThatAnOlderDeadOneImports() {
    String old =
        """
        module Old exposing (x)
        import Ui.Stars
        x = Ui.Stars.view
        """;
    Review review =
        review(
            with(example("shop/base"), "src/Old.elm", old),
            with(example("shop/head"), "src/Old.elm", old),
            "NoUnused.Modules");
    assertThat(review.findings())
        .extracting(finding -> finding.fix().isPresent())
        .containsExactly(true, false);
    assertThat(review.findings().get(1).details()).last().asString().contains("/elm-fix all");
  }

  @Test
  void fingerprintsNeverChange() {
    Review review = review(example("shop/base"), example("shop/head"));
    assertThat(review.findings().stream().map(review::fingerprint))
        .containsExactly("9702907a787b036b", "cf7caed3aedeb3c0", "ae04bd0b32ee6a77");
  }

  @Test
  void onlyTheEntryPointsThatReachAChangeAreAffected() {
    Review review = review(example("monorepo/base"), example("monorepo/head"));
    assertThat(rows(review.findings())).containsExactly("NoUnused.Modules shared/Ui/Table.elm:1");
    assertThat(review.affectedEntryPoints())
        .extracting(AffectedEntryPoint::path)
        .containsExactly("apps/admin/src/Main.elm");
  }
}
