package dev.elmfix.config;

import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.found;
import static dev.elmfix.testing.Analyses.notices;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewConfigTest {
  private static final String HEADER =
      """
      module ReviewConfig exposing (config)
      import NoImportingEverything
      import NoUnused.Exports
      import NoUnused.Variables as Variables
      import Review.Rule as Rule exposing (ignoreErrorsForFiles)
      """;

  private static ReviewConfig read(String body) {
    return new ReviewConfig(
        ProjectLayout.discover(
            Trees.of(with(example("shop/head"), ReviewConfig.PATH, HEADER + body)), ""),
        ReviewConfig.PATH);
  }

  @Test
  void rulesFiltersAndHelpersAreFollowed() {
    ReviewConfig config =
        read(
            """
            config =
                (Variables.rule |> ignoreErrorsForFiles [ "src/" ++ "Old.elm" ])
                    :: List.map (Rule.ignoreFixesFor [ FilePattern.include "src/Api/*.elm" ]) [ Simplify.rule Simplify.defaults ]
                    ++ List.concat [ style, [ NoUnused.Exports.toRule NoUnused.Exports.defaults ] ]
                    |> List.map (\\rule -> rule |> vendored "./vendor/")
            style = let allowed = [ "Html" ] in [ NoImportingEverything.rule allowed ]
            vendored folder = Rule.ignoreErrorsForDirectories [ folder ]
            """);
    assertThat(config.notices()).isEmpty();
    assertThat(config.json(List.of()))
        .isEqualTo(
            """
            {
              "rules": [
                { "rule": "NoUnused.Variables", "ignore": [ "src/Old.elm", "vendor/**" ] },
                { "rule": "Simplify", "ignore": [ "vendor/**" ], "ignoreFixes": [ "src/Api/*.elm" ] },
                { "rule": "NoImportingEverything", "allow": [ "Html" ], "ignore": [ "vendor/**" ] },
                { "rule": "NoUnused.Modules", "ignore": [ "vendor/**" ] },
                { "rule": "NoUnused.Exports", "skipConstructors": true, "ignore": [ "vendor/**" ] }
              ],
              "ignore": [],
              "entryPoints": []
            }
            """);
  }

  @Test
  void whatIsNotUnderstoodIsSaidOnce() {
    ReviewConfig config =
        read(
            "config = [ Team.rule, Team.rule, Variables.rule |> Rule.filterErrorsForFiles f, Simplify.rule (Simplify.expectNaN (Simplify.other Simplify.defaults)) ] ++ (if a then b else c)");
    assertThat(config.json(List.of()))
        .contains(
            "{ \"rule\": \"NoUnused.Variables\", \"ignoreFixes\": true }",
            "{ \"rule\": \"Simplify\", \"expectNaN\": true, \"ignoreFixes\": true }");
    assertThat(config.notices()).hasSize(1);
    assertThat(config.notices().get(0).message())
        .containsOnlyOnce("`Team`")
        .contains(
            "`Review.Rule.filterErrorsForFiles`",
            "the settings of `Simplify`",
            "`if a then b else c` at line 6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "config = config",
        """
            config = f 1
            f x = f (x ++ x)""",
        "config = [",
        "config = []",
        "other = 1"
      })
  void withNothingUsableTheRecommendedRulesRun(String body) {
    ReviewConfig config = Parallel.deep(() -> read(body));
    assertThat(config.json(List.of())).contains("\"recommended\"");
    assertThat(notices(config.notices())).contains("recommended");
  }

  @Test
  void itAppliesOnlyWithoutAnElmFixJson() {
    Map<String, String> files =
        with(
            example("shop/head"),
            ReviewConfig.PATH,
            HEADER
                + "config = [ Variables.rule |> Rule.ignoreErrorsForDirectories [ \"src/Page\" ] ]");
    assertThat(found(files)).containsExactly("NoUnused.Variables src/Cart.elm:3");
    assertThat(found(with(files, "elm-fix.json", "{}"))).hasSize(4);
  }

  @Test
  void suppressionsHoldUntilAFileHasMore() {
    String record =
        "{\"version\": 1, \"suppressions\": [{\"count\": 1, \"filePath\": \"src/Cart.elm\"}]}";
    Map<String, String> files =
        with(example("shop/base"), "review/suppressed/NoUnused.Variables.json", record);
    assertThat(found(files)).isEmpty();
    assertThat(
            found(
                with(
                    files,
                    "src/Cart.elm",
                    files
                        .get("src/Cart.elm")
                        .replace(
                            "import Dict",
                            """
                        import Dict
                        import Set"""))))
        .hasSize(2);
    assertThatThrownBy(() -> found(with(files, "review/suppressed/A.json", "{")))
        .hasMessageStartingWith("review/suppressed/A.json:1");
  }
}
