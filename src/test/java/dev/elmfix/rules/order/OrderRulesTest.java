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
}
