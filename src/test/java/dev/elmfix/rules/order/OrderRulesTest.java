package dev.elmfix.rules.order;

import dev.elmfix.lint.Option;
import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class OrderRulesTest {
  @TestFactory
  Stream<DynamicTest> unsortedCases() {
    return RuleCases.of(
        new UnsortedCases(Option.Values.NONE),
        Case.of(
                "comments move along",
                """
            type T
                = A
                | B
                | C


            a t =
                case t of
                    -- About C.
                    C ->
                        3

                    A ->
                        -- About 1.
                        1

                    -- About B.
                    B ->
                        2
            """)
            .finds("C")
            .becomes(
                """
            type T
                = A
                | B
                | C


            a t =
                case t of
                    A ->
                        -- About 1.
                        1

                    -- About B.
                    B ->
                        2

                    -- About C.
                    C ->
                        3
            """),
        Case.of(
                "a comment at the end of a line",
                """
            type T = A | B | C
            a t =
                (case t of
                    B -> 2 -- two
                    A -> 1
                    C -> 3) + (case t of
                                C -> 3 -- three
                                B -> 2
                                A -> 1)
            """)
            .finds("B", "C")
            .becomes(
                """
            type T = A | B | C
            a t =
                (case t of
                    A -> 1
                    B -> 2 -- two
                    C -> 3) + (case t of
                                A -> 1
                                B -> 2
                                C -> 3 -- three
                                      )
            """),
        Case.of(
                "comments in other columns",
                """
            a t =
                ( case t of
                    2 -> 2
                        -- Below 2.
            -- Above 1.
                    1 -> 1
                    _ -> 0, -- The next item.
                  t )
            """)
            .finds("2")
            .becomes(
                """
            a t =
                ( case t of
                    -- Above 1.
                    1 -> 1
                    2 -> 2
                        -- Below 2.
                    _ -> 0, -- The next item.
                  t )
            """),
        Case.of(
            "branches that overlap stay",
            """
            type T
                = A
                | B
                | C


            a t =
                case t of
                    ( B, _ ) ->
                        1

                    ( _, C ) ->
                        2

                    ( A, _ ) ->
                        3

                    _ ->
                        4
            """),
        Case.of(
                "numbers by value",
                """
            a t =
                case t of
                    10 ->
                        2

                    9 ->
                        1

                    _ ->
                        1
            """)
            .finds("10")
            .becomes(
                """
            a t =
                case t of
                    9 ->
                        1

                    10 ->
                        2

                    _ ->
                        1
            """),
        Case.of(
                "literals left alone",
                """
            a t =
                case t of
                    10 ->
                        2

                    9 ->
                        1

                    _ ->
                        1
            """)
            .with("NoUnsortedCases", "\"doNotSortLiterals\": true"),
        Case.of(
                "lists item by item",
                """
            a t =
                case t of
                    [ 2 ] ->
                        5

                    [ 1, 1 ] ->
                        8

                    [] ->
                        2

                    _ ->
                        1
            """)
            .finds("[ 2 ]")
            .becomes(
                """
            a t =
                case t of
                    [] ->
                        2

                    [ 1, 1 ] ->
                        8

                    [ 2 ] ->
                        5

                    _ ->
                        1
            """),
        Case.of(
                "lists by length",
                """
            a t =
                case t of
                    [ 1, 1 ] ->
                        8

                    [ 2 ] ->
                        5

                    1 :: _ ->
                        6

                    [ _ ] ->
                        5

                    _ ->
                        1
            """)
            .with("NoUnsortedCases", "\"sortListPatternsByLength\": true")
            .finds("[ 1, 1 ]")
            .becomes(
                """
            a t =
                case t of
                    [ 2 ] ->
                        5

                    [ 1, 1 ] ->
                        8

                    1 :: _ ->
                        6

                    [ _ ] ->
                        5

                    _ ->
                        1
            """),
        Case.of(
                "a package's order",
                """
            a t =
                case t of
                    Err _ ->
                        5

                    Ok _ ->
                        4
            """)
            .finds("Err _")
            .becomes(
                """
            a t =
                case t of
                    Ok _ ->
                        4

                    Err _ ->
                        5
            """),
        Case.of(
                "packages by name",
                """
            a t =
                case t of
                    Err _ ->
                        5

                    Ok _ ->
                        4
            """)
            .with("NoUnsortedCases", "\"sortTypesFromDependenciesAlphabetically\": true"),
        Case.of(
                "packages left alone",
                """
            a t =
                case t of
                    Err _ ->
                        5

                    Ok _ ->
                        4
            """)
            .with("NoUnsortedCases", "\"doNotSortTypesFromDependencies\": true"));
  }

  @TestFactory
  Stream<DynamicTest> unsortedRecords() {
    return RuleCases.of(
        new UnsortedRecords(Option.Values.NONE),
        Case.of(
                "every kind of record",
                """
            type alias P =
                { y : Int, x : Int }


            a =
                { x = 1, y = 2 }


            b p =
                { p | x = 1, y = 2 }


            c : { x : Int, y : Int } -> Int
            c { x, y } =
                x + y


            d =
                P 1 2
            """)
            .finds("x = 1", "x = 1", "x : Int", "x")
            .becomes(
                """
            type alias P =
                { y : Int, x : Int }


            a =
                { y = 2, x = 1 }


            b p =
                { p | y = 2, x = 1 }


            c : { y : Int, x : Int } -> Int
            c { y, x } =
                x + y


            d =
                P 1 2
            """),
        Case.of(
                "comments move along",
                """
            a =
                { c = 3 -- three

                -- About a.
                , a =
                    1

                -- About b.
                , b = 2
                }
            """)
            .finds("c = 3")
            .becomes(
                """
            a =
                { -- About a.
                  a =
                    1

                -- About b.
                , b = 2
                , c = 3 -- three
                }
            """),
        Case.of(
            "the annotation decides",
            """
            type alias P =
                { y : Int, x : Int }


            type alias Q =
                { x : Int, y : Int }


            a : List P
            a =
                [ { y = 1, x = 2 } ]


            b : Q
            b =
                { x = 1, y = 2 }
            """),
        Case.of(
                "ambiguous",
                """
            type alias P =
                { y : Int, x : Int }


            type alias Q =
                { x : Int, y : Int }


            a =
                { y = 1, x = 2 }
            """)
            .with("NoUnsortedRecords", "\"reportAmbiguousRecordsWithoutFix\": true")
            .finds("y = 1")
            .saying("different orders"),
        Case.of("unknown, left alone", "a = { y = 1, x = 2 }")
            .with("NoUnsortedRecords", "\"doNotSortUnknownRecords\": true"),
        Case.of(
                "inside a constructor or an alias",
                """
            type T
                = T { y : Int, x : Int }


            type alias R =
                { inner : { b : Int, a : Int } }


            a =
                T { x = 1, y = 2 }


            b (T { x, y }) =
                x + y


            c : R
            c =
                { inner = { a = 1, b = 2 } }
            """)
            .finds("x = 1", "x", "a = 1")
            .becomes(
                """
            type T
                = T { y : Int, x : Int }


            type alias R =
                { inner : { b : Int, a : Int } }


            a =
                T { y = 2, x = 1 }


            b (T { y, x }) =
                x + y


            c : R
            c =
                { inner = { b = 2, a = 1 } }
            """),
        Case.of(
                "generic fields first",
                """
            type alias P =
                { y : Int, x : Int }


            type alias Named r =
                { r | name : String }


            a : Named P
            a =
                { name = "", y = 1, x = 2 }
            """)
            .finds("name = \"\"")
            .becomes(
                """
            type alias P =
                { y : Int, x : Int }


            type alias Named r =
                { r | name : String }


            a : Named P
            a =
                { y = 1, x = 2, name = "" }
            """),
        Case.of(
                "generic fields last",
                """
            type alias P =
                { y : Int, x : Int }


            type alias Named r =
                { r | name : String }


            a : Named P
            a =
                { name = "", y = 1, x = 2 }
            """)
            .with("NoUnsortedRecords", "\"sortGenericFieldsLast\": true"));
  }

  @TestFactory
  Stream<DynamicTest> unsortedLetDeclarations() {
    return RuleCases.of(
        new UnsortedLetDeclarations(Option.Values.NONE),
        Case.of(
                "alphabetically",
                """
            a =
                let
                    -- About z.
                    z : Int
                    z =
                        h 1

                    h n =
                        n + s

                    s =
                        2

                    ( y, b ) =
                        ( s, 1 )
                in
                z + y + b
            """)
            .finds("z")
            .becomes(
                """
            a =
                let
                    ( y, b ) =
                        ( s, 1 )

                    h n =
                        n + s

                    s =
                        2

                    -- About z.
                    z : Int
                    z =
                        h 1
                in
                z + y + b
            """),
        Case.of(
                "by use, then by name",
                """
            a =
                let
                    -- About z.
                    z : Int
                    z =
                        h 1

                    h n =
                        n + s

                    s =
                        2

                    ( y, b ) =
                        ( s, 1 )
                in
                z + y + b
            """)
            .with(
                "NoUnsortedLetDeclarations",
                "\"orderBy\": [\"usedInExpressionLast\", \"alphabetically\"]")
            .finds("z")
            .becomes(
                """
            a =
                let
                    h n =
                        n + s

                    s =
                        2

                    ( y, b ) =
                        ( s, 1 )

                    -- About z.
                    z : Int
                    z =
                        h 1
                in
                z + y + b
            """),
        Case.of(
                "glued",
                """
            a =
                let
                    ( y, b ) =
                        ( s, 1 )

                    h n =
                        n + s

                    s =
                        2

                    -- About z.
                    z : Int
                    z =
                        h 1
                in
                z + y + b
            """)
            .with(
                "NoUnsortedLetDeclarations",
                "\"orderBy\": [\"valuesBeforeFunctions\", \"alphabetically\"], \"glue\": [\"glueHelpersAfter\", \"glueDependenciesBeforeFirstDependent\"]")
            .finds("( y, b )")
            .becomes(
                """
            a =
                let
                    s =
                        2

                    ( y, b ) =
                        ( s, 1 )

                    -- About z.
                    z : Int
                    z =
                        h 1

                    h n =
                        n + s
                in
                z + y + b
            """));
  }

  @TestFactory
  Stream<DynamicTest> unsortedTopLevelDeclarations() {
    return RuleCases.of(
        new UnsortedTopLevelDeclarations(Option.Values.NONE),
        Case.of(
                "ports, the header and names",
                """
            port module M exposing (T, a, z)

            import String


            {-| The last.
            -}
            z =
                help


            help =
                1



            -- TYPES


            type T
                = T


            port out : Int -> Cmd msg


            a =
                out 1
            """)
            .with(
                "NoUnsortedTopLevelDeclarations",
                "\"orderBy\": [\"portsFirst\", \"exposedOrderWithPrivateLast\", \"alphabetically\"]")
            .finds("z")
            .becomes(
                """
            port module M exposing (T, a, z)

            import String


            port out : Int -> Cmd msg



            -- TYPES


            type T
                = T


            a =
                out 1


            {-| The last.
            -}
            z =
                help


            help =
                1
            """),
        Case.of(
                "types first, and helpers glued",
                """
            port module M exposing (T, a, z)

            import String


            {-| The last.
            -}
            z =
                help


            help =
                1



            -- TYPES


            type T
                = T


            port out : Int -> Cmd msg


            a =
                out 1
            """)
            .with(
                "NoUnsortedTopLevelDeclarations",
                "\"orderBy\": [\"typesFirst\", \"alphabetically\"], \"glue\": [\"glueHelpersBefore\"]")
            .finds("z")
            .becomes(
                """
            port module M exposing (T, a, z)

            import String



            -- TYPES


            type T
                = T


            a =
                out 1


            port out : Int -> Cmd msg


            help =
                1


            {-| The last.
            -}
            z =
                help
            """),
        Case.of(
                "a doc comment does not become the module's",
                """
            module M exposing (a, b)


            b =
                2


            {-| One.
            -}
            a =
                1
            """)
            .allUsed()
            .finds("b")
            .becomes(
                """
            module M exposing (a, b)

            {-| -}


            {-| One.
            -}
            a =
                1


            b =
                2
            """));
  }
}
