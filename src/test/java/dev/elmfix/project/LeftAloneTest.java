package dev.elmfix.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.lint.Finding;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Code that is not reported because of what it is: a generator's output, or a benchmark. */
class LeftAloneTest {
  private static final String TAILWIND =
      """
      { "devDependencies": { "elm-tailwind-modules": "^0.5.0" } }
      """;

  /** Which of some modules count as generated, beside one other file. */
  private static List<String> generated(String file, String text, String... modules) {
    Map<String, String> files = Trees.project("a = 1");
    for (String name : modules) {
      files.putAll(Trees.modules("module " + name + " exposing (a)\na = 1"));
    }
    files.put(file, text);
    return Analyses.check(files).workspace().modules().stream()
        .filter(ElmModule::isReadOnly)
        .map(ElmModule::name)
        .toList();
  }

  @Test
  void tailwindModulesAreGeneratedButNotTheirNeighbours() {
    assertThat(generated("package.json", TAILWIND, "Tailwind.Utilities", "Tailwind.Extra"))
        .containsExactly("Tailwind.Utilities");
    assertThat(generated("package.json", TAILWIND, "Tw.Utilities", "Tw.Breakpoints", "Tw.Theme"))
        .hasSize(3);
    assertThat(generated("package.json", "{}", "Tailwind.Utilities", "Tailwind.Breakpoints"))
        .hasSize(2);
  }

  @Test
  void oneSignOfTailwindIsNotEnough() {
    assertThat(generated("package.json", TAILWIND, "Page.Utilities")).isEmpty();
    assertThat(generated("package.json", "{}", "Tailwind.Utilities")).isEmpty();
    assertThat(generated("package.json", "{}", "Ui.Utilities", "Ui.Breakpoints")).isEmpty();
  }

  @Test
  void aGeneratorsSettingsNameItsModule() {
    String postcss = "require('postcss-elm-tailwind')";
    assertThat(generated("postcss.config.js", postcss + "()", "TW", "Css")).containsExactly("TW");
    assertThat(generated("postcss.config.js", postcss + "({ elmModuleName: 'Css' })", "TW", "Css"))
        .containsExactly("Css");
    assertThat(generated("elm-constants.json", "{ \"moduleName\": \"Env\" }", "Env", "TW"))
        .containsExactly("Env");
  }

  @Test
  void aFolderCanSayGenerated() {
    assertThat(generated("package.json", "{}", "Generated.Api", "Page.Generated", "Regenerated.A"))
        .containsExactly("Generated.Api");
  }

  @Test
  void simplifyLeavesBenchmarksAlone() {
    Map<String, String> files =
        Map.of(
            "elm.json",
            Trees.APPLICATION.replaceFirst(
                "\"direct\": \\{", "$0 \"elm-explorations/benchmark\": \"1.0.2\","),
            "src/Race.elm",
            """
            module Race exposing (main)
            import Benchmark
            import Benchmarks.Slow
            import Words
            main = String.join "" []
            """,
            "src/Benchmarks/Slow.elm",
            """
            module Benchmarks.Slow exposing (join)
            join words = String.join "" words
            """,
            "src/Words.elm",
            """
            module Words exposing (join)
            join words = String.join "" words
            """);
    assertThat(Analyses.check(files, "Simplify").findings())
        .extracting(Finding::path)
        .containsExactly("src/Words.elm");
  }
}
