package dev.elmfix.rules.style;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PrematureLetTargetsTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new PrematureLetComputation(),
        Case.of(
                "an inner let",
                """
                a n =
                    let
                        twice =
                            n * 2
                    in
                    negate
                        (let
                            more =
                                twice + 1
                         in
                         more * twice
                        )""")
            .finds("twice")
            .becomes(
                """
                a n =
                    negate
                        (let
                            twice =
                                n * 2

                            more =
                                twice + 1
                         in
                         more * twice
                        )"""),
        Case.of("a let inside a function", "a n = let b = n + 1 in \\x -> let c = x + b in c * c"),
        Case.of(
            "also used outside the inner let", "a n = let b = n + 1 in b + (let c = b in c * c)"),
        Case.of(
                "the second function of mapBoth",
                """
                a n pair =
                    let
                        b =
                            n + 1
                    in
                    Tuple.mapBoth negate
                        (\\y ->
                            y + b
                        )
                        pair""")
            .finds("b")
            .becomes(
                """
                a n pair =
                    Tuple.mapBoth negate
                        (\\y ->
                            let
                                b =
                                    n + 1
                            in
                            y + b
                        )
                        pair"""),
        Case.of(
            "mapBoth without its pair",
            "a n = let b = n + 1 in Tuple.mapBoth (\\x -> x + b) negate"),
        Case.of(
            "a lambda of mapBoth that stays a function",
            "a n p = let b = n + 1 in Tuple.mapBoth (\\x y -> x + y + b) negate p"));
  }
}
