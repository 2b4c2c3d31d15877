package dev.elmfix.rules.docs;

import dev.elmfix.lint.Option;
import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DocsRulesTest {
  @TestFactory
  Stream<DynamicTest> missingDocs() {
    return RuleCases.of(
        new MissingDocs(Option.Values.NONE),
        Case.of(
                "what is exposed",
                """
            module Money exposing (Money, one, zero)

            import String


            {-| -}
            type Money
                = Money


            {-| Nothing at all.
            -}
            zero =
                0


            one =
                hidden


            hidden =
                1
            """)
            .allUsed()
            .finds("Money", "Money", "one")
            .saying("has an empty doc comment"),
        Case.of(
                "everything",
                """
            module Money exposing (Money, one, zero)

            import String


            {-| -}
            type Money
                = Money


            {-| Nothing at all.
            -}
            zero =
                0


            one =
                hidden


            hidden =
                1
            """)
            .with("Docs.NoMissing", "\"document\": \"everything\"")
            .finds("Money", "Money", "one", "hidden"),
        Case.of(
                "an application exposes no module",
                """
            module Money exposing (Money, one, zero)

            import String


            {-| -}
            type Money
                = Money


            {-| Nothing at all.
            -}
            zero =
                0


            one =
                hidden


            hidden =
                1
            """)
            .with("Docs.NoMissing", "\"from\": \"exposedModules\""));
  }
}
