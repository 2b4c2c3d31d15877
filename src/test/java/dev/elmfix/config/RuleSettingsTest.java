package dev.elmfix.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.support.InputException;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of rules, from ReviewConfig.elm to elm-fix.json and on to the rule. */
class RuleSettingsTest {
  private static Map<String, String> project(String rule) {
    return Analyses.with(
        Trees.modules("main = 1"),
        "elm.json",
        Trees.APPLICATION,
        ReviewConfig.PATH,
        "module ReviewConfig exposing (config)\nconfig = [ " + rule + " ]\n");
  }

  private static ReviewConfig read(String rule) {
    return new ReviewConfig(ProjectLayout.discover(Trees.of(project(rule)), ""), ReviewConfig.PATH);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      CognitiveComplexity.rule 12 ==> "threshold": 12
      NoUnoptimizedRecursion.rule (optInWithComment "TCO") ==> "optInWithComment": "TCO"
      Docs.NoMissing.rule { document = everything, from = exposedModules } ==> "document": "everything", "from": "exposedModules"
      NoLeftPizza.rule NoLeftPizza.Redundant ==> "strictness": "redundant"
      NoUnsafePorts.rule NoUnsafePorts.onlyIncomingPorts ==> "check": "onlyIncomingPorts"
      NoForbiddenWords.rule [ "TODO" ] ==> "words": [ "TODO" ]
      NoFunctionOutsideOfModules.rule [ ( [ "A.a", "A.b" ], [ "B" ] ) ] ==> "functions": { "A.a": [ "B" ], "A.b": [ "B" ] }
      A.config [ ( "A", "B" ), ( "A", "C" ) ] |> A.noMissingAliases |> NoInconsistentAliases.rule ==> "aliases": { "A": [ "B", "C" ] }, "noMissingAliases": true
      NoUnsortedCases.rule (defaults |> doNotSortLiterals) ==> "doNotSortLiterals": true
      NoUnsortedLetDeclarations.rule (sortLetDeclarations |> usedInExpressionLast |> glueHelpersBefore |> alphabetically) ==> "orderBy": [ "usedInExpressionLast", "alphabetically" ], "glue": [ "glueHelpersBefore" ]
      NoSinglePatternCase.rule (fixInArgument |> ifAsPatternRequired (fixInLetInstead |> andIfNoLetExists fail)) ==> "ifAsPatternRequired": "fixInLetInstead", "ifNoLetExists": "fail"
      UseCamelCase.rule UseCamelCase.default ==> "UseCamelCase"
      """)
  void settingsAreRead(String rule, String json) {
    ReviewConfig config = read(rule);
    assertThat(config.notices()).isEmpty();
    assertThat(config.json(List.of())).contains(json).doesNotContain("ignoreFixes");
    assertThat(Analyses.check(project(rule)).configuration().ruleNames()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      UseCamelCase.rule (default |> withCamel String.toLower)
      NoUnsortedCases.rule (defaults |> sortOnlyMatchingTypes (==))
      NoUnsortedLetDeclarations.rule (sortLetDeclarations |> byLength |> alphabetically)
      NoLeftPizza.rule Sometimes
      NoForbiddenWords.rule [ Team.word ]
      """)
  void whatIsNotUnderstoodTakesFixesAway(String rule) {
    ReviewConfig config = read(rule);
    assertThat(Analyses.notices(config.notices())).contains("Not understood");
    assertThat(config.json(List.of())).contains("\"ignoreFixes\": true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      "CognitiveComplexity", "threshold": -1 ==> `threshold` must be a whole number
      "NoLeftPizza", "strictness": "some" ==> The choices are `any` and `redundant`
      "NoUnsortedLetDeclarations", "orderBy": ["typesFirst"] ==> `orderBy` cannot be `typesFirst`
      "NoInconsistentAliases", "aliases": ["A"] ==> `aliases` must be an object
      "NoInconsistentAliases", "aliases": { "A": 1 } ==> `A` must be a list
      """)
  void aWrongValueIsAnError(String entry, String message) {
    Map<String, String> files =
        Analyses.with(project(""), "elm-fix.json", "{ \"rules\": [{ \"rule\": " + entry + " }] }");
    assertThatThrownBy(() -> Analyses.check(files))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
