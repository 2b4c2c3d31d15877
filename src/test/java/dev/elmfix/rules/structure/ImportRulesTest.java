package dev.elmfix.rules.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ImportRulesTest {
  /** Modules from lines such as "A B C", in which the first imports the others. */
  private static String modules(String... lines) {
    StringBuilder code = new StringBuilder();
    for (String line : lines) {
      List<String> names = List.of(line.split(" "));
      code.append(
          names.get(0).equals("Api")
              ? ""
              : "module "
                  + names.get(0)
                  + """
                   exposing (..)

                  """);
      names.stream().skip(1).forEach(name -> code.append("import " + name + "\n"));
      code.append("x = 1\n");
    }
    return code.toString();
  }

  @TestFactory
  Stream<DynamicTest> cycles() {
    return RuleCases.of(
        new ImportCycles(),
        Case.of("a diamond", modules("Api A B", "A C", "B C", "C")),
        Case.of("the shortest of a tangle", modules("Api A", "A B", "B C", "C A D", "D C"))
            .broken()
            .finds("D")
            .saying(
                "`C` and `D` form an import cycle",
                """
                C
                    → D
                    → C""",
                "among 4 modules"),
        Case.of("unused modules", modules("Api", "A B", "B A", "C D", "D C"))
            .broken()
            .finds("B", "D"),
        Case.of("a module itself", modules("Api", "A A"))
            .broken()
            .finds("A")
            .saying("`A` imports itself"),
        Case.of("a generated member", modules("Api", "B A"))
            .file(
                "src/A.elm",
                """
                -- Generated, do not edit
                """
                    + modules("A B"))
            .broken()
            .finds("A"),
        Case.of("a test named like what it tests", modules("Api A", "A"))
            .file("tests/A.elm", modules("A A"))
            .broken());
  }

  @Test
  void aCycleMustExistInOneProject() {
    String outline = Trees.APPLICATION.replace("\"src\"", "\"src\", \"../shared\"");
    Map<String, String> files =
        Map.of(
            "one/elm.json", outline,
            "two/elm.json", outline,
            "shared/S.elm", modules("S Config"),
            "shared/T.elm", modules("T Env"),
            "one/src/Config.elm", modules("Config T"),
            "one/src/Env.elm", modules("Env"),
            "two/src/Config.elm", modules("Config"),
            "two/src/Env.elm", modules("Env S"));
    assertThat(cyclesIn(files)).isEmpty();
  }

  @Test
  void findsALongRingOnce() {
    Map<String, String> files =
        Trees.project(
            modules(
                IntStream.range(0, 3000)
                    .mapToObj(index -> "M" + index + " M" + (index + 1) % 3000)
                    .toArray(String[]::new)));
    assertThat(cyclesIn(files))
        .containsExactly("`M0`, `M1`, `M2`, `M3` and 2996 more form an import cycle");
  }

  private static List<String> cyclesIn(Map<String, String> files) {
    Engine engine =
        new Engine(Packages.bundled(), Options.of("", Optional.of(List.of("NoImportCycle"))));
    return engine.check(Trees.of(files)).findings().stream().map(Finding::message).toList();
  }

  private static ForbiddenImports forbidding(String to, boolean indirect) {
    return new ForbiddenImports(
        List.of(
            new ForbiddenImports.Boundary("Data.**", to, Optional.of("Data is plain."), indirect)));
  }

  @TestFactory
  Stream<DynamicTest> directImports() {
    return RuleCases.of(
        List.of(forbidding("Page.**", false), forbidding("Html.**", false)),
        List.of(
            Case.of("across", modules("Api Data.User", "Data.User Page.Home", "Page.Home"))
                .finds("Page.Home")
                .saying("`Data.User` must not import `Page.Home`", "Data is plain."),
            Case.of("a package's module", modules("Api Data", "Data Html")).finds("Html"),
            Case.of("the other way", modules("Api Page.Home", "Page.Home Data.User", "Data.User")),
            Case.of(
                "similar names",
                modules("Api Database Data", "Database Page", "Data Pages", "Page", "Pages")),
            Case.of("indirect", modules("Api Data", "Data Util", "Util Page", "Page"))));
  }

  @TestFactory
  Stream<DynamicTest> indirectImports() {
    return RuleCases.of(
        forbidding("Page.**", true),
        Case.of(
                "the shortest path",
                modules(
                    "Api Data", "Data A", "A B Page.Near", "B Page.Far", "Page.Far", "Page.Near"))
            .finds("A")
            .saying(
                "must not reach `Page.Near` through `A`",
                """
                Data
                    → A
                    → Page.Near"""),
        Case.of(
                "only where the layer is left",
                modules("Api Data.A", "Data.A Data.B", "Data.B Page", "Page"))
            .finds("Page"),
        Case.of("a shared import", modules("Api Data Page", "Data Util", "Page Util", "Util")));
  }
}
