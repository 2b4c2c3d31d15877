package dev.elmfix.config;

import static dev.elmfix.testing.Analyses.check;
import static dev.elmfix.testing.Analyses.found;
import static dev.elmfix.testing.Analyses.notices;
import static dev.elmfix.testing.Analyses.rows;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.config.elmreview.NestedProjects;
import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a ReviewConfig.elm leaves out is not edited, however it says so. */
class ReviewExceptionsTest {
  private static final String OUTLINE = Trees.application(List.of("elm/core"), List.of());
  private static final String MAIN = "src/Main.elm";
  private static final String VENDORED = "src/Vendor/Maths.elm";
  private static final Map<String, String> PROJECT =
      Map.of(
          "elm.json",
          OUTLINE,
          MAIN,
          """
          module Main exposing (main)
          import Set
          import Vendor.Maths
          main = Vendor.Maths.one
          """,
          VENDORED,
          """
          module Vendor.Maths exposing (one)
          import Set
          one = 1
          """);

  private static Map<String, String> configured(String body) {
    return with(
        PROJECT,
        ReviewConfig.PATH,
        """
        module ReviewConfig exposing (config)
        import NoUnused.Variables as Variables
        import Review.FilePattern as FilePattern
        import Review.Rule as Rule
        import Team exposing (..)
        """
            + body);
  }

  private static Map<String, String> filtered(String filter) {
    return configured("config = [ Variables.rule |> " + filter + " ]");
  }

  private static List<String> reported(Analysis analysis) {
    return analysis.findings().stream().map(Finding::path).toList();
  }

  private static List<String> fixed(Analysis analysis) {
    return analysis.findings().stream()
        .filter(finding -> finding.fix().isPresent())
        .map(Finding::path)
        .toList();
  }

