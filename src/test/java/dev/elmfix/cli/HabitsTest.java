package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.support.Json;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people who know other linters type without reading the manual. */
class HabitsTest {
  static final String MAIN =
      """
      module Main exposing (main)

      import Dict
      import Set


      main =
          not True
      """;

  @TempDir Path folder;
  private Cli cli;

  static Map<String, String> project() {
    return Map.of(
        "elm.json", Trees.application(List.of("elm/core"), List.of()), "src/Main.elm", MAIN);
  }

  @BeforeEach
  void write() {
    cli = Cli.in(Trees.write(folder, project()));
  }

  private List<String> rulesFound(String... flags) {
    String[] arguments = (String.join(" ", flags) + " --format json").strip().split(" ", -1);
    return cli.run(arguments).findings().stream()
        .map(row -> row.split(" ", 2)[0])
        .distinct()
        .toList();
  }

  @Test
  void withoutACommandItChecks() {
    Cli.Result checked = cli.run("check");
    assertThat(checked.status()).isEqualTo(1);
    assertThat(cli.run()).isEqualTo(checked);
    assertThat(cli.run(".")).isEqualTo(cli.run("check", "."));
    assertThat(cli.run("src", "--offline")).isEqualTo(cli.run("check", "src"));
  }

  @Test
  void checkFixesWithoutAskingEvenOnATerminal() {
    Cli.Result result = cli.onTerminal().run("check", "--fix");
    assertThat(result.status()).isZero();
    assertThat(result.out()).contains("Fixed 3 findings");
    assertThat(cli.run().status()).isZero();
  }

  @Test
  void conciseIsOneLineAFinding() {
    Cli.Result result = cli.run("--format", "concise");
    assertThat(result.out().lines())
        .hasSize(3)
        .allMatch(line -> line.matches("src/Main\\.elm:\\d+:\\d+: [\\w.]+ \\(fixable\\) .+"));
    assertThat(result.err()).isEqualTo("3 findings in 1 file.\n");
  }

