package dev.elmfix.rules.structure;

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
}