  private static String converted(Map<String, String> files) {
    return new ReviewConfig(ProjectLayout.discover(Trees.of(files), ""), ReviewConfig.PATH)
        .json(List.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Rule.filterErrorsForFiles (\\path -> not (String.startsWith \"src/Vendor/\" path))",
        "Rule.filterErrorsForFiles (not << String.contains \"Vendor\")",
        "Rule.filterErrorsForFiles (String.toLower >> String.endsWith \"maths.elm\" >> not)",
        "Rule.filterErrorsForFiles ((/=) \"src/Vendor/Maths.elm\")",
        "Rule.filterErrorsForFiles (\\path -> path == \"src/Main.elm\" || path == \"elm.json\")",
        "Rule.filterErrorsForFiles (\\p -> Set.member p (Set.fromList [ \"src/Main.elm\" ]))",
        "Rule.filterErrorsForFiles (\\p -> List.all (\\d -> not <| String.startsWith d p) [ \"gen\", \"src/V\" ])",
        "Rule.filterErrorsForFiles (\\p -> not (List.member \"Vendor\" (String.split \"/\" p)))",
        "Rule.filterErrorsForFiles (\\p -> if String.left 5 p == \"src/V\" then False else True)",
        "Rule.filterErrorsForFiles (\\p -> case String.split \"/\" p of\n                \"src\" :: \"Vendor\" :: _ -> False\n                _ -> True)",
        "Rule.ignoreErrorsForFiles (List.map (\\m -> \"src/\" ++ String.replace \".\" \"/\" m ++ \".elm\") [ \"Vendor.Maths\" ])",
        "Rule.ignoreErrorsForDirectories (List.map ((++) \"src/\") [ \"Vendor\" ])",
        "Rule.ignoreErrorsForDirectories [ String.join \"/\" [ \"src\", .name { name = \"Vendor\" } ] ]",
        "Rule.ignoreErrorsForDirectories (List.concatMap (\\( a, b ) -> [ a ++ b ]) [ ( \"src\", \"/Vendor\" ) ])",
        "(\\rule -> List.foldl (<|) rule [ identity, Rule.ignoreErrorsForDirectories [ \"src/Vendor\" ] ])"
      })
  void filtersAndComputedPathsAreFollowed(String filter) {
    Analysis analysis = check(filtered(filter));
    assertThat(analysis.notices()).isEmpty();
    assertThat(reported(analysis)).containsExactly(MAIN);
    assertThat(fixed(analysis)).containsExactly(MAIN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          not << String.startsWith "src/Vendor/" | "ignore": [ "src/Vendor/**" ] }
          not << String.endsWith "Test.elm"      | "ignore": [ "**/*Test.elm" ] }
          not << String.contains "/Vendor/"      | "ignore": [ "**/*/Vendor/**" ] }
          (/=) "src/Vendor/Maths.elm"            | "ignore": [ "src/Vendor/Maths.elm" ] }
          String.startsWith "src/Vendor/"        | "only": [ "src/Vendor/**" ]
          """)
  void aFilterBecomesPatternsThatHoldForNewFiles(String filter, String json) {
    assertThat(converted(filtered("Rule.filterErrorsForFiles (" + filter + ")"))).contains(json);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Rule.filterErrorsForFiles (Regex.contains Other.pattern)",
        "Rule.filterErrorsForFiles (let loop p = loop (p ++ p) in loop)",
        "Rule.ignoreErrorsForFiles Other.files",
        "Rule.ignoreErrorsForDirectories [ \"src/\" ++ Other.name ]",
        "Rule.ignoreFixesFor Other.patterns",
        "Rule.somethingNew 1",
        "Other.wrap"
      })
  void aFilterThatIsNotUnderstoodTakesTheFixesOfItsRule(String filter) {
    Analysis analysis = Parallel.deep(() -> check(filtered(filter)));
    assertThat(reported(analysis)).containsExactly(MAIN, VENDORED);
    assertThat(fixed(analysis)).isEmpty();
    assertThat(notices(analysis.notices())).contains("`NoUnused.Variables` come without fixes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"exclude \"src/{Gen|Vendor}/[A-Z]*.elm\"", "excludeDirectory \"src/Vendor/\""})
  void excludedFilesAreReportedWithoutFixes(String pattern) {
    Analysis analysis = check(filtered("Rule.ignoreFixesFor [ FilePattern." + pattern + " ]"));
    assertThat(reported(analysis)).containsExactly(MAIN, VENDORED);
    assertThat(fixed(analysis)).containsExactly(MAIN);
  }

  @Test
  void theRulesThatStandInEditNothingThatMayBeLeftOut() {
    assertThat(reported(check(configured("config = Other.rules")))).contains(MAIN, VENDORED);
    assertThat(fixed(check(configured("config = Other.rules")))).isEmpty();
    String other = "config = [ Other.rule |> Rule.ignoreErrorsForDirectories [ \"src/Vendor\" ] ]";
    assertThat(fixed(check(configured(other)))).containsExactly(MAIN);
  }

  @Test
  void helperModulesAreFollowedAndRulesOfTheirOwnAreNot() {
    Map<String, String> files =
        with(
            configured("config = NoFoo.rule :: rules"),
            "review/src/Team.elm",
            """
            module Team exposing (rules)
            import NoUnused.Variables exposing (rule)
            import Review.Rule exposing (..)
            import Team.Paths as Paths
            rules = [ ignoreErrorsForDirectories Paths.all.vendored rule ]
            """,
            "review/src/Team/Paths.elm",
            """
            module Team.Paths exposing (all)
            all = { vendored = [ "src/Vendor" ] }
            """,
            "review/src/NoFoo.elm",
            """
            module NoFoo exposing (rule)
            rule = Rule.newModuleRuleSchema "NoFoo" () |> Rule.fromModuleRuleSchema
            """);
    assertThat(fixed(check(files))).containsExactly(MAIN);
    assertThat(notices(check(files).notices()))
        .contains("does not have `NoFoo`")
        .doesNotContain("Not understood");
    Analysis broken = check(with(files, "review/src/Team/Paths.elm", "all = ["));
    assertThat(fixed(broken)).isEmpty();
    assertThat(notices(broken.notices())).contains("line 1 of `Team.Paths`");
  }

  @Test
  void anExceptionForUnusedModulesHoldsBesideUnusedExports() {
    Map<String, String> files =
        with(
            configured(
                """
                config =
                    [ NoUnused.Exports.rule |> Rule.ignoreErrorsForFiles [ "src/B.elm" ]
                    , NoUnused.Modules.rule |> Rule.ignoreErrorsForFiles [ "src/A.elm" ]
                    ]
                """),
            "src/A.elm",
            """
                module A exposing (a)
                a = 1
                """,
            "src/B.elm",
            """
                module B exposing (b)
                b = 1
                """,
            "src/C.elm",
            """
                module C exposing (c)
                c = 1
                """);
    assertThat(reported(check(files))).containsExactly("src/B.elm", "src/C.elm");
    assertThat(fixed(check(files))).containsExactly("src/C.elm");
    assertThat(converted(files)).containsOnlyOnce("NoUnused.Modules");
  }

  @Test
  void exposedConstructorsAreLeftAlone() {
    Map<String, String> files =
        with(
            configured("config = [ NoUnused.Exports.rule ]"),
            VENDORED,
            """
            module Vendor.Maths exposing (Digit(..), one)
            type Digit = One
            one : Digit
            one = One
            """);
    assertThat(found(files)).isEmpty();
    assertThat(found(with(files, ReviewConfig.PATH, null), "NoUnused.Exports")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"1.1.30, 0", "1.2.4, 0", "1.2.5, 1", "1.3.0, 1"})
  void placeholdersAreReportedIfThePinnedVersionDid(String version, int findings) {
    Map<String, String> files =
        with(
            configured("config = [ NoUnused.Parameters.rule ]"),
            MAIN,
            """
                module Main exposing (main)
                f _ y = y
                main = f 1 2
                """,
            "review/elm.json",
            OUTLINE.replaceFirst(
                "\"elm/core\"", "\"jfmengels/elm-review-unused\": \"" + version + "\", $0"));
    assertThat(found(files)).hasSize(findings);
  }

  @Test
  void nestedProjectsCountAsUsersAndAreReportedWhenNamed() {
    Map<String, String> files =
        with(
            configured("config = [ Variables.rule, NoUnused.Exports.rule ]"),
            "src/Shown.elm",
            """
                module Shown exposing (a)
                a = 1
                """,
            "examples/elm.json",
            OUTLINE.replace("\"src\"", "\"src\", \"../src\""),
            "examples/src/Demo.elm",
            """
                module Demo exposing (main)
                import Set
                import Shown
                main = Shown.a
                """);
    String inDemo = "NoUnused.Variables examples/src/Demo.elm:2";
    assertThat(reported(check(files))).containsExactly(MAIN, VENDORED);
    assertThat(notices(check(files).notices())).contains("nothing is reported in `examples`");
    for (Options options :
        List.of(
            Options.of("examples", Optional.empty()),
            Options.of("", Optional.empty()).naming(List.of("examples/src/Demo.elm")))) {
      assertThat(rows(new Engine(Packages.bundled(), options).check(Trees.of(files)).findings()))
          .contains(inDemo);
    }
    assertThat(found(with(files, "examples/elm-fix.json", "{}"))).contains(inDemo);
    assertThat(found(with(files, "elm.json", null))).contains(inDemo);
    assertThat(
            new NestedProjects(ProjectLayout.discover(Trees.of(files), ""), List.of())
                .patternsFrom(""))
        .containsExactly("examples/**");
  }
}