  @Test
  void statisticsCountByRuleWithTheMostFirst() {
    Cli.Result result = cli.run("--statistics");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out().lines())
        .containsExactly(
            "     2  NoUnused.Variables  2 fixable", "     1  Simplify            1 fixable");
    Json first = cli.run("--statistics", "--format=json").json().items().get(0);
    assertThat(first.string("rule")).isEqualTo("NoUnused.Variables");
    assertThat(first.integer("count")).hasValue(2);
    assertThat(cli.run("--statistics", "--format=sarif").status()).isEqualTo(2);
  }

  @Test
  void quietPrintsFindingsAndNothingElse() {
    Trees.write(folder, Map.of("elm-fix.json", "{\"ignore\": [\"nowhere\"]}"));
    assertThat(cli.run().err()).startsWith("Note:");
    Cli.Result result = cli.run("--quiet");
    assertThat(result.out()).contains("import Dict").doesNotContain("3 findings", "To fix");
    assertThat(result.err()).isEmpty();
    assertThat(cli.run("fix", "-q")).isEqualTo(new Cli.Result(0, "", ""));
    assertThat(cli.run("-q")).isEqualTo(new Cli.Result(0, "", ""));
    assertThat(cli.run("-q", "--rules", "Nothing").err()).contains("There is no rule");
  }

  @Test
  void exitZeroForgivesFindingsButNotFailures() {
    assertThat(cli.run("--exit-zero")).isEqualTo(new Cli.Result(0, cli.run().out(), ""));
    assertThat(cli.run("fix", "--diff", "--exit-zero").status()).isZero();
    assertThat(cli.run("--exit-zero", "no/such.elm").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "false, TERM=xterm, check, false",
    "true, TERM=xterm, check, true",
    "false, FORCE_COLOR=1, check, true",
    "true, FORCE_COLOR=0, check, false",
    "false, FORCE_COLOR=1, check --color never, false",
    "true, NO_COLOR=1, check, false",
    "false, NO_COLOR=1, check --color=always, true",
    "false, TERM=xterm, --color src, true",
    "true, TERM=xterm, --no-color, false",
    "false, TERM=xterm, rules --color always, true",
    "false, FORCE_COLOR=1, check --format json, false"
  })
  void colour(boolean isTerminal, String variable, String line, boolean isColoured) {
    String[] setting = variable.split("=", -1);
    Cli.Result result =
        (isTerminal ? cli.onTerminal() : cli).with(setting[0], setting[1]).run(line.split(" ", -1));
    assertThat(result.status()).isLessThan(2);
    assertThat(result.out().contains("\033[")).isEqualTo(isColoured);
  }

  @Test
  void rulesAreChosenAndDisabledByPattern() {
    assertThat(rulesFound("--rules NoUnused.*")).containsExactly("NoUnused.Variables");
    assertThat(rulesFound("--disable NoUnused.*")).containsExactly("Simplify");
    assertThat(rulesFound("--rules Simplify,No*Var* --disable Simplify"))
        .containsExactly("NoUnused.Variables");
    assertThat(cli.run("--disable", "Nothing.*").err()).contains("No rule matches `Nothing.*`");
    assertThat(cli.run("--disable", "Simplfy").err()).contains("Did you mean `Simplify`?");
    assertThat(cli.run("--disable", "Simplify").out()).contains("elm-fix fix --disable Simplify\n");
  }

  @Test
  void theConfigurationTakesPatternsToo() {
    Trees.write(folder, Map.of("elm-fix.json", "{\"disable\": [\"NoUnused.*\"]}"));
    assertThat(rulesFound()).containsExactly("Simplify");
    Trees.write(
        folder,
        Map.of(
            "elm-fix.json",
            """
            {"rules": [{"rule": "NoUnused.Variables", "ignore": ["src"]}, "NoUnused.*", "Simp*"]}
            """));
    assertThat(rulesFound()).containsExactly("Simplify");
  }

  @Test
  void aPatternIsNoConsentToDeleteADraft() {
    cli.commit(Map.of());
    Trees.write(folder, Map.of("src/Draft.elm", "module Draft exposing (a)\n\n\na =\n    1\n"));
    cli.run("fix", "--rules", "NoUnused.*");
    assertThat(folder.resolve("src/Draft.elm")).exists();
  }

  @Test
  void aLongReportExplainsEachRuleOnce() {
    String functions =
        IntStream.range(0, 30)
            .mapToObj(number -> "\n\nunused" + number + " =\n    1\n")
            .collect(Collectors.joining());
    Trees.write(folder, Map.of("src/Main.elm", MAIN + functions));
    Json json = cli.run("--format", "json").json();
    List<Json> errors = json.items("errors").get(0).items("errors");
    String reason = errors.get(errors.size() - 1).items("details").get(0).string("");
    String report = cli.run().out();
    assertThat(report)
        .containsOnlyOnce(reason.substring(0, 30))
        .contains("`unused0`", "`unused29`");
    assertThat(report.lines().count()).isLessThan(errors.size() * 4L + 10);
  }

  @Test
  void theAdviceAfterAReviewChecksTheHeadOut() {
    cli.commit(Map.of("src/Main.elm", MAIN.replace("import Set\n", "")));
    cli.git("switch", "--quiet", "--create", "feature");
    cli.commit(Map.of("src/Main.elm", MAIN));
    assertThat(advice("main", "feature")).isEqualTo("elm-fix fix --base main");
    cli.git("remote", "add", "origin", folder.toString());
    cli.git("update-ref", "refs/remotes/origin/theirs", "feature");
    cli.git("tag", "v1");
    cli.git("switch", "--quiet", "main");
    assertThat(advice("main", "feature"))
        .isEqualTo("git switch feature && elm-fix fix --base main");
    assertThat(advice("HEAD", "feature")).endsWith("--base " + cli.git("rev-parse", "main"));
    assertThat(advice("main", "origin/theirs")).startsWith("git switch --track origin/theirs &&");
    assertThat(advice("main", "v1")).startsWith("git switch --detach v1 &&");
  }

  private String advice(String base, String head) {
    return cli.run("review", "--base", base, "--head", head)
        .out()
        .split("To fix it: ", 2)[1]
        .strip();
  }

  @Test
  void underNpxTheAdviceUsesNpx() {
    assertThat(cli.with("npm_command", "exec").run().out()).endsWith(": npx elm-fix fix\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lint                          | There is no command `lint`, and no such folder.
          help nothing                  | There is no command `nothing`, and no such folder.
          --offline review              | The command comes before its flags: `elm-fix review ...`.
          check --fromat json           | `elm-fix check` has no flag `--fromat`. Did you mean `--format`?
          check --bananas               | `elm-fix check` has no flag `--bananas`.
          check --commit                | `elm-fix check` has no flag `--commit`. It belongs to `elm-fix fix`.
          check --rules                 | --rules needs a value: the names of rules.
          review --base --staged        | --base needs a value: a folder or a revision.
          check --report jsno           | --report takes human, json or ndjson, not `jsno`. Did you mean `json`?
          check --color=sometimes       | --color takes auto, always or never, not `sometimes`.
          check --watch=maybe           | --watch takes no value.
          review --base a --base b      | --base can be given only once.
          graph --depth two             | --depth takes a whole number, not `two`.
          explain                       | `elm-fix explain` needs a RULE.
          rules all                     | `elm-fix rules` has no use for `all`.
          completion csh                | SHELL takes bash, zsh or fish, not `csh`. Did you mean `zsh`?
          check --unsafe                | --unsafe is about fixes, so it needs --fix.
          """)
  void mistakesAreToldInOurOwnWords(String line, String message) {
    Cli.Result result = cli.run(line.split(" ", -1));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err().lines()).first().isEqualTo("elm-fix: " + message);
  }
}
