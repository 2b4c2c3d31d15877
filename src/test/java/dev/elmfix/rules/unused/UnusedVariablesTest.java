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
        Case.of("an import", "import Dict\nimport Set\n\n\na =\n    Set.empty")
            .finds("Dict")
            .becomes("import Set\n\n\na =\n    Set.empty"),
        Case.of("every import", "import Dict\nimport Set as S\n\n\na =\n    1")
            .finds("Dict", "Set")
            .becomes("a =\n    1"),
        Case.of("listed names", "import Html exposing (Html, b, div, text)\n\n\na =\n    div [] []")
            .finds("Html", "b", "text")
            .becomes("import Html exposing (div)\n\n\na =\n    div [] []"),
        Case.of(
                "the last listed name of a qualified import",
                "import Html exposing (div)\n\n\na =\n    Html.text")
            .finds("div")
            .becomes("import Html\n\n\na =\n    Html.text"),
        Case.of(
                "a list over several lines",
                "import Html\n    exposing\n        ( b\n        , div\n        , text\n        )\n\n\na =\n    div")
            .finds("b", "text")
            .becomes("import Html\n    exposing\n        ( div\n        )\n\n\na =\n    div"),
        Case.of("an alias", "import Html as H exposing (div)\n\n\na =\n    div")
            .finds("H")
            .becomes("import Html exposing (div)\n\n\na =\n    div"),
        Case.of(
            "an alias that keeps two modules apart",
            "import Html as H exposing (div)\nimport Svg as Html\n\n\na =\n    div [] [ Html.text \"\" ]"),
        Case.of("everything", "import Html exposing (..)\n\n\na =\n    Html.div")
            .finds("(..)")
            .becomes("import Html\n\n\na =\n    Html.div"),
        Case.of("constructors", "import Time exposing (Month(..))\n\n\na : List Month\na =\n    []")
            .finds("Month(..)")
            .becomes("import Time exposing (Month)\n\n\na : List Month\na =\n    []"),
        Case.of(
            "a constructor in a pattern",
            "import Time exposing (Month(..))\na m = case m of\n  Jan -> 1\n  _ -> 2"),
        Case.of(
                "an operator",
                "import Url.Parser exposing ((</>), (<?>), s)\n\n\na =\n    s \"a\" </> s \"b\"")
            .finds("(<?>)")
            .becomes("import Url.Parser exposing ((</>), s)\n\n\na =\n    s \"a\" </> s \"b\""),
        Case.of(
                "repeats of default imports",
                "import List\nimport Maybe exposing (Maybe(..), withDefault)\n\n\na =\n    withDefault [] (Just (List.range 1 2))")
            .finds("List", "Maybe(..)")
            .saying("already imported by default")
            .becomes(
                "import Maybe exposing (withDefault)\n\n\na =\n    withDefault [] (Just (List.range 1 2))"),
        Case.of(
                "one of two imports under one qualifier",
                "import Html as X\nimport Set as X\n\n\na =\n    X.div")
            .finds("Set")
            .becomes("import Html as X\n\n\na =\n    X.div"),
        Case.of("a name that a local hides", "import Html exposing (text)\n\n\na text =\n    text")
            .finds("text")
            .becomes("a text =\n    text"),
        Case.of(
                "an unknown package may supply any name",
                "import Chart exposing (..)\nimport Ui exposing (Size(..))\na = bars Large")
            .file("elm.json", Trees.APPLICATION.replace("\"elm/regex\"", "\"someone/charts\""))
            .broken(),
        Case.of(
                "comments around an import stay",
                "module Api exposing (a)\n\n-- for lookups\n\nimport Dict\n\n\na =\n    1")
            .finds("Dict")
            .becomes("module Api exposing (a)\n\n-- for lookups\n\n\na =\n    1"),
        Case.of(
                "a declaration's doc does not become the module's",
                "import Dict\n\n\n{-| One.\n-}\na =\n    1")
            .finds("Dict")
            .becomes("module Api exposing (..)\n\n{-| -}\n\n\n{-| One.\n-}\na =\n    1"));
  }

  @TestFactory
  Stream<DynamicTest> declarations() {
    String header = "module Api exposing (a)\n\n\n";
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
                header + "even n =\n    odd n\n\n\nodd n =\n    even n\n\n\n" + used)
            .finds("even", "odd")
            .saying("use only each other")
            .becomes(header + used),
        Case.of(
                "types",
                header + "type Tree\n    = Node Tree\n\n\n" + used + "\n\ntype alias Id =\n    Int")
            .finds("Tree", "Id")
            .becomes(header + used),
        Case.of(
            "a type used through its constructor",
            header + "type T\n    = T\n\n\ntype alias R =\n    { t : T }\n\n\na =\n    R T"),
        Case.of(
                "a section comment stays",
                header + used + "\n\nb =\n    2\n\n\n\n-- VIEW\n\n\nc =\n    3")
            .finds("b", "c")
            .becomes(header + used + "\n\n\n-- VIEW"),
        Case.of("a comment inside stays", header + "b =\n    -- see the manual\n    2\n\n\n" + used)
            .finds("b")
            .becomes("module Api exposing (a)\n\n-- see the manual\n\n\n" + used),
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
        Case.of("mutual recursion", "a = let\n     f n = g n\n     x = 1\n     g n = f n\n    in x")
            .finds("f", "g")
            .becomes("a = let\n     x = 1\n    in x"),
        Case.of("the body keeps its grouping", "a = 2 * let b = 1 in 3 + 4")
            .finds("b")
            .becomes("a = 2 * (3 + 4)"),
        Case.of("a minus joins no operator", "a z = 1+let b = 1 in -z")
            .finds("b")
            .becomes("a z = 1+ -z"),
        Case.of(
                "the comments of an import go above the imports",
                "import Dict\nimport Set\n    exposing\n        ( empty\n          -- , insert\n        )\nimport Task\n\n\na =\n    ( Dict.empty, Task.succeed )")
            .finds("empty")
            .becomes(
                "module Api exposing (..)\n\n-- , insert\n\nimport Dict\nimport Task\n\n\na =\n    ( Dict.empty, Task.succeed )"),
        Case.of("a pattern without names", "a = let _ = 1 in 2").finds("_").becomes("a = 2"),
        Case.of("logging through a helper", "note = Debug.log \"a\"\na = let _ = note 1 in 2")
            .finds("_")
            .unsafe()
            .becomes("note = Debug.log \"a\"\na = 2"),
        Case.of(
                "logging through a helper in a folder called elm",
                "note = Debug.log \"a\"\na = let _ = note 1 in 2")
            .under("elm")
            .finds("_")
            .unsafe()
            .becomes(
                "elm/Api.elm", "module Api exposing (..)\n\n\nnote = Debug.log \"a\"\na = 2\n"),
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
