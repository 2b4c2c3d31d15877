package dev.elmfix.rules.docs;

import dev.elmfix.lint.Option;
import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import dev.elmfix.testing.Trees;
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

  @TestFactory
  Stream<DynamicTest> readmeLinks() {
    return RuleCases.of(
        new ReadmeLinks(),
        Case.of("other versions and relative links", "a = 1")
            .file("elm.json", Trees.published("acme/money", "2.0.0", "Api"))
            .broken()
            .file(
                "README.md",
                """
            [a](https://package.elm-lang.org/packages/acme/money/latest/Api#a) and [b](Api)
            [c](https://package.elm-lang.org/packages/elm/core/latest/) [d](#top) [e](https://package.elm-lang.org/packages/acme/money/2.0.0/)

            ```
            [f](Api)
            ```

            [g]: https://package.elm-lang.org/packages/acme/money/1.0.0
            """)
            .finds(
                "https://package.elm-lang.org/packages/acme/money/latest/Api#a",
                "Api",
                "https://package.elm-lang.org/packages/acme/money/1.0.0")
            .becomes(
                "README.md",
                """
            [a](https://package.elm-lang.org/packages/acme/money/2.0.0/Api#a) and [b](https://package.elm-lang.org/packages/acme/money/2.0.0/Api)
            [c](https://package.elm-lang.org/packages/elm/core/latest/) [d](#top) [e](https://package.elm-lang.org/packages/acme/money/2.0.0/)

            ```
            [f](Api)
            ```

            [g]: https://package.elm-lang.org/packages/acme/money/2.0.0/
            """),
        Case.of("an application", "a = 1").file("README.md", "[a](Api)"));
  }
}
