package dev.elmfix.config;

import static dev.elmfix.testing.Analyses.check;
import static dev.elmfix.testing.Analyses.found;
import static dev.elmfix.testing.Analyses.notices;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixCommit;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.support.InputException;
import dev.elmfix.testing.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  private static final Map<String, String> PROJECT =
      Map.of(
          "elm.json", Trees.application(List.of("elm/core"), List.of()),
          "src/Main.elm",
              """
                  module Main exposing (main)
                  import Gen.Api
                  import Set
                  main = Gen.Api.a
                  """,
          "src/Gen/Api.elm",
              """
                  module Gen.Api exposing (a)
                  import Dict exposing (..)
                  a n = String.fromInt n
                  """);
  private static final String IN_MAIN = "NoUnused.Variables src/Main.elm:3";
  private static final String IN_API = "NoUnused.Variables src/Gen/Api.elm:2";

  private static Map<String, String> configured(String json) {
    return with(PROJECT, "elm-fix.json", json.replace('\'', '"'));
  }

  @Test
  void theDefaultIsTheRecommendedSet() {
    assertThat(found(PROJECT)).containsExactly(IN_API, IN_MAIN);
    assertThat(found(configured("\uFEFF{'$schema': 'x'}"))).containsExactly(IN_API, IN_MAIN);
  }

  @Test
  void filesAndRulesCanBeLeftOut() {
    assertThat(found(configured("{'ignore': ['src/Gen']}"))).containsExactly(IN_MAIN);
    assertThat(found(configured("{'ignore': ['*Api.elm']}"))).containsExactly(IN_MAIN);
    assertThat(found(configured("{'disable': ['NoUnused.Variables']}"))).isEmpty();
    assertThat(
            found(
                configured(
                    "{'rules': ['recommended', {'rule': 'NoUnused.Variables', 'only': ['./src/Gen/**']}]}")))
        .containsExactly(IN_API);
  }

  @Test
  void ignoreFixesKeepsTheFindingWithoutItsFix() {
    List<Finding> findings =
        check(
                configured(
                    "{'rules': [{'rule': 'NoUnused.Variables', 'ignoreFixes': ['src/Gen/**']}]}"))
            .findings();
    assertThat(findings)
        .extracting(finding -> finding.fix().isPresent())
        .containsExactly(false, true);
  }

  @Test
  void aRuleMayStandTwiceWithDifferentOptions() {
    String rule = "{'rule': 'NoImportingEverything', ";
    assertThat(
            found(
                configured(
                    "{'rules': [" + rule + "'allow': ['Dict']}, " + rule + "'only': ['tests']}]}")))
        .isEmpty();
    assertThat(
            found(
                configured(
                    "{'rules': ["
                        + rule
                        + "'options': {'allow': ['Set']}}, 'NoImportingEverything']}")))
        .containsExactly("NoImportingEverything src/Gen/Api.elm:2");
  }

  @Test
  void requestedRulesRunEvenIfDisabledAndKeepTheirFiles() {
    Map<String, String> files =
        configured(
            "{'disable': ['NoUnused.Variables'], 'rules': [{'rule': 'NoUnused.Variables', 'ignore': ['src/Gen']}]}");
    assertThat(found(files, "NoUnused.Variables")).containsExactly(IN_MAIN);
    assertThatThrownBy(() -> check(files, "NoUnused.Variable"))
        .hasMessageContaining("Did you mean `NoUnused.Variables`?");
  }

  @Test
  void rewritesAndBoundariesAreRules() {
    Map<String, String> files =
        configured(
            "{'rules': [], 'rewrites': [{'name': 'NoFromInt', 'match': 'String.fromInt n', 'replace': 'Debug.toString n'}],"
                + " 'forbiddenImports': [{'from': 'Main', 'to': 'Gen.**'}]}");
    assertThat(found(files))
        .containsExactly("NoFromInt src/Gen/Api.elm:3", "ForbiddenImports src/Main.elm:2");
    assertThat(found(files, "NoFromInt")).containsExactly("NoFromInt src/Gen/Api.elm:3");
    assertThat(Fixer.all(check(files), FixRequest.everything(false), FixApprover.NONE).commits())
        .extracting(FixCommit::rule)
        .containsExactly("NoFromInt");
  }

  @Test
  void theNearestFileConfiguresAProject() {
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "elm-fix.json",
                "{\"rules\": [\"NoMissingTypeAnnotation\"], \"ignore\": [\"*/src/Gen\"]}"));
    PROJECT.forEach((path, text) -> files.putAll(Map.of("a/" + path, text, "b/" + path, text)));
    files.put("b/elm-fix.json", "{\"ignore\": [\"src/Main.elm\"]}");
    assertThat(found(files))
        .containsExactly(
            "NoMissingTypeAnnotation a/src/Main.elm:4", "NoUnused.Variables b/src/Gen/Api.elm:2");
  }

  @Test
  void anEntryPointThatNamesNothingIsPointedOut() {
    assertThat(notices(check(configured("{'entryPoints': ['Gen.Apu']}")).notices()))
        .contains("`Gen.Apu` names no module. Did you mean `Gen.Api`?");
  }

  @Test
  void whileAnEntryPointNamesNothingNoModuleIsDeleted() {
    Map<String, String> files =
        with(
            configured("{'entryPoints': ['Other']}"),
            "src/Old.elm",
            """
                module Old exposing (a)
                a = 1
                """);
    assertThat(check(files, "NoUnused.Modules").findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.fix()).isEmpty())
        .satisfies(finding -> assertThat(finding.details()).last().asString().contains("`Other`"));
    assertThat(check(files, "NoUnused.Variables").findings().get(0).fix()).isPresent();
    Map<String, String> mended =
        with(
            files,
            "src/Other.elm",
            """
        module Other exposing (a)
        a = 1
        """);
    assertThat(check(mended, "NoUnused.Modules").findings().get(0).fix()).isPresent();
  }

  @Test
  void aModuleThatAnEntryPointMayMeanKeepsItsExports() {
    String api =
        """
        module Gen.Api exposing (a, b)
        a = 1
        b = 2
        """;
    for (String name : List.of("Gen.Apu", "Api", "Other")) {
      Map<String, String> files =
          with(configured("{'entryPoints': ['" + name + "']}"), "src/Gen/Api.elm", api);
      assertThat(check(files, "NoUnused.Exports").findings().get(0).fix().isPresent())
          .isEqualTo(name.equals("Other"));
    }
  }

  @Test
  void anEntryPointMayBeInAProjectOutsideTheScope() {
    Map<String, String> files = new HashMap<>();
    PROJECT.forEach((path, text) -> files.putAll(Map.of("a/" + path, text, "b/" + path, text)));
    files.put("elm-fix.json", "{\"entryPoints\": [\"Widget\"]}");
    files.put(
        "a/src/Old.elm",
        """
        module Old exposing (a)
        a = 1
        """);
    Engine engine =
        new Engine(Packages.bundled(), Options.of("a", Optional.of(List.of("NoUnused.Modules"))));
    assertThat(engine.check(Trees.of(files)).findings().get(0).fix()).isEmpty();
    files.put(
        "b/src/Widget.elm",
        """
        module Widget exposing (a)
        a = 1
        """);
    assertThat(engine.check(Trees.of(files)).findings().get(0).fix()).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {'ignore': ['@']}                                           | src/Gen/** | src/Gem/** | `ignore` matches no file. Did you mean `src/Gen/**`?
          {'rules': [{'rule': 'Simplify', 'only': ['@']}]}            | *Api.elm   | *Test.elm  | `only` matches no file.
          {'rules': [{'rule': 'Simplify', 'ignoreFixes': ['@']}]}     | elm.json   | gen        | `ignoreFixes` matches no file.
          {'forbiddenImports': [{'from': '@', 'to': 'Dict'}]}         | Gen.**     | Page.**    | `from` matches no module.
          {'forbiddenImports': [{'from': 'Main', 'to': '@'}]}         | Array      | Arrai      | `to` matches no module. Did you mean `Array`?
          {'rules': [{'rule': 'NoImportingEverything', 'allow': ['@']}]} | Dict    | Html       | `allow` matches nothing.
          {'rules': [{'rule': 'NoDeprecated', 'exceptions': ['@']}]}  | Gen.Api.a  | Gen.Api.b  | `exceptions` matches nothing.
          {'rules': [{'rule': 'NoDeprecated', 'dependencies': ['@']}]} | elm/core  | elm/time   | `dependencies` matches nothing.
          {'rules': [{'rule': 'Simplify', 'ignoreCaseOfForTypes': ['@']}]} | Maybe.Maybe | Maybe.Mabye | `ignoreCaseOfForTypes` matches nothing.
          """)
  void whatMatchesNothingGetsANote(String json, String right, String wrong, String note) {
    assertThat(check(configured(json.replace("@", right))).notices()).isEmpty();
    assertThat(notices(check(configured(json.replace("@", wrong))).notices()))
        .isEqualTo("elm-fix.json: `" + wrong + "` in " + note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {@'rule': []}                                            | has no key `rule`. Did you mean `rules`?
          {'rules': [@'NoUnused.Export']}                          | no rule `NoUnused.Export`. Did you mean `NoUnused.Exports`?
          {'disable': [@'simplify']}                               | Did you mean `Simplify`?
          {'rules': [{'rule': 'Simplify',@'ignored': []}]}         | Did you mean `ignore`?
          {'rules': [{@'rul': 'Simplify'}]}                        | Did you mean `rule`?
          {'rules': [{'rule': 'NoDebug.Log', 'skipTests':@1}]}     | `skipTests` must be true or false
          {'rules':@'Simplify'}                                    | `rules` must be a list
          {'ignore': [@'!src']}                                    | cannot be negated
          {'ignore': [@7]}                                         | must be a string
          {'ignore': [],@'ignore': []}                             | stands twice
          {'rules': [],@,}                                         | not valid JSON
          @[]                                                      | must be an object
          {'entryPoints': [@'src/Main.elm']}                       | is not a module
          {'rewrites': [{'name': 'A', 'match':@'List.map ('}]}     | The `match` of the rewrite `A`
          {'rewrites': [{'name':@'Simplify', 'match': 'not x'}]}   | already
          {'forbiddenImports': [@{'from': 'A'}]}                   | needs the key `to`
          """)
  void aMistakeStopsTheRunWithItsLine(String json, String message) {
    assertThatThrownBy(() -> check(configured(json.replace('@', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("elm-fix.json:2: ")
        .hasMessageContaining(message);
  }
}
