package dev.elmfix.config;

import static dev.elmfix.testing.Analyses.check;
import static dev.elmfix.testing.Analyses.found;
import static dev.elmfix.testing.Analyses.notices;
import static dev.elmfix.testing.Analyses.rows;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.lint.Finding;
import dev.elmfix.testing.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExceptionsTest {
  private static final Map<String, String> PROJECT =
      with(
          Trees.modules(
              """
              module Main exposing (main)

              import Array
              import Html
              import Shop


              main =
                  Html.text Shop.name


              idle =
                  1


              module Shop exposing (name, refund)


              name =
                  "Shop"


              refund =
                  0


              module Draft exposing (draft)

              import Helper


              draft =
                  Helper.help


              module Helper exposing (help)


              help =
                  1
              """),
          "elm.json",
          Trees.application(List.of("elm/core", "elm/html", "elm/time"), List.of()));

  private static final String REVIEW_CONFIG =
      """
      module ReviewConfig exposing (config)

      import NoUnused.Variables
      import Review.Rule as Rule


      config =
          [ NoUnused.Variables.rule |> Rule.ignoreErrorsForFiles [ "src/Shop.elm" ] ]
      """;

  private static Map<String, String> except(Map<String, String> files, String text) {
    Analysis analysis = check(files);
    List<Finding> chosen =
        analysis.findings().stream()
            .filter(finding -> (finding.path() + " " + finding.message()).matches(text))
            .toList();
    assertThat(chosen).isNotEmpty();
    return Trees.after(
        files,
        new ExceptionWriter(analysis.workspace().tree(), analysis.configuration())
            .add(chosen, Optional.of("A \"plan\"")));
  }

  private static Map<String, String> withException(String rule, String file, String declaration) {
    return with(
        PROJECT,
        "elm-fix.json",
        """
        { "exceptions": [{ "rule": "%s", "file": "%s", "declaration": "%s" }] }
        """
            .formatted(rule, file, declaration));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Array", "idle", "refund", "elm/time"})
  void anExceptionEndsOneFindingAndNoOther(String name) {
    Map<String, String> after = except(PROJECT, ".*`" + name + "`.*");

    assertThat(after.get("elm-fix.json"))
        .contains("\"declaration\": \"" + name + "\"", "\"because\": \"A \\\"plan\\\"\"");
    assertThat(found(after)).hasSize(found(PROJECT).size() - 1).isSubsetOf(found(PROJECT));
    assertThat(check(after).notices()).isEmpty();
  }

  @Test
  void aKeptModuleKeepsWhatItImports() {
    Map<String, String> after = except(PROJECT, "src/Draft.elm .*");

    assertThat(found(after)).noneMatch(row -> row.contains("Draft") || row.contains("Helper"));
    assertThat(check(after).notices()).isEmpty();
  }

  @Test
  void aFixThatWouldAlsoRemoveTheExceptedCodeIsWithheld() {
    String pair =
        """


        ping n =
            pong n


        pong n =
            ping n
        """;
    Map<String, String> files =
        with(
            withException("NoUnused.Variables", "src/Shop.elm", "ping"),
            "src/Shop.elm",
            PROJECT.get("src/Shop.elm") + pair);

    assertThat(check(files, "NoUnused.Variables").findings())
        .filteredOn(finding -> finding.path().equals("src/Shop.elm"))
        .singleElement()
        .matches(finding -> finding.declaration().equals("pong") && finding.fix().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "NoUnused.Exports, src/Shop.elm, name, Remove it",
    "NoUnused.Modules, src/Shop.elm, Shop, Remove it",
    "NoUnused.Exports, src/Gone.elm, name, no such file",
    "NoUnused.Export, src/Shop.elm, refund, Did you mean `NoUnused.Exports`"
  })
  void oneThatMatchesNothingGetsANote(String rule, String file, String declaration, String advice) {
    assertThat(notices(check(withException(rule, file, declaration)).notices()))
        .contains("elm-fix.json: The exception to `" + rule + "`", advice);
  }

  @Test
  void thereIsNoNoteWhereTheFindingCouldNotHaveBeenSeen() {
    Map<String, String> files = withException("NoUnused.Exports", "src/Shop.elm", "refund");

    assertThat(check(files, "Simplify").notices()).isEmpty();
    assertThat(
            notices(
                check(with(files, "src/Main.elm", PROJECT.get("src/Main.elm") + "(")).notices()))
        .doesNotContain("exception");
    assertThat(check(withException("NoShouting", "src/Shop.elm", "name")).notices()).isEmpty();
  }

  @Test
  void commentsStay() {
    String before =
        """
        {
            // Ours.
            "disable": ["Simplify"], // For now.
        }
        """;

    assertThat(except(with(PROJECT, "elm-fix.json", before), ".*`idle`.*").get("elm-fix.json"))
        .isEqualTo(
            """
            {
                // Ours.
                "disable": ["Simplify"], // For now.
                "exceptions": [
                    { "rule": "NoUnused.Variables", "file": "src/Main.elm", "declaration": "idle", "because": "A \\"plan\\"" }
                ],
            }
            """);
  }

  /** The project below the root has no configuration, its own ReviewConfig.elm, or the only one. */
  @ParameterizedTest
  @CsvSource({"true, false", "true, true", "false, true"})
  void aNewFileDropsNoReviewConfig(boolean atRoot, boolean below) {
    Map<String, String> files = new TreeMap<>(PROJECT);
    PROJECT.forEach((path, text) -> files.put("example/" + path, text));
    if (atRoot) {
      files.put(ReviewConfig.PATH, REVIEW_CONFIG);
    }
    if (below) {
      files.put("example/" + ReviewConfig.PATH, REVIEW_CONFIG.replace("Variables", "Dependencies"));
    }
    Analysis before = check(files);

    Analysis after = check(except(files, "src/Main.elm .*`Array`.*"));

    List<String> expected = new ArrayList<>(rows(before.findings()));
    assertThat(expected.remove("NoUnused.Variables src/Main.elm:3")).isTrue();
    assertThat(rows(after.findings())).isEqualTo(expected);
    assertThat(after.notices()).isEqualTo(before.notices());
  }

  @Test
  void aSharedFileGetsItsExceptionBesideAProjectThatUsesIt() {
    Map<String, String> files =
        with(
            PROJECT,
            "elm.json",
            null,
            "app/elm.json",
            PROJECT.get("elm.json").replace("\"src\"", "\"../src\""));

    Map<String, String> after = except(files, ".*`idle`.*");

    assertThat(after.get("app/elm-fix.json")).contains("\"../src/Main.elm\"");
    assertThat(found(after)).hasSize(found(files).size() - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { "exceptions": [{ "rule": "Simplify", "file": "a" }] } | needs the key `declaration`
          { "exceptions": ["Simplify"] }                          | must be an object
          { "useReviewConfig": true, "rules": [] }                | Remove one
          """)
  void aBadFileIsNamed(String json, String message) {
    assertThatThrownBy(() -> check(with(PROJECT, "elm-fix.json", json)))
        .hasMessageContaining("elm-fix.json")
        .hasMessageContaining(message);
  }
}
