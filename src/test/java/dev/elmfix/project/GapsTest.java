package dev.elmfix.project;

import static dev.elmfix.testing.Analyses.check;
import static dev.elmfix.testing.Analyses.found;
import static dev.elmfix.testing.Analyses.notices;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.lint.Finding;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapsTest {
  private static final String MODULES = "NoUnused.Modules";
  private static final String EXPORTS = "NoUnused.Exports";

  /** {@code Cart} and {@code Price} have a spare export, and three modules have no importer. */
  private static Map<String, String> shop(String cartImports, String testImports) {
    Map<String, String> files =
        Trees.modules(
            """
            module Main exposing (main)
            import Cart
            import Html
            main = Html.text Cart.total

            module Cart exposing (spare, total)
            import %s
            import Price
            total = Price.net
            spare = 1

            module Price exposing (net, spare)
            net = "1"
            spare = 1

            module Leftover exposing (x)
            x = 1

            module OldPage exposing (x)
            import Cart
            x = Cart.total

            module CartTest exposing (suite)
            import %s
            import Test
            suite = Test.todo "later"
            """
                .formatted(cartImports, testImports));
    return with(
        files,
        "tests/Helper.elm",
        """
            module Helper exposing (x)
            x = 1
            """,
        "elm.json",
        Trees.application(
            List.of("elm/core", "elm/html", "elm/regex"),
            List.of("elm-explorations/test", "elm/parser")));
  }

  private static List<String> paths(Map<String, String> files, String rule) {
    return check(files, rule).findings().stream().map(Finding::path).distinct().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Random", "Time", "Json.Decode", "Json.Encode"})
  void testsMayImportWhatTheirRunnerBrings(String name) {
    Map<String, String> files = shop("Dict", name + " exposing (..)");
    assertThat(check(files).notices()).isEmpty();
    assertThat(paths(files, MODULES)).contains("src/Leftover.elm");
    assertThat(found(files, "NoUnused.Variables"))
        .contains("NoUnused.Variables tests/CartTest.elm:2");
  }

  @Test
  void aMissingModuleCannotUseItsImportersOrTheTests() {
    Map<String, String> files = shop("Secrets", "Dict");
    assertThat(paths(files, MODULES)).containsExactly("src/OldPage.elm", "tests/Helper.elm");
    assertThat(paths(files, EXPORTS)).contains("src/Cart.elm").doesNotContain("src/Price.elm");
    assertThat(check(files, "NoUnused.Dependencies").findings())
        .extracting(Finding::subject)
        .containsExactly("elm/parser");
    assertThat(notices(check(files).notices())).contains("`Secrets`, which is nowhere");
  }

  @Test
  void oneMissingModuleMayUseTheImportersOfAnother() {
    Map<String, String> files = shop("Secrets", "Fixtures");
    assertThat(found(files, MODULES, EXPORTS, "NoUnused.Dependencies")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/src/Gen", "src/Gen/*.elm"})
  void anIgnoredFolderMayHoldModulesThatNothingVisibleImports(String pattern) {
    Map<String, String> files = with(shop("Gen.Route", "Dict"), ".gitignore", pattern);
    assertThat(paths(files, MODULES)).containsExactly("tests/Helper.elm");
  }

  @Test
  void anIndirectDependencyCannotUseTheProject() {
    Map<String, String> files = shop("Json.Decode", "Dict");
    assertThat(paths(files, MODULES)).contains("src/Leftover.elm");
    assertThat(notices(check(files).notices())).contains("`elm install elm/json`");
  }
}
