package dev.elmfix.rules.unused;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.lint.Finding;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The options that only whole projects can show, from either kind of configuration. */
class ProductionExportsTest {
  private static final Map<String, String> PROJECT =
      Analyses.with(
          Trees.project(
              """
              module Main exposing (main)
              import Cart
              main = Cart.total
              module Gallery exposing (main)
              import Cart
              main = Cart.shown
              module Cart exposing (Item(..), total, tax, shown, sample, fakeCart, cart_TEST, tested)
              type Item = Item
              total = tax
              tax = 1
              shown = 2
              {-| @test-helper -}
              sample = 3
              fakeCart = 4
              cart_TEST = 5
              tested n = tested n
              module Fixtures exposing (cart)
              cart = 6
              """),
          "tests/CartTest.elm",
          """
          module CartTest exposing (suite)
          import Cart
          import Fixtures
          import Test
          suite : Test.Test
          suite =
              always (Test.todo "")
                  ( [ Cart.tax, Cart.sample, Cart.fakeCart, Cart.cart_TEST, Fixtures.cart ], Cart.tested, Cart.Item )
          """);

  private static List<String> subjects(String path, String config) {
    List<Finding> findings = Analyses.check(Analyses.with(PROJECT, path, config)).findings();
    assertThat(findings).allMatch(finding -> finding.fix().isEmpty());
    return findings.stream()
        .map(finding -> finding.subject().replace(" in production", ""))
        .toList();
  }

  private static List<String> underReviewConfig(String isProductionFile, String exceptions) {
    return subjects(
        "review/src/ReviewConfig.elm",
        """
        module ReviewConfig exposing (config)
        import NoUnused.Exports as Exports exposing (annotatedBy)
        config =
            [ Exports.defaults
                |> Exports.reportUnusedProductionExports { isProductionFile = %s, exceptionsAre = %s }
                |> Exports.toRule
            ]
        """
            .formatted(isProductionFile, exceptions));
  }

  @Test
  void isOffByDefault() {
    assertThat(subjects("elm-fix.json", "{ \"rules\": [ \"NoUnused.Exports\" ] }")).isEmpty();
  }

  @Test
  void reportsWhatOnlyTestsUse() {
    assertThat(underReviewConfig(".isInSourceDirectories", "[]"))
        .containsExactlyInAnyOrder("Item", "sample", "fakeCart", "cart_TEST", "tested", "cart");
  }

  @Test
  void readsTheFilesAndExceptionsOfAReviewConfig() {
    assertThat(
            underReviewConfig(
                "\\{ moduleName, isInSourceDirectories } -> isInSourceDirectories && moduleName /= [ \"Gallery\" ]",
                "[ annotatedBy \"@test-helper\", Exports.prefixedBy \"fake\", Exports.suffixedBy \"_TEST\","
                    + " Exports.definedInModule (\\file -> String.endsWith \"/Fixtures.elm\" file.filePath) ]"))
        .containsExactlyInAnyOrder("Item", "shown", "tested");
  }

  @Test
  void testsMayCountAsProduction() {
    assertThat(underReviewConfig("\\file -> file.filePath /= \"src/Gallery.elm\"", "[]"))
        .containsExactly("shown");
  }

  @Test
  void aSettingThatIsNotUnderstoodReportsNothing() {
    assertThat(underReviewConfig(".isInSourceDirectories", "[ Other.exception ]")).isEmpty();
    assertThat(underReviewConfig("Other.isProduction", "[]")).isEmpty();
  }

  @Test
  void elmFixJsonTakesPatterns() {
    assertThat(
            subjects(
                "elm-fix.json",
                """
                { "rules": [ { "rule": "NoUnused.Exports", "reportUnusedProductionExports": true,
                  "nonProductionModules": [ "Gal*" ], "exceptDefinedIn": [ "Fix*" ],
                  "exceptPrefixedBy": [ "s", "f", "c", "t" ] } ] }"""))
        .containsExactly("Item");
  }
}
