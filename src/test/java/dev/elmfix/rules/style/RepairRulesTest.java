package dev.elmfix.rules.style;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class RepairRulesTest {
  @TestFactory
  Stream<DynamicTest> moduleName() {
    return RuleCases.of(
        new ModuleNameMatchesPath(),
        Case.of("a program", "a = 1")
            .file(
                "src/Admin.elm",
                "module Main exposing (main)\nimport Html\nmain = Html.text \"\"\n")
            .broken()
            .finds("Main")
            .unsafe()
            .becomes("module Admin exposing (main)\nimport Html\nmain = Html.text \"\""),
        Case.of("the header", "import Page.Home\na = Page.Home.b")
            .file("src/Page/Home.elm", "module Home exposing (b)\nb = 1\n")
            .broken()
            .finds("Home")
            .becomes("module Page.Home exposing (b)\nb = 1"),
        Case.of(
                "and the imports of a moved file",
                "import Home exposing (b)\nimport Html\n\n\na =\n    ( b, Home.b, Html.div )")
            .file("src/Page/Home.elm", "module Home exposing (b)\nb = 1\n")
            .broken()
            .finds("Home")
            .becomes(
                "import Html\nimport Page.Home exposing (b)\n\n\na =\n    ( b, Page.Home.b, Html.div )\nmodule Page.Home exposing (b)\nb = 1"));
  }

  @TestFactory
  Stream<DynamicTest> missingImport() {
    return RuleCases.of(
        new MissingImport(),
        Case.of(
                "a package's and the project's",
                "import Html\n\n\na =\n    ( Dict.empty, Lib.b, Html.div )\n\nmodule Lib exposing (b)\nb = 1")
            .broken()
            .finds("Dict.empty", "Lib.b")
            .becomes(
                "import Dict\nimport Html\nimport Lib\n\n\na =\n    ( Dict.empty, Lib.b, Html.div )"),
        Case.of("the first import", "a =\n    Set.empty")
            .broken()
            .finds("Set.empty")
            .becomes("import Set\n\n\na =\n    Set.empty"),
        Case.of("imported under an alias", "import Set as S\na = Set.empty")
            .broken()
            .finds("Set.empty")
            .becomes("import Set as S\na = S.empty"),
        Case.of("no such module or name", "a = ( Nowhere.b, Set.nothing )").broken(),
        Case.of(
                "it would make a cycle",
                "import Lib\na = Lib.b\nc = 1\nmodule Lib exposing (b)\nb = Api.c")
            .broken()
            .finds("Api.c")
            .dropped("cycle"));
  }
}
