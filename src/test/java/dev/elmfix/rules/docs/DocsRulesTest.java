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
            .file("elm.json", Trees.packageJson("2.0.0", "Api"))
            .broken()
            .file(
                "README.md",
                """
            [a](https://package.elm-lang.org/packages/acme/kit/latest/Api#a) and [b](Api)
            [c](https://package.elm-lang.org/packages/elm/core/latest/) [d](#top) [e](https://package.elm-lang.org/packages/acme/kit/2.0.0/)

            ```
            [f](Api)
            ```

            [g]: https://package.elm-lang.org/packages/acme/kit/1.0.0
            """)
            .finds(
                "https://package.elm-lang.org/packages/acme/kit/latest/Api#a",
                "Api",
                "https://package.elm-lang.org/packages/acme/kit/1.0.0")
            .becomes(
                "README.md",
                """
            [a](https://package.elm-lang.org/packages/acme/kit/2.0.0/Api#a) and [b](https://package.elm-lang.org/packages/acme/kit/2.0.0/Api)
            [c](https://package.elm-lang.org/packages/elm/core/latest/) [d](#top) [e](https://package.elm-lang.org/packages/acme/kit/2.0.0/)

            ```
            [f](Api)
            ```

            [g]: https://package.elm-lang.org/packages/acme/kit/2.0.0/
            """),
        Case.of("an application", "a = 1").file("README.md", "[a](Api)"));
  }

  @TestFactory
  Stream<DynamicTest> linksAndSections() {
    return RuleCases.of(
        new LinksAndSections(),
        Case.of(
                "in an application",
                """
            module A exposing (a)

            {-| # Two words

            [1](#two-words) [2](#a) [3](B-C#b) [4](B-C#c) [5](Gone) [6](#gone) [7](notes.txt) `[8](Gone)`

                [ 9 ](Gone)

            # A

            -}
            a = 1
            module B.C exposing (b)
            b = 1
            """)
            .allUsed()
            .finds("B-C#c", "Gone", "#gone", "A")
            .file(
                "README.md",
                """
            # Use

            [1](#use) [2](LICENSE) [3](docs/a.md)
            """)
            .file("LICENSE", ""),
        Case.of(
                "in a package",
                """
            module Api exposing (a)

            {-| [1](Hidden) [2](#b) [3](logo.png) [4](https://example.com) [5](./#use) [6](/packages/elm/core/latest/)
            -}
            import Hidden

            a = b
            {-| [7](Hidden#c) [8](#b) -}
            b = Hidden.c
            module Hidden exposing (c)
            c = 1
            """)
            .allUsed()
            .finds(
                "https://package.elm-lang.org/packages/acme/kit/latest/Api#z",
                "Hidden",
                "#b",
                "logo.png")
            .file("elm.json", Trees.packageJson("2.0.0", "Api"))
            .broken()
            .file(
                "README.md",
                """
            # Use

            [1](https://package.elm-lang.org/packages/acme/kit/latest/Api#z) [2](https://package.elm-lang.org/packages/acme/kit/1.0.0/Old)
            """));
  }
}
