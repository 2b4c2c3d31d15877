package dev.elmfix.rules.complexity;

import dev.elmfix.lint.Option;
import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ComplexityRulesTest {
  @TestFactory
  Stream<DynamicTest> unoptimizedRecursion() {
    return RuleCases.of(
        new UnoptimizedRecursion(Option.Values.NONE),
        Case.of("work after the call", "f n = if n < 1 then 1 else n * f (n - 1)")
            .finds("f")
            .saying("IGNORE TCO"),
        Case.of("a tail call", "f n = if n < 1 then 1 else f (n - 1)"),
        Case.of(
                "in a let, and from one",
                """
            f n =
                let
                    go k =
                        if k < 1 then
                            0

                        else
                            1 + go (k - 1)

                    again k =
                        f k
                in
                if n < 1 then
                    go n

                else
                    again (n - 1)
            """)
            .finds("go", "f"),
        Case.of(
                "through pipes",
                """
            f sum n =
                if n < 1 then
                    sum

                else if n > 9 then
                    f sum <| n - 2

                else
                    n - 1 |> f (sum + n)
            """)
            .finds("f", "f")
            .becomes(
                """
            f sum n =
                if n < 1 then
                    sum

                else if n > 9 then
                    f sum (n - 2)

                else
                    f (sum + n) (n - 1)
            """),
        Case.of(
                "opting out",
                """
            f n =
                -- shallow: nine at most
                if n < 1 then
                    1

                else
                    n * f (n - 1)


            g n =
                if n < 1 then
                    1

                else
                    n * g (n - 1)
            """)
            .with("NoUnoptimizedRecursion", "\"optOutWithComment\": \"shallow\"")
            .finds("g"),
        Case.of(
                "opting in",
                """
            f n =
                -- shallow: nine at most
                if n < 1 then
                    1

                else
                    n * f (n - 1)


            g n =
                if n < 1 then
                    1

                else
                    n * g (n - 1)
            """)
            .with("NoUnoptimizedRecursion", "\"optInWithComment\": \"shallow\"")
            .finds("f"));
  }

  @TestFactory
  Stream<DynamicTest> cognitiveComplexity() {
    return RuleCases.of(
        new CognitiveComplexity(Option.Values.NONE),
        Case.of(
                "nesting, runs of operators and recursion",
                """
            nested a b =
                case a of
                    Just n ->
                        List.map
                            (\\k ->
                                if k > n && b && k < 9 || b then
                                    1

                                else
                                    2
                            )
                            [ n ]

                    Nothing ->
                        []


            even n =
                if n == 0 then
                    True

                else if n == 1 then
                    False

                else
                    odd (n - 1) || odd (n - 3)


            odd n =
                let
                    step k =
                        if k == 0 then
                            False

                        else
                            even (k - 1)
                in
                step n
            """)
            .with("CognitiveComplexity", "\"threshold\": 2")
            .finds("nested", "even", "odd")
            .saying(
                "`nested` has a cognitive complexity of 6",
                "`even` has a cognitive complexity of 4",
                "`odd` has a cognitive complexity of 3"),
        Case.of("at the threshold", "f a = if a then 1 else 2")
            .with("CognitiveComplexity", "\"threshold\": 1"));
  }
}
