package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UnusedPatternsTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new UnusedPatterns(),
        Case.of(
                "two names for one value",
                """
                a m = case m of
                  x as y -> x + y""")
            .finds("y")
            .saying("second name"),
        Case.of(
                "names",
                """
                a m = case m of
                  Just (x :: rest) -> x
                  other -> 0""")
            .finds("rest", "other")
            .becomes(
                """
                a m = case m of
                  Just (x :: _) -> x
                  _ -> 0"""),
        Case.of(
                "a tuple of wildcards",
                """
                a m =
                    case m of
                        ( 1, 2 ) ->
                            1

                        ( _, _ ) ->
                            0""")
            .finds("( _, _ )")
            .becomes(
                """
                a m =
                    case m of
                        ( 1, 2 ) ->
                            1

                        _ ->
                            0"""),
        Case.of(
                "an alias",
                """
                a m =
                    case m of
                        (Just x) as whole ->
                            x

                        Nothing ->
                            0""")
            .finds("whole")
            .becomes(
                """
                a m =
                    case m of
                        Just x ->
                            x

                        Nothing ->
                            0"""),
        Case.of("a destructuring", "a p = let ( x, { y, z } ) = p in z")
            .finds("x", "y")
            .becomes("a p = let ( _, { z } ) = p in z"),
        Case.of(
                "a block later on the line keeps its column",
                """
                a m n = case m of
                  long -> case n of 1 -> 1
                                    _ -> 2""")
            .finds("long")
            .becomes(
                """
                a m n = case m of
                  _    -> case n of 1 -> 1
                                    _ -> 2"""));
  }
}
