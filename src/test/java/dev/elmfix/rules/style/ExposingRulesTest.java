package dev.elmfix.rules.style;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ExposingRulesTest {
  private static final String PACKAGE =
      """
      {"type":"package","name":"a/b","summary":"","license":"MIT","version":"1.0.0","exposed-modules":["Api"],
       "elm-version":"0.19.0 <= v < 0.20.0","dependencies":{"elm/core":"1.0.0 <= v < 2.0.0"},"test-dependencies":{}}
      """;

  @TestFactory
  Stream<DynamicTest> exposingEverything() {
    String body =
        """
        type T
            = T


        type alias Id =
            Int


        a =
            1""";
    return RuleCases.of(
        new ExposingEverything(),
        Case.of("lists all", body)
            .finds("(..)")
            .becomes(
                """
                module Api exposing (Id, T(..), a)


                """
                    + body));
  }

  @TestFactory
  Stream<DynamicTest> importingEverything() {
    String body = "\n\n\na : Posix -> Month\na _ =\n    always Jan utc";
    return RuleCases.of(
        new ImportingEverything(List.of("Html")),
        Case.of("lists what is used", "import Time exposing (..)" + body)
            .finds("(..)")
            .becomes("import Time exposing (Month(..), Posix, utc)" + body),
        Case.of(
                "operators",
                """
                import Parser exposing (..)
                a = succeed 1 |. end""")
            .finds("(..)")
            .becomes(
                """
                import Parser exposing ((|.), end, succeed)
                a = succeed 1 |. end"""),
        Case.of(
                "nothing is used",
                """
                import Set exposing (..)
                a = Set.empty""")
            .finds("(..)")
            .becomes(
                """
                import Set
                a = Set.empty"""),
        Case.of(
            "allowed",
            """
            import Html exposing (..)
            a = div"""));
  }

  @TestFactory
  Stream<DynamicTest> missingTypeExpose() {
    String body =
        "\ntype Id = Id\ntype Hidden = Hidden\na : Id -> Id\na id = let b : Hidden\n           b = Hidden in id";
    return RuleCases.of(
        new MissingTypeExpose(),
        Case.of(
            "named by an exposed alias",
            """
                module Api exposing (Ids, a)
                type alias Ids n = Box (List n)
                type Box v = Box v
                a : Box (List Int)
                a = Box []"""),
        Case.of(
                "more general than the exposed alias",
                """
                module Api exposing (Id, a)
                {-| -}
                type alias Id = Box Int
                {-| -}
                type Box v = Box v
                a : v -> Box v
                a = Box""")
            .finds("Box")
            .becomes(
                """
                module Api exposing (Box, Id, a)
                {-| -}
                type alias Id = Box Int
                {-| -}
                type Box v = Box v
                a : v -> Box v
                a = Box"""),
        Case.of("in a signature", "module Api exposing (a)" + body)
            .finds("Id", "Id")
            .becomes("module Api exposing (Id, a)" + body),
        Case.of(
                "with its docs",
                """
                module Api exposing (a)
                {-|
                @docs a
                -}"""
                    + body)
            .finds("Id", "Id")
            .becomes(
                """
                module Api exposing (a, Id)
                {-|
                @docs a, Id
                -}"""
                    + body),
        Case.of(
            "an opaque type hides its parts",
            """
            module Api exposing (Box)
            type Box = Box Id
            type Id = Id"""),
        Case.of(
                "a package's internal type",
                """
                import Internal
                import Names
                type alias Id = Internal.Id
                a : ( Internal.Id, Internal.Key, Internal.Code )
                a = ( Internal.Id, Internal.Key, Internal.Code )
                module Names exposing (Key)
                import Internal
                type alias Key = Internal.Key
                module Internal exposing (Code(..), Id(..), Key(..))
                type Id = Id
                type Key = Key
                type Code = Code""")
            .file("elm.json", PACKAGE.replace("\"Api\"", "\"Api\", \"Names\""))
            .finds("Internal.Code"));
  }

  @TestFactory
  Stream<DynamicTest> redundantQualifier() {
    return RuleCases.of(
        new RedundantlyQualifiedType(),
        Case.of(
                "an unknown module may have the name",
                """
                import Set
                import Ui exposing (..)
                a : Set.Set Int
                a = Set.empty""")
            .broken(),
        Case.of(
                "imports the type once",
                """
                import Set


                a : Set.Set Int -> Maybe.Maybe (Set.Set Int)
                a =
                    Just""")
            .finds("Set.Set", "Maybe.Maybe", "Set.Set")
            .becomes(
                """
                import Set exposing (Set)


                a : Set Int -> Maybe (Set Int)
                a =
                    Just"""),
        Case.of(
                "joins a list",
                """
                import Dict exposing (empty)


                a : Dict.Dict Int Int
                a =
                    empty""")
            .finds("Dict.Dict")
            .becomes(
                """
                import Dict exposing (Dict, empty)


                a : Dict Int Int
                a =
                    empty"""),
        Case.of(
            "the name is taken",
            """
            import Set
            type Set = Mine (Set.Set Int)"""));
  }

  @TestFactory
  Stream<DynamicTest> atDocs() {
    String body = "\n\n-}\n\n\na =\n    1\n\n\nb =\n    2";
    String start =
        """
        module Api exposing (a, b)

        {-| Things.

        """;
    return RuleCases.of(
        new ReviewAtDocs(),
        Case.of(
                "out of step",
                """
                module Api exposing
                    ( a
                    , b
                    )

                {-| Things.

                @docs a, old
                @docs a"""
                    + body)
            .finds("b", "old", "a")
            .becomes(
                """
                module Api exposing
                    ( a
                    , b
                    )

                {-| Things.

                @docs a
                @docs b"""
                    + body),
        Case.of("in step", start + "@docs a, b" + body),
        Case.of("no @docs at all", start + "More." + body));
  }

  @TestFactory
  Stream<DynamicTest> deprecated() {
    String library =
        """
        module Lib exposing (..)
        import Set
        {-| Old.

        **@deprecated** Use new.
        -}
        old = 1
        {-| Not @deprecated. -}
        new = Set.empty
        deprecatedSum = old + 1""";
    return RuleCases.of(
        new DeprecatedUses(List.of(), List.of("elm/regex")),
        Case.of(
                "fields and parameters",
                """
                a { deprecatedId } sizeDeprecated r = ( r.oldDeprecated, .deprecated r )
                bDeprecated r = r.deprecated""")
            .finds("deprecatedId", "sizeDeprecated", "oldDeprecated", "deprecated"),
        Case.of(
                "by doc, name and package",
                """
                import Lib
                import Regex
                a = ( Lib.old + Lib.deprecatedSum, Lib.new, Regex.never )
                """
                    + library)
            .finds("Lib.old", "Lib.deprecatedSum", "Regex.never"),
        Case.of(
                "an exception",
                """
                import Lib
                a = Lib.deprecatedSum
                """
                    + library)
            .file(
                "elm-fix.json",
                "{\"entryPoints\": [\"Api\"], \"rules\": [{\"rule\": \"NoDeprecated\", \"exceptions\": [\"Lib.deprecatedSum\"]}]}")
            .finds("old"),
        Case.of(
                "a whole module",
                """
                import Lib
                a = Lib.b
                module Lib exposing (b)
                {-| @deprecated -}
                import Set
                b = Set.empty""")
            .finds("Lib.b"));
  }
}
