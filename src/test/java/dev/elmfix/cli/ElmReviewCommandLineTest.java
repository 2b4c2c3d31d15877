package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.support.Json;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.StubPackages;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** elm-fix where a script or an editor's plugin expects elm-review. */
class ElmReviewCommandLineTest {
  private static final String SIMPLIFY_ONLY =
      """
      module ReviewConfig exposing (config)

      import Review.Rule as Rule
      import Simplify


      config =
          [ Simplify.rule Simplify.defaults |> Rule.ignoreErrorsForDirectories [ "src/Vendor" ] ]
      """;
  private static final String VENDORED =
      """
      module Vendor.Old exposing (main)


      main =
          not False
      """;

  @TempDir Path folder;
  private Path app;
  private Cli cli;

  @BeforeEach
  void write() {
    app = Trees.write(folder.resolve("app"), HabitsTest.project());
    cli = Cli.in(app);
  }

  private Json firstError(String... arguments) {
    return cli.run(arguments).json().items("errors").get(0).items("errors").get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--report json --namespace vscode --compiler /bin/elm --elm-format-path elm-format",
        "--report=json --namespace=intellij-elm --config=.",
        "--report=json --namespace=intellij-elm ",
        "--report=json --no-color --debug --no-details"
      })
  void pluginsGetTheReportAndNothingOnTheStandardError(String line) {
    Trees.write(app, Map.of("elm-fix.json", "{\"ignore\": [\"nowhere\"]}"));
    Cli.Result usual = cli.run("check", "--format", "json");
    assertThat(usual.json().items("notices")).isNotEmpty();
    assertThat(cli.run(line.split(" ", -1))).isEqualTo(new Cli.Result(1, usual.out(), ""));
  }

  @Test
  void aFailureIsJsonToo() {
    Cli.Result result = cli.run("--report=json", "--config", "nowhere");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.json().string("type")).isEqualTo("error");
    assertThat(result.err()).isEmpty();
    assertThat(cli.run("--report=ndjson").out().lines()).hasSize(3);
  }

  @Test
  void aFindingHasTheFieldsThatPluginsRead() {
    Json error = firstError("--report=json");
    assertThat(error.string("ruleLink")).endsWith("/docs/rules.md#nounusedvariables");
    assertThat(error.items("formatted").stream().map(chunk -> chunk.string("string")))
        .first()
        .isEqualTo("NoUnused.Variables");
    assertThat(error.items("formatted").get(1).string("string")).contains("3 | import Dict");
    assertThat(error.items("fix")).hasSize(1);
    assertThat(error.items("fix").get(0).members())
        .map(Json.Member::key)
        .containsExactly("range", "string");
  }

  @Test
  void aFixThatCanChangeBehaviourOrDeletesAFileIsNoQuickFix() {
    Trees.write(
        app,
        Map.of(
            "src/Main.elm", "module Main exposing (main)\n\n\nmain =\n    Debug.log \"a\" 1\n",
            "src/Old.elm", "module Old exposing (a)\n\n\na =\n    1\n"));
    List<Json> errors =
        cli
            .run("--report=json", "--rules", "NoDebug.Log,NoUnused.Modules")
            .json()
            .items("errors")
            .stream()
            .flatMap(file -> file.items("errors").stream())
            .filter(
                error ->
                    error.get("unsafe").isPresent() || error.string("rule").endsWith("Modules"))
            .toList();
    assertThat(errors)
        .isNotEmpty()
        .allMatch(error -> error.get("fixV2").isPresent() && error.get("fix").isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "--fix-all-without-prompt, n, 0",
    "--fix-all, '', 0",
    "--fix-all, y, 0",
    "--fix-all, n, 3",
    "--fix, '', 0",
    "--fix, y n n, 2"
  })
  void fixesAreAskedAboutWhereSomeoneAnswers(String flag, String answers, int left) {
    Cli.Result result = cli.typing(answers.replace(' ', '\n')).run(flag);
    assertThat(result.status()).isEqualTo(left == 0 ? 0 : 1);
    assertThat(cli.run("--report=json").findings()).hasSize(left);
  }

  @Test
  void onATerminalFixAllShowsOneDiffAndWaits() {
    Cli.Result result = cli.onTerminal().run("--fix-all", "--no-color");
    assertThat(result.out()).contains("import Dict", "Nothing was changed", "3 findings");
    assertThat(result.err()).containsOnlyOnce("Apply these fixes?");
    assertThat(app.resolve("src/Main.elm")).hasContent(HabitsTest.MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "app/review, review",
    "app/tools/lint, tools/lint",
    "shared, ../shared",
    "shared, ../shared/src/ReviewConfig.elm"
  })
  void aReviewConfigMayLieAnywhereAndIsAboutTheProject(String where, String flag) {
    Trees.write(folder.resolve(where), Map.of("src/ReviewConfig.elm", SIMPLIFY_ONLY));
    Trees.write(app, Map.of("src/Vendor/Old.elm", VENDORED));
    Trees.write(folder, Map.of("elm-fix.json", "{}"));
    assertThat(cli.run("--report=json", "--config", flag).findings())
        .containsExactly("Simplify src/Main.elm:8");
    Trees.write(
        folder.resolve(where),
        Map.of(
            "suppressed/Simplify.json",
            "{\"suppressions\": [{\"count\": 1, \"filePath\": \"src/Main.elm\"}]}"));
    assertThat(cli.run("--config", flag).status()).isZero();
  }

  @Test
  void aJsonConfigurationMayHaveAnyName() {
    Trees.write(app, Map.of("src/Vendor/Old.elm", VENDORED, "elm-fix.json", "{\"rules\": []}"));
    Trees.write(
        folder,
        Map.of(
            "ci/strict.json",
            "{\"rules\": [\"Simplify\"], \"ignore\": [\"src/Vendor\", \"gone\"]}"));
    Cli.Result result = cli.run("--format=json", "--config", "../ci/strict.json");
    assertThat(result.findings()).containsExactly("Simplify src/Main.elm:8");
    assertThat(result.err()).startsWith("Note: ../ci/strict.json: ");
    Trees.write(folder, Map.of("ci/strict.json", "{\n\"rule\": []}"));
    assertThat(cli.run("--config", "../ci/strict.json").err()).contains("ci/strict.json:2: ");
    assertThat(cli.run("--config", "src").err()).contains("holds neither elm-fix.json nor");
  }

  @Test
  void elmJsonNamesTheProjectAndPathsStartThere() {
    Trees.write(folder.resolve("other"), HabitsTest.project());
    Cli above = Cli.in(folder);
    List<String> findings = cli.run("--report=json").findings();
    assertThat(above.run("--report=json", "--elmjson", "app/elm.json").findings())
        .isEqualTo(findings);
    assertThat(above.run("--report=json", "--elmjson=app/elm.json", "app/src/Main.elm").findings())
        .isEqualTo(findings);
    assertThat(above.run("--elmjson", "app/elm.json").out()).endsWith("elm-fix fix app/\n");
    assertThat(above.run("--elmjson", "app").err()).contains("needs an elm.json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--ignore-dirs src/Vendor/,tests",
        "--ignore-dirs ./app/src/Vendor",
        "--ignore-files src/Vendor/Old.elm --ignore-files src/Other.elm"
      })
  void ignoredFilesAreNeitherReportedNorEdited(String flags) {
    Trees.write(app, Map.of("src/Vendor/Old.elm", VENDORED));
    String line = "--elmjson app/elm.json --fix-all-without-prompt " + flags;
    assertThat(Cli.in(folder).run(line.split(" ", -1)).status()).isZero();
    assertThat(cli.run("--report=json").findings())
        .containsExactly("Simplify src/Vendor/Old.elm:5");
  }

  /** The emoji is two units wide for the editor, but one column in the report. */
  @Test
  void theRealLanguageServerShowsFindingsAndAppliesAQuickFix() {
    Tools.file("@elm-tooling/elm-language-server");
    String main =
        """
        module Main exposing (main)

        import Html


        main =
            Html.text ("😀" ++ identity "!")
        """;
    String command =
        Tools.elmFix(app).command().stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "));
    Trees.write(
        app,
        Map.of(
            "elm.json",
            Trees.application(List.of("elm/core", "elm/html"), List.of()),
            "src/Main.elm",
            main,
            "review/src/ReviewConfig.elm",
            SIMPLIFY_ONLY,
            "elm-fix",
            "#!/bin/sh\nexec " + command + " \"$@\"\n"));
    assertThat(app.resolve("elm-fix").toFile().setExecutable(true)).isTrue();
    StubPackages.install(folder.resolve("elm-home"));
    // A closed port of this machine as the proxy keeps the compiler off the network.
    Map<String, String> environment =
        Map.of(
            "ELM_HOME", folder.resolve("elm-home").toString(),
            "ELM_FIX_OFFLINE", "1",
            "https_proxy", "http://127.0.0.1:9",
            "no_proxy", "");
    String elm = Tools.binary("elm").toString();
    // Written ahead, the compiler's cache cannot race with the server's first build.
    Tools.run(app, environment, List.of(elm, "make", "--report=json"));

    Tools.Outcome outcome =
        Tools.run(
            Path.of("src/test/tools"),
            environment,
            List.of(
                "node",
                "language-server-client.js",
                app.toString(),
                "src/Main.elm",
                elm,
                app + "/elm-fix"));

    assertThat(outcome.output()).startsWith("7: `identity").endsWith(main.replace("identity ", ""));
  }
}
