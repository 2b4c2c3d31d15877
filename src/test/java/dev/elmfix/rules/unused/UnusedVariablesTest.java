package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import dev.elmfix.testing.Trees;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UnusedVariablesTest {
  @TestFactory
  Stream<DynamicTest> imports() {
    return RuleCases.of(
        new UnusedVariables(),
        Case.of("a log that lacks its value", "a = let _ = Debug.log \"n\" in 1")
            .finds("_")
            .unsafe()
            .becomes("a = 1"),
        Case.of(
                "an import",
                """
                import Dict
                import Set


                a =
                    Set.empty""")
            .finds("Dict")
            .becomes(
                """
                import Set


                a =
                    Set.empty"""),
        Case.of(
                "every import",
                """
                import Dict
                import Set as S


                a =
                    1""")
            .finds("Dict", "Set")
            .becomes("a =\n    1"),
        Case.of(
                "listed names",
                """
                import Html exposing (Html, b, div, text)


                a =
                    div [] []""")
            .finds("Html", "b", "text")
            .becomes(
                """
                import Html exposing (div)


                a =
                    div [] []"""),
        Case.of(
                "the last listed name of a qualified import",
                """
                import Html exposing (div)


                a =
                    Html.text""")
            .finds("div")
            .becomes(
                """
                import Html


                a =
                    Html.text"""),
        Case.of(
                "a list over several lines",
                """
                import Html
                    exposing
                        ( b
                        , div
                        , text
                        )


                a =
                    div""")
            .finds("b", "text")
            .becomes(
                """
                import Html
                    exposing
                        ( div
                        )


                a =
                    div"""),
        Case.of(
                "an alias",
                """
                import Html as H exposing (div)


                a =
                    div""")
            .finds("H")
            .becomes(
                """
                import Html exposing (div)


                a =
                    div"""),
        Case.of(
                "an alias that keeps two modules apart",
                """
            import Html as H exposing (div)
            import Svg as Html


            a =
                div [] [ Html.text "" ]""")
            .finds("H"),
        Case.of(
                "everything",
                """
                import Html exposing (..)


                a =
                    Html.div""")
            .finds("(..)")
            .becomes(
                """
                import Html


                a =
                    Html.div"""),
        Case.of(
                "constructors",
                """
                import Time exposing (Month(..))


                a : List Month
                a =
                    []""")
            .finds("Month(..)")
            .becomes(
                """
                import Time exposing (Month)


                a : List Month
                a =
                    []"""),
        Case.of(
            "a constructor in a pattern",
            """
            import Time exposing (Month(..))
            a m = case m of
              Jan -> 1
              _ -> 2"""),
        Case.of(
                "an operator",
                """
                import Url.Parser exposing ((</>), (<?>), s)


                a =
                    s "a" </> s "b\"""")
            .finds("(<?>)")
            .becomes(
                """
                import Url.Parser exposing ((</>), s)


                a =
                    s "a" </> s "b\""""),
        Case.of(
                "repeats of default imports",
                """
                import List
                import Maybe exposing (Maybe(..), withDefault)


                a =
                    withDefault [] (Just (List.range 1 2))""")
            .finds("List", "Maybe(..)")
            .saying("already imported by default")
            .becomes(
                """
                import Maybe exposing (withDefault)


                a =
                    withDefault [] (Just (List.range 1 2))"""),
        Case.of(
                "one of two imports under one qualifier",
                """
                import Html as X
                import Set as X


                a =
                    X.div""")
            .finds("Set")
            .becomes(
                """
                import Html as X


                a =
                    X.div"""),
        Case.of(
                "a name that a local hides",
                """
                import Html exposing (text)


                a text =
                    text""")
            .finds("text")
            .becomes(
                """
                a text =
                    text"""),
        Case.of(
                "an unknown package may supply any name",
                """
                import Chart exposing (..)
                import Ui exposing (Size(..))
                a = bars Large""")
            .file("elm.json", Trees.APPLICATION.replace("\"elm/regex\"", "\"someone/charts\""))
            .broken(),
        Case.of(
                "comments around an import stay",
                """
                module Api exposing (a)

                -- for lookups

                import Dict


                a =
                    1""")
            .finds("Dict")
            .becomes(
                """
                module Api exposing (a)

                -- for lookups


                a =
                    1"""),
        Case.of(
                "a declaration's doc does not become the module's",
                """
                import Dict


                {-| One.
                -}
                a =
                    1""")
            .finds("Dict")
            .becomes(
                """
                module Api exposing (..)

                {-| -}


                {-| One.
                -}
                a =
                    1"""));
  }

  @TestFactory
  Stream<DynamicTest> declarations() {
    String header =
        """
        module Api exposing (a)


        """;
    String used = "a =\n    1\n";
    return RuleCases.of(
        new UnusedVariables(),
        Case.of(
                "a function with its doc and what only it uses",
                header
                    + used
                    + "\n\n{-| Old.\n-}\nb : Int -> Int\nb n =\n    b (c n)\n\n\nc n =\n    n")
            .finds("b")
            .becomes(header + used),
        Case.of(
                "functions that only call each other",
                header
                    + """
                    even n =
                        odd n


                    odd n =
                        even n


                    """
                    + used)
            .finds("even", "odd")
            .saying("use only each other")
            .becomes(header + used),
        Case.of(
                "types",
                header
                    + """
                    type Tree
                        = Node Tree


                    """
                    + used
                    + "\n\ntype alias Id =\n    Int")
            .finds("Tree", "Id")
            .becomes(header + used),
        Case.of(
            "a type used through its constructor",
            header
                + """
                type T
                    = T


                type alias R =
                    { t : T }


                a =
                    R T"""),
        Case.of(
                "a section comment stays",
                header + used + "\n\nb =\n    2\n\n\n\n-- VIEW\n\n\nc =\n    3")
            .finds("b", "c")
            .becomes(header + used + "\n\n\n-- VIEW"),
        Case.of(
                "a comment inside stays",
                header
                    + """
                    b =
                        -- see the manual
                        2


                    """
                    + used)
            .finds("b")
            .becomes(
                """
                module Api exposing (a)

                -- see the manual


                """
                    + used),
        Case.of(
            "an unexposed main",
            header
                + used
                + "\n\nmain =\n    Platform.worker { init = \\() -> ( 1, Cmd.none ), update = \\_ m -> ( m, Cmd.none ), subscriptions = always Sub.none }"));
  }

  @TestFactory
  Stream<DynamicTest> lets() {
    return RuleCases.of(
        new UnusedVariables(),
        Case.of(
                "one of several, and then the let itself",
                """
                a n =
                    let
                        b : Int
                        b =
                            c

                        c =
                            2
                    in
                    case n of
                        0 ->
                            1

                        _ ->
                            n
                """)
            .finds("b")
            .becomes(
                """
                a n =
                    case n of
                        0 ->
                            1

                        _ ->
                            n
                """),
        Case.of(
                "mutual recursion",
                """
                a = let
                     f n = g n
                     x = 1
                     g n = f n
                    in x""")
            .finds("f", "g")
            .becomes(
                """
                a = let
                     x = 1
                    in x"""),
        Case.of("the body keeps its grouping", "a = 2 * let b = 1 in 3 + 4")
            .finds("b")
            .becomes("a = 2 * (3 + 4)"),
        Case.of("a minus joins no operator", "a z = 1+let b = 1 in -z")
            .finds("b")
            .becomes("a z = 1+ -z"),
        Case.of(
                "the comments of an import go above the imports",
                """
                import Dict
                import Set
                    exposing
                        ( empty
                          -- , insert
                        )
                import Task


                a =
                    ( Dict.empty, Task.succeed )""")
            .finds("empty")
            .becomes(
                """
                module Api exposing (..)

                -- , insert

                import Dict
                import Task


                a =
                    ( Dict.empty, Task.succeed )"""),
        Case.of("a pattern without names", "a = let _ = 1 in 2").finds("_").becomes("a = 2"),
        Case.of(
                "logging through a helper",
                """
                note = Debug.log "a"
                a = let _ = note 1 in 2""")
            .finds("_")
            .unsafe()
            .becomes(
                """
                note = Debug.log "a"
                a = 2"""),
        Case.of(
                "logging through a helper in a folder called elm",
                """
                note = Debug.log "a"
                a = let _ = note 1 in 2""")
            .under("elm")
            .finds("_")
            .unsafe()
            .becomes(
                "elm/Api.elm",
                """
                module Api exposing (..)


                note = Debug.log "a"
                a = 2
                """),
        Case.of("a core function does not log", "a = let _ = negate 1 in 2")
            .finds("_")
            .becomes("a = 2"),
        Case.of("logging on purpose", "a = let _ = Debug.log \"a\" 1 in 2"),
        Case.of("a value that logs", "a = let b = Debug.log \"a\" 1 in 2")
            .finds("b")
            .unsafe()
            .becomes("a = 2"),
        Case.of("a name used only in a record update", "a = let r = { x = 1 } in { r | x = 2 }"));
  }
}
