package dev.elmfix.project;

import static dev.elmfix.testing.Analyses.check;
import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.found;
import static dev.elmfix.testing.Analyses.notices;
import static dev.elmfix.testing.Analyses.rows;
import static dev.elmfix.testing.Analyses.with;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.testing.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProjectsTest {
  private static final String MODULES = "NoUnused.Modules";
  private static final String MAIN =
      """
      module Main exposing (main)
      import Used
      main = Used.x
      """;

  private static final String SUITE =
      """
          module Smoke exposing (suite)
          import Effect.Test
          suite = Effect.Test.start Effect.Test.config
          """;

  private static String app(String... directories) {
    return Trees.application(List.of("elm/core", "elm/html"), List.of())
        .replace("\"src\"", '"' + String.join("\", \"", directories) + '"');
  }

  private static String module(String name, String... imports) {
    return "module "
        + name
        + " exposing (..)\n"
        + Stream.of(imports).map(other -> "import " + other + "\n").collect(joining())
        + "x = 1\n";
  }

  private static Map<String, String> simple(String... more) {
    return with(
        Map.of(
            "elm.json",
            app("src"),
            "src/Main.elm",
            MAIN,
            "src/Used.elm",
            module("Used"),
            "src/Dead.elm",
            module("Dead")),
        more);
  }

  private static List<String> unused(Map<String, String> files) {
    return check(files, MODULES).findings().stream()
        .filter(finding -> finding.rule().equals(MODULES))
        .map(Finding::path)
        .toList();
  }

  @Test
  void aSharedModuleIsUsedIfAnyProjectReachesIt() {
    Map<String, String> files =
        Map.of(
            "a/elm.json", app("src", "../shared"),
            "a/src/Main.elm", MAIN,
            "b/elm.json", app("src", "../shared/"),
            "b/src/Main.elm", MAIN.replace("Used", "Other"),
            "shared/Used.elm", module("Used"),
            "shared/Other.elm", module("Other"),
            "shared/Dead.elm", module("Dead"));
    assertThat(unused(files)).containsExactly("shared/Dead.elm");
    Analysis onlyA =
        new Engine(Packages.bundled(), Options.of("a", Optional.of(List.of(MODULES))))
            .check(Trees.of(files));
    assertThat(rows(onlyA.findings())).containsExactly(MODULES + " shared/Dead.elm:1");
  }

  @Test
  void anExamplesProjectUsesAPackagesInternals() {
    Map<String, String> files =
        with(
            example("package/head"),
            "examples/elm.json",
            app("src", "../src"),
            "examples/src/Main.elm",
            MAIN.replace("Used", "Slug.StopWords"));
    assertThat(unused(example("package/head"))).containsExactly("src/Slug/StopWords.elm");
    assertThat(unused(files)).isEmpty();
  }

  @Test
  void unseenCodeWithholdsFindingsAndSaysWhy() {
    Map<Map<String, String>, String> reasons =
        Map.of(
            simple("elm.json", app("src", "generated")), "`generated` is missing",
            simple("elm.json", app("src", "../../outside")), "outside the tree",
            simple("src/Main.elm", module("Main", "Used")), "no entry point",
            simple("src/Used.elm", module("Used", "Api.Generated")),
                "`Api.Generated`, which is nowhere to be found");
    reasons.forEach(
        (files, reason) -> {
          assertThat(found(files, MODULES, "NoUnused.Exports", "NoUnused.Dependencies"))
              .as(reason)
              .isEmpty();
          assertThat(notices(check(files).notices())).contains("elm.json: ", "withheld", reason);
        });
  }

  @Test
  void aBrokenFileIsReportedAndItsImportsCount() {
    Map<String, String> files =
        simple(
            "src/Used.elm",
            """
            module Used exposing (x)
            import Dead
            x =
              (1 +
            """);
    assertThat(found(files, MODULES))
        .singleElement()
        .asString()
        .startsWith("ParsingError src/Used.elm:");
  }

  @Test
  void aBrokenOutlineSpoilsOnlyItsOwnProject() {
    Map<String, String> files =
        simple("fixtures/bad/elm.json", "{ \"type\": ", "fixtures/bad/src/A.elm", module("A"));
    assertThat(unused(files)).containsExactly("src/Dead.elm");
    assertThat(notices(check(files).notices())).contains("fixtures/bad/elm.json", "not valid JSON");
  }

  @Test
  void frameworksHaveEntryPointsOfTheirOwn() {
    String lamdera = app("src").replace("\"elm/html\"", "\"lamdera/core\"");
    Map<String, List<String>> hooks =
        Map.of(
            lamdera,
            List.of(
                "src/Frontend", "src/Backend", "src/Types", "src/Env", "src/Evergreen/Migrate/V2"),
            app("src", ".elm-land/src"),
            List.of("src/Pages/Home_", "src/Layouts/Sidebar", "src/Shared/Model", "src/Auth"),
            app("src", ".elm-spa/defaults", ".elm-spa/generated"),
            List.of("src/Pages/Home_", "src/View"),
            app("src", "app", ".elm-pages"),
            List.of("app/Route/Index", "app/Api", "app/ErrorPage"),
            app("src"),
            List.of("src/ReviewConfig"));
    hooks.forEach(
        (outline, paths) -> {
          Map<String, String> files =
              new HashMap<>(
                  Map.of(
                      "elm.json",
                      outline,
                      "src/Used.elm",
                      module("Used"),
                      "src/Dead.elm",
                      module("Dead")));
          paths.forEach(
              path ->
                  files.put(path + ".elm", module(path.substring(4).replace('/', '.'), "Used")));
          assertThat(unused(files)).as(paths.toString()).containsExactly("src/Dead.elm");
        });
  }

  @Test
  void frameworksCombine() {
    Map<String, String> files =
        simple(
            "elm.json",
            app("src", ".elm-land/src").replace("\"elm/html\"", "\"lamdera/core\""),
            "src/Backend.elm",
            module("Backend"),
            "src/Types.elm",
            module("Types"),
            "src/Pages/Home_.elm",
            module("Pages.Home_"));
    assertThat(unused(files)).containsExactly("src/Dead.elm");
  }

  @Test
  void lamderasCodecsUseTheirType() {
    Map<String, String> files =
        simple(
            "src/Main.elm",
            MAIN.replace("Used.x", "Used.w3_encode_Sent"),
            "src/Used.elm",
            """
                module Used exposing (Sent, Old)
                type alias Sent = Int
                type alias Old = Int
                """);
    assertThat(check(files, "NoUnused.Exports").findings())
        .singleElement()
        .extracting(Finding::subject)
        .isEqualTo("Old");
  }

  @Test
  void codegenBindingsAreGeneratedForEveryProjectThatListsThem() {
    assertThat(
            unused(
                simple(
                    "elm.json",
                    app("src", "codegen"),
                    "codegen/elm.codegen.json",
                    "{}",
                    "codegen/Gen/List.elm",
                    module("Gen.List"))))
        .containsExactly("src/Dead.elm");
  }

  @Test
  void aFrameworksOwnTestsAreEntryPoints() {

    assertThat(
            unused(
                simple(
                    "elm.json",
                    app("src").replace("elm/html", "some/framework"),
                    "tests/Smoke.elm",
                    SUITE)))
        .containsExactly("src/Dead.elm");
  }

  @Test
  void aSuiteNeedsElmTestWithoutImportingIt() {
    Map<String, String> files =
        simple(
            "elm.json",
            Trees.application(List.of("elm/core"), List.of("elm-explorations/test"))
                .replace("\"elm/core\"", "\"some/framework\": \"1.0.0\", \"elm/core\""));
    assertThat(found(files, "NoUnused.Dependencies")).hasSize(1);
    assertThat(found(with(files, "tests/Smoke.elm", SUITE), "NoUnused.Dependencies")).isEmpty();
  }

  @Test
  void docExamplesAreConfiguredBesideElmJsonToo() {
    assertThat(unused(simple("elm-verify-examples.json", "{ \"tests\": [\"Dead\"] }"))).isEmpty();
  }

  @Test
  void aGitIgnoredImportIsNoUnknownPackages() {
    Map<String, String> files =
        simple(
            "elm.json",
            app("src").replace("elm/html", "some/package"),
            "src/Used.elm",
            module("Used", "Spa.Generated.Pages"));
    assertThat(unused(files)).containsExactly("src/Dead.elm");
    assertThat(unused(with(files, ".gitignore", "Generated/\n"))).isEmpty();
  }

  @Test
  void kernelCodeMayUseWhatIsNotExposed() {
    Map<String, String> files =
        with(
            example("package/head"),
            "src/Slug/StopWords.elm",
            """
                module Slug.StopWords exposing (x)
                type T = A
                x = 1
                hidden y z = z
                """,
            "src/Elm/Kernel/Slug.js",
            "");
    assertThat(found(files, MODULES, "NoUnused.Variables", "NoUnused.CustomTypeConstructors"))
        .noneMatch(row -> row.contains("StopWords"));
  }

  @Test
  void generatedFilesUseOthersButAreNotReported() {
    String code = module("Dead", "Dict", "Helper");
    Map<String, String> files = simple("src/Helper.elm", module("Helper"), "src/Dead.elm", code);
    assertThat(unused(files)).containsExactly("src/Dead.elm", "src/Helper.elm");
    assertThat(
            found(
                with(files, ".gitattributes", "src/Dead.elm linguist-generated=true\n"),
                MODULES,
                "NoUnused.Variables"))
        .isEmpty();
    assertThat(
            found(
                with(files, "src/Dead.elm", "-- Code generated by a tool. DO NOT EDIT.\n" + code),
                MODULES,
                "NoUnused.Variables"))
        .isEmpty();
  }

  @Test
  void aCommentThatOpensWithTheGeneratorMarksAFile() {
    assertThat(unused(simple("src/Dead.elm", "-- Generated by a tool\n" + module("Dead"))))
        .isEmpty();
    assertThat(
            unused(simple("src/Dead.elm", "-- Ids are generated by the server\n" + module("Dead"))))
        .containsExactly("src/Dead.elm");
  }

  @Test
  void dependenciesFoldersAreSkippedUnlessListed() {
    Map<String, String> files =
        simple(
            "node_modules/x/elm.json",
            app("src"),
            "node_modules/x/src/Main.elm",
            module("Main", "Dict") + "main = 1\n",
            "elm-stuff/elm.json",
            "{");
    assertThat(found(files, MODULES, "NoUnused.Variables"))
        .containsExactly(MODULES + " src/Dead.elm:1");
    assertThat(check(files).notices()).isEmpty();
    Map<String, String> listed =
        simple(
            "elm.json",
            app("src", "node_modules/ui"),
            "node_modules/ui/Ui.elm",
            module("Ui", "Dead"));
    assertThat(unused(listed)).isEmpty();
  }
}
