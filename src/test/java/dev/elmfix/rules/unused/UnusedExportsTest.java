package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UnusedExportsTest {
  private static final String USER =
      """
      import Lib


      x =
          Lib.a

      """;

  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new UnusedExports(),
        Case.of(
                "a value",
                USER
                    + """
                    module Lib exposing (a, b)


                    a =
                        b


                    b =
                        1""")
            .finds("b")
            .becomes(
                """
                module Lib exposing (a)


                a =
                    b


                b =
                    1"""),
        Case.of(
                "its @docs entry goes too",
                USER
                    + """
                    module Lib exposing
                        ( a
                        , b, c
                        )

                    {-| Things.

                    @docs a
                    @docs b, c

                    -}


                    a =
                        b


                    b =
                        c


                    c =
                        1""")
            .finds("b", "c")
            .becomes(
                """
                module Lib exposing (a)

                {-| Things.

                @docs a

                -}


                a =
                    b


                b =
                    c


                c =
                    1"""),
        Case.of(
                "behind (..)",
                USER
                    + """
                    module Lib exposing (..)


                    a =
                        b


                    b =
                        1


                    type Old
                        = Old""")
            .finds("Old")
            .becomes(
                """
                module Lib exposing (..)


                a =
                    b


                b =
                    1"""),
        Case.of(
            "a type in an exposed signature",
            USER
                + """
                module Lib exposing (Id, a)
                type alias Id = Int
                a : Id
                a = 1"""),
        Case.of(
                "constructors",
                USER
                    + """
                    module Lib exposing (Id(..), a)
                    type Id = Id
                    a : Id
                    a = Id""")
            .finds("Id(..)")
            .becomes(
                """
                module Lib exposing (Id, a)
                type Id = Id
                a : Id
                a = Id"""),
        Case.of(
            "a record alias used as a function",
            """
            import Lib
            x = Lib.R 1
            module Lib exposing (R)
            type alias R = { n : Int }"""),
        Case.of(
            "a name that an import lists",
            """
            import Lib exposing (b)
            x = Lib.a
            module Lib exposing (a, b)
            a = 1
            b = 2"""),
        Case.of(
                "the only name cannot go",
                """
                import Lib
                x = 1
                module Lib exposing (a)
                a = 1""")
            .finds("a"),
        Case.of(
            "a test is a user",
            USER
                + """
                module Lib exposing (a, b)
                a = 1
                b = ""
                module LibTest exposing (suite)
                import Lib
                import Test
                suite = Test.todo Lib.b"""),
        Case.of(
                "an ignored file is a user",
                USER
                    + """
                    module Lib exposing (a, b)
                    a = 1
                    b = 2
                    module Old exposing (c)
                    import Lib
                    c = Lib.b""")
            .file("elm-fix.json", "{ \"entryPoints\": [\"Api\"], \"ignore\": [\"src/Old.elm\"] }"),
        Case.of(
                "a broken importer may use anything",
                USER
                    + """
                    module Lib exposing (a, b)
                    a = 1
                    b = 2
                    module Other exposing (c)
                    import Lib
                    c = (""")
            .broken()
            .finds(""));
  }
}
