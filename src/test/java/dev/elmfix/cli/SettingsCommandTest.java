package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.support.Json;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsCommandTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void write() {
    cli = Cli.in(Trees.write(folder, HabitsTest.project()));
    Trees.write(folder, Map.of("src/Widget.elm", "module Widget exposing (a)\n\n\na =\n    1\n"));
  }

  private String settings(String... arguments) {
    Cli.Result result = cli.run(arguments);
    assertThat(result.status()).isZero();
    return result.out().replaceAll("(?<=\\S) {2,}", ": ");
  }

  @Test
  void withoutAFileItShowsTheDefaults() {
    assertThat(settings("settings"))
        .contains(
            "Project elm.json: an application with its sources in src\n",
            "  the defaults: there is no elm-fix.json or review/src/ReviewConfig.elm here or above\n",
            "  Simplify: recommended\n",
            "  NoExposingEverything: not recommended\n",
            "Entry points\n  src/Main.elm: it has a `main`\n",
            "Files that are checked\n  src/Main.elm\n  src/Widget.elm\n");
  }

  @Test
  void itSaysWhereEachSettingComesFrom() {
    Trees.write(
        folder,
        Map.of(
            "elm-fix.json",
            """
            {
              "rules": ["recommended", {"rule": "NoImportingEverything", "only": ["src"], "allow": ["Dict"]}],
              "disable": ["Simplify"],
              "ignore": ["src/Widget.elm"],
              "entryPoints": ["Widget"],
            }
            """));
    assertThat(settings("settings", "--disable", "NoDebug.*"))
        .contains(
            "  elm-fix.json: the nearest at or above the project\n",
            "  NoImportingEverything: listed; only: src; allow: Dict\n",
            "  Simplify: in `disable`\n",
            "  NoDebug.Log: left out by --disable\n",
            "  NoExposingEverything: not listed\n",
            "  src/Widget.elm: `entryPoints` in elm-fix.json names it\n",
            "Files that only count as users\n  src/Widget.elm: ignored by the configuration\n");
    assertThat(settings("settings", "--rules", "Simplify"))
        .contains("Rules that run\n  Simplify: in --rules\n\n", "NoDebug.Log: not in --rules");
  }

  @Test
  void jsonListsTheNamedFiles() {
    Trees.write(folder, Map.of("lint/src/ReviewConfig.elm", "config = [ NoDebug.Log.rule ]"));
    Json project =
        cli.run("settings", "src/Widget.elm", "--config", "lint", "--format", "json")
            .json()
            .items("projects")
            .get(0);
    assertThat(project.get("configuration").orElseThrow().items("files"))
        .map(file -> file.string(""))
        .containsExactly("lint/src/ReviewConfig.elm");
    assertThat(project.items("rules"))
        .map(rule -> rule.string("name"))
        .containsExactly("NoDebug.Log");
    assertThat(project.items("files"))
        .map(file -> file.string("path"))
        .containsExactly("src/Widget.elm");
  }
}
