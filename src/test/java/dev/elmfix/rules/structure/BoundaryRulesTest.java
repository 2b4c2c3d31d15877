package dev.elmfix.rules.structure;

import dev.elmfix.lint.Option;
import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class BoundaryRulesTest {
  @TestFactory
  Stream<DynamicTest> moduleOnExposedNames() {
    return RuleCases.of(
        new ModuleOnExposedNames(),
        Case.of(
                "a value and a type",
                """
            import Html as H exposing (Html, text)


            view : H.Html msg
            view =
                H.div [] [ H.text "a" ]
            """)
            .finds("H.Html", "H.text")
            .becomes(
                """
            import Html as H exposing (Html, text)


            view : Html msg
            view =
                H.div [] [ text "a" ]
            """),
        Case.of(
            "the qualifier is needed",
            """
            import Html exposing (div, map, text)
            import List exposing (map)


            div =
                Html.div []


            view text =
                Html.map identity (Html.text text)
            """));
  }

  @TestFactory
  Stream<DynamicTest> inconsistentAliases() {
    return RuleCases.of(
        new InconsistentAliases(Option.Values.NONE),
        Case.of(
                "another alias",
                """
            import Json.Decode as D


            age : D.Decoder Int
            age =
                D.int
            """)
            .with(
                "NoInconsistentAliases",
                "\"aliases\": { \"Json.Decode\": [\"Json\", \"Decode\"], \"Json.Encode\": \"Json\" }")
            .finds("D")
            .becomes(
                """
            import Json.Decode as Json


            age : Json.Decoder Int
            age =
                Json.int
            """),
        Case.of(
                "the first choice is taken",
                """
            import Json.Decode as D
            import Json.Encode as Json


            both =
                ( D.int, Json.int )
            """)
            .with(
                "NoInconsistentAliases",
                "\"aliases\": { \"Json.Decode\": [\"Json\", \"Decode\"], \"Json.Encode\": \"Json\" }")
            .finds("D")
            .becomes(
                """
            import Json.Decode as Decode
            import Json.Encode as Json


            both =
                ( Decode.int, Json.int )
            """),
        Case.of(
                "in a function that delays a call",
                """
            import Json.Decode as D


            lazy f =
                D.succeed () |> D.andThen (\\_ -> f 1)
            """)
            .with("NoInconsistentAliases", "\"aliases\": { \"Json.Decode\": \"Json\" }")
            .finds("D")
            .becomes(
                """
            import Json.Decode as Json


            lazy f =
                Json.succeed () |> Json.andThen (\\_ -> f 1)
            """),
        Case.of(
                "a shared alias",
                """
            import Dict as D
            import Json.Decode as D


            both =
                ( D.int, D.empty )
            """)
            .with(
                "NoInconsistentAliases",
                "\"aliases\": { \"Json.Decode\": [\"Json\", \"Decode\"], \"Json.Encode\": \"Json\" }")
            .finds("D")
            .becomes(
                """
            import Dict as D
            import Json.Decode as Json


            both =
                ( Json.int, D.empty )
            """),
        Case.of(
                "the only choice is taken",
                """
            import Dict as Json
            import Json.Encode as E


            both =
                ( E.int, Json.empty )
            """)
            .with(
                "NoInconsistentAliases",
                "\"aliases\": { \"Json.Decode\": [\"Json\", \"Decode\"], \"Json.Encode\": \"Json\" }")
            .finds("E")
            .saying("rename that one first"),
        Case.of(
                "no alias",
                """
            import Json.Decode exposing (int)
            import Json.Encode


            both =
                ( int, Json.Encode.int )
            """)
            .with(
                "NoInconsistentAliases",
                "\"aliases\": { \"Json.Decode\": [\"Json\", \"Decode\"], \"Json.Encode\": \"Json\" }"),
        Case.of(
                "a missing alias",
                """
            import Json.Decode exposing (int)
            import Json.Encode


            both =
                ( int, Json.Encode.int )
            """)
            .with(
                "NoInconsistentAliases",
                "\"aliases\": { \"Json.Decode\": [\"Json\", \"Decode\"], \"Json.Encode\": \"Json\" }, \"noMissingAliases\": true")
            .finds("Json.Encode")
            .becomes(
                """
            import Json.Decode exposing (int)
            import Json.Encode as Json


            both =
                ( int, Json.int )
            """));
  }

  @TestFactory
  Stream<DynamicTest> functionOutsideOfModules() {
    return RuleCases.of(
        new FunctionOutsideOfModules(Option.Values.NONE),
        Case.of(
                "however it is written",
                """
            module Page exposing (view)

            import Html as H exposing (input)


            view =
                [ H.input [] [], input [] [], H.div [] [] ]

            module Ui.Field exposing (view)

            import Html


            view =
                Html.input [] []
            """)
            .with("NoFunctionOutsideOfModules", "\"functions\": { \"Html.input\": [\"Ui.**\"] }")
            .finds("H.input", "input"));
  }
}
