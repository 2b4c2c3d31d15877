package dev.elmfix.engine;

import static dev.elmfix.testing.Analyses.check;
import static dev.elmfix.testing.Analyses.found;
import static dev.elmfix.testing.Analyses.with;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.elmfix.config.Catalogue;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixCommit;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.lint.Finding;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs at the documented limits. They run in the tests' heap of 1 GB. */
class LimitsTest {
  private static final String[] RULES =
      Catalogue.names().stream()
          .filter(name -> !name.matches("NoMissingTypeAnn.*|Docs.NoMissing|NoUnsortedTopLevel.*"))
          .toArray(String[]::new);
  private static final String START =
      """
      module Api exposing (a)

      import Dict

      """;

  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining());
  }

  private static Map<String, String> project(String code) {
    return with(
        Trees.project(START + code), "elm.json", Trees.application(List.of("elm/core"), List.of()));
  }

  /** Finds and fixes the one unused import, with every rule running. */
  private static void assertHandled(Map<String, String> files) {
    FixPlan plan =
        Parallel.deep(
            () -> Fixer.all(check(files, RULES), FixRequest.everything(false), FixApprover.NONE));
    assertThat(plan.commits())
        .extracting(FixCommit::subject)
        .containsExactly("NoUnused.Variables: fix 1 finding");
    assertThat(plan.remaining()).isEmpty();
  }

  @Test
  void aModuleOf300000Lines() {
    assertHandled(
        project(
            "a =\n    v0\n"
                + repeat(60_000, n -> "\n\nv%d : Int\nv%d =\n    v%d + 1\n".formatted(n, n, n + 1))
                + "\n\nv60000 =\n    0"));
  }

  @Test
  void aListOf100000Items() {
    assertHandled(project("a =\n    [ 0\n" + repeat(100_000, n -> "    , " + n + "\n") + "    ]"));
  }

  @Test
  void aPipelineOf10000Steps() {
    assertHandled(
        project("a step n =\n    n\n" + repeat(10_000, n -> "        |> step " + n + "\n")));
  }

  @Test
  void aCaseOf20000Branches() {
    assertHandled(
        project(
            "a n =\n    case n of\n"
                + repeat(20_000, n -> "        %d ->\n            \"%d\"\n\n".formatted(n, n))
                + "        _ ->\n            \"\""));
  }

  @Test
  void anImportChainOf5000Modules() {
    Map<String, String> files = new HashMap<>(project("a = 1"));
    IntStream.range(0, 5_000)
        .forEach(
            n ->
                files.put(
                    "src/M" + n + ".elm",
                    "module M%d exposing (x)\n".formatted(n)
                        + (n == 4_999
                            ? "x = 1\n"
                            : """
                                import M%d
                                x = M%d.x
                                """
                                .formatted(n + 1, n + 1))));
    FixPlan plan =
        Parallel.deep(
            () -> Fixer.all(check(files, RULES), FixRequest.everything(false), FixApprover.NONE));
    assertThat(plan.commits().get(0).subject()).isEqualTo("NoUnused.Modules: fix 5000 findings");
    assertHandled(
        with(files, "src/Api.elm", START.replace("Dict", "Dict\nimport M0") + "a = M0.x\n"));
  }

  @TestFactory
  Stream<DynamicTest> aLongChainIsSimplifiedInOneStep() {
    return Map.of(
            repeat(10_000, n -> n + " :: ") + "[]",
            "[ 0, 1, 2,",
            repeat(10_000, n -> "[ " + n + " ] ++ ") + "x",
            "9998, 9999 ] ++ x",
            "x" + " |> abs".repeat(10_000),
            "abs\n",
            "1" + " |> max 2".repeat(10_000) + " |> max x",
            "2 |> max x\n",
            "identity (".repeat(1_990) + "x" + ")".repeat(1_990),
            """
                a x =
                    x
                """,
            "Cmd.batch [ x" + ", Cmd.none".repeat(100_000) + ", x ]",
            "Cmd.batch [ x, x ]")
        .entrySet()
        .stream()
        .map(
            chain ->
                dynamicTest(
                    chain.getValue(),
                    () -> {
                      FixPlan plan =
                          Parallel.deep(
                              () ->
                                  Fixer.all(
                                      check(project("a x =\n    " + chain.getKey()), "Simplify"),
                                      FixRequest.everything(false),
                                      FixApprover.NONE));
                      assertThat(plan.commits())
                          .extracting(FixCommit::subject)
                          .containsExactly("Simplify: fix 1 finding");
                      assertThat(plan.changes().get(0).after().orElseThrow())
                          .contains(chain.getValue());
                    }));
  }

  @Test
  void aLongDeadChainAndManyUnusedConstructorsGoInOneStep() {
    String chain = repeat(20_000, n -> "v%d = v%d\n".formatted(n, n + 1)) + "v20000 = 1\n";
    String variants =
        "type T = C"
            + repeat(5_000, n -> " | C" + n)
            + "\na = case C of\n  C -> 0\n"
            + repeat(5_000, n -> "  C%d -> %d\n".formatted(n, n));
    FixPlan plan =
        Parallel.deep(
            () ->
                Fixer.all(
                    check(
                        project(chain + variants),
                        "NoUnused.Variables",
                        "NoUnused.CustomTypeConstructors"),
                    FixRequest.everything(false),
                    FixApprover.NONE));
    assertThat(plan.changes().get(0).after().orElseThrow())
        .endsWith("\ntype T = C\na = case C of\n  C -> 0\n")
        .doesNotContain("v1");
  }

  @Test
  void manyFindingsInOneDeclaration() {
    Map<String, String> files =
        project(
            "a =\n    [ \\_ -> 0\n" + repeat(20_000, n -> "    , \\x -> " + n + "\n") + "    ]");
    FixPlan plan =
        Parallel.deep(
            () -> Fixer.all(check(files), FixRequest.everything(false), FixApprover.NONE));
    assertThat(plan.commits().get(0).subject())
        .isEqualTo("NoUnused.Parameters: fix 20000 findings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"'f ('|')'", "'[ '|' ]'", "'{ x = '|' }'", "'if f then 1 else ('|')'"})
  void nesting2000DeepIsFineAndMoreIsRefused(String open, String close) {
    int depth = open.startsWith("if") ? 1_000 : 2_000;
    Map<String, String> files =
        project("a f =\n    " + open.repeat(depth) + "f" + close.repeat(depth));
    assertThat(Parallel.deep(() -> found(files, RULES)))
        .contains("NoUnused.Variables src/Api.elm:3")
        .noneMatch(row -> row.startsWith("Parsing"));
    Map<String, String> deeper =
        project("a f =\n    " + open.repeat(50_000) + "f" + close.repeat(50_000));
    assertThat(Parallel.deep(() -> check(deeper).findings()))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("2,000", "limit");
  }

  @Test
  void aFileOver50MegabytesIsRefusedAndItsImportsCount(@TempDir Path folder) throws IOException {
    Trees.write(
        folder,
        with(
            project("a = 1"),
            "src/Used.elm",
            """
                module Used exposing (x)
                x = 1
                """,
            "src/Big.elm",
            """
                module Big exposing (y)
                import Used
                y = Used.x
                """));
    try (RandomAccessFile file =
        new RandomAccessFile(folder.resolve("src/Big.elm").toFile(), "rw")) {
      file.setLength(51L << 20);
    }
    Cli.Result result =
        Cli.in(folder).run("check", "--format", "json", "--rules", "NoUnused.Modules");
    assertThat(result.findings()).containsExactly("ParsingError src/Big.elm:1");
    assertThat(result.out()).contains("larger than 50 MB");
  }
}
