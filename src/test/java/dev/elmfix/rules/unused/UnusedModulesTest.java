package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UnusedModulesTest {
  private static final String MAIN =
      """
      module Main exposing (main)

      import Html
      import Used


      main =
          Html.text Used.name

      module Used exposing (name)


      name =
          "used"

      """;

  private static final String SHIPPED =
      MAIN
          + """
          module Shipped.Engine exposing (run)
          import Part
          run = Part.size
          module Part exposing (size)
          size = 1
          """;

  private static Case shipped(String file, String text) {
    return Case.of(file + ": " + text, SHIPPED)
        .file(file, text)
        .finds("Part", "Shipped.Engine")
        .deleting("src/Part.elm", "src/Shipped/Engine.elm");
  }

  private static Case named(String file, String text) {
    return shipped(file, text)
        .unsafe()
        .saying("`" + file + "` names it", "names `Shipped.Engine`, which needs it");
  }

  @TestFactory
  Stream<DynamicTest> whatAScriptNamesIsNotSafeToDelete() {
    return RuleCases.of(
        new UnusedModules(),
        named("package.json", "{ \"scripts\": { \"a\": \"elm make src/Shipped/Engine.elm\" } }"),
        named("elm-watch.json", "{ \"inputs\": [\"./src/Shipped/Engine.elm\"] }"),
        named("Makefile", "all: $(ROOT)/src/Shipped/Engine.elm"),
        named("cli/build.js", "read(join('..', 'src', 'Shipped', 'Engine.elm'))"),
        named("cli/template.ts", "const header = `import Shipped.Engine exposing (run)`"),
        named("build.bat", "copy src\\Shipped\\Engine.elm dist"),
        named("pack.sh", "cp src/Shipped/*.elm dist"),
        named(
            "bin/pack",
            """
            #!/bin/sh
            cp -r src/Shipped dist"""),
        named(".github/workflows/ci.yml", "- run: tool Shipped.Engine.run"));
  }

  @TestFactory
  Stream<DynamicTest> proseAndNamesakesDoNotCount() {
    return RuleCases.of(
        new UnusedModules(),
        shipped("README.md", "See src/Shipped/Engine.elm"),
        shipped("NOTES", "See src/Shipped/Engine.elm"),
        shipped(
            "a.js",
            """
            // src/Shipped/Engine.elm
            /*
            Shipped.Engine
            */"""),
        shipped("b.js", "import Part from './Part'; new Part(Shipped.Engines)"),
        shipped("tailwind.config.js", "content: ['./src/**/*.elm']"),
        shipped(".github/workflows/ci.yml", "- name: Part one"),
        shipped("review/suppressed/Other.json", "{ \"filePath\": \"src/Part.elm\" }"));
  }

  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new UnusedModules(),
        Case.of("what main imports is used", MAIN),
        Case.of(
                "a chain goes in one pass",
                MAIN
                    + """
                    module Old.Page exposing (view)
                    import Old.Widget
                    import Used
                    view = Old.Widget.size
                    module Old.Widget exposing (size)
                    size = 1
                    """)
            .finds("Old.Page", "Old.Widget")
            .saying("imported only by `Old.Page`")
            .deleting("src/Old/Page.elm", "src/Old/Widget.elm"),
        Case.of(
                "a cycle goes too",
                MAIN
                    + """
                    module A exposing (a)
                    import B
                    a = 1
                    module B exposing (b)
                    import A
                    b = 1""")
            .broken()
            .finds("A", "B")
            .deleting("src/A.elm", "src/B.elm"),
        Case.of(
            "any main is an entry point, exposed or not",
            MAIN
                + """
                module Widget exposing (x)
                import Html
                x = 1
                main = Html.text "\""""),
        Case.of(
            "a test keeps its helper",
            MAIN
                + """
                module Helper exposing (x)
                x = ""
                module HelperTest exposing (suite)
                import Helper
                import Test
                suite = Test.todo Helper.x"""),
        Case.of(
                "the configuration names entry points",
                MAIN
                    + """
                    module Admin.Widget exposing (x)
                    x = 1""")
            .file("elm-fix.json", "{ \"entryPoints\": [\"Admin.*\"] }"),
        Case.of(
                "an ignored module keeps what it imports on disk",
                MAIN
                    + """
                    module Kept exposing (x)
                    import Part
                    x = Part.y
                    module Part exposing (y)
                    y = 1""")
            .file("elm-fix.json", "{ \"ignore\": [\"src/Kept.elm\"] }"),
        Case.of(
                "a generated module counts as a user",
                MAIN
                    + """
                    module Part exposing (y)
                    y = 1""")
            .file(
                "src/Gen.elm",
                """
                module Gen exposing (x)
                -- Generated by a script. Do not edit.
                import Part
                x = Part.y
                """),
        Case.of(
            "without an entry point nothing is known",
            """
            module A exposing (a)
            a = 1"""));
  }
}
