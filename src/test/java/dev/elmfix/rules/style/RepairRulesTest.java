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
                """
                module Main exposing (main)
                import Html
                main = Html.text ""
                """)
            .broken()
            .finds("Main")
            .unsafe()
            .becomes(
                """
                module Admin exposing (main)
                import Html
                main = Html.text "\""""),
        Case.of(
                "the header",
                """
                import Page.Home
                a = Page.Home.b""")
            .file(
                "src/Page/Home.elm",
                """
                module Home exposing (b)
                b = 1
                """)
            .broken()
            .finds("Home")
            .becomes(
                """
                module Page.Home exposing (b)
                b = 1"""),
        Case.of(
                "and the imports of a moved file",
                """
                import Home exposing (b)
                import Html


                a =
                    ( b, Home.b, Html.div )""")
            .file(
                "src/Page/Home.elm",
                """
                module Home exposing (b)
                b = 1
                """)
            .broken()
            .finds("Home")
            .becomes(
                """
                import Html
                import Page.Home exposing (b)


                a =
                    ( b, Page.Home.b, Html.div )
                module Page.Home exposing (b)
                b = 1"""));
  }

  @TestFactory
  Stream<DynamicTest> missingImport() {
    return RuleCases.of(
        new MissingImport(),
        Case.of(
                "a package's and the project's",
                """
                import Html


                a =
                    ( Dict.empty, Lib.b, Html.div )

                module Lib exposing (b)
                b = 1""")
            .broken()
            .finds("Dict.empty", "Lib.b")
            .becomes(
                """
                import Dict
                import Html
                import Lib


                a =
                    ( Dict.empty, Lib.b, Html.div )"""),
        Case.of(
                "the first import",
                """
                a =
                    Set.empty""")
            .broken()
            .finds("Set.empty")
            .becomes(
                """
                import Set


                a =
                    Set.empty"""),
        Case.of(
                "imported under an alias",
                """
                import Set as S
                a = Set.empty""")
            .broken()
            .finds("Set.empty")
            .becomes(
                """
                import Set as S
                a = S.empty"""),
        Case.of("no such module or name", "a = ( Nowhere.b, Set.nothing )").broken(),
        Case.of(
                "it would make a cycle",
                """
                import Lib
                a = Lib.b
                c = 1
                module Lib exposing (b)
                b = Api.c""")
            .broken()
            .finds("Api.c")
            .dropped("leads back"));
  }
}
