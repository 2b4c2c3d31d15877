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
}
