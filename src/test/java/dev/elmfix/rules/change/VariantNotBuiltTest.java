package dev.elmfix.rules.change;

import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class VariantNotBuiltTest {
  private static final String GROWN =
      """
      type T = A | B[+ | New+]
      """;

  @TestFactory
  Stream<DynamicTest> asks() {
    return RuleCases.of(
        new VariantNotBuilt(),
        Diff.of(
                "once, naming every declaration",
                GROWN
                    + """
                    all = [ A, B ]
                    parse s = if s == "a" then Just A else Just B
                    """)
            .finds("New")
            .saying("`New` is not built in `Api.all` and `Api.parse`"),
        Diff.of(
                "a route parser in another module",
                """
                import Route
                import Url.Parser exposing (..)
                parser = oneOf [ map Route.Home top, map Route.User (s "u" </> int) ]
                module Route exposing (..)
                type Route = Home | User Int[+ | Tag String+]
                """)
            .finds("Tag"),
        Diff.of(
                "built only by a caller",
                GROWN
                    + """
                    all = [ A, B ]
                    more = [+New :: +]all
                    """)
            .finds("New")
            .saying("not built in `Api.all`"),
        Diff.of("only compared", GROWN + "f t = if t == [-A-][+New+] then A else B").finds("New"),
        Diff.of(
                "only matched",
                GROWN
                    + """
                    next t =
                      case t of
                        A -> B
                        B -> A
                    [+    New -> A
                    +]""")
            .finds("New"),
        Diff.of(
                "renamed function and variant",
                """
                type T = A | [-B-][+Bee | New+] | C
                [-all-][+every+] = [ A, [-B-][+Bee+], C ]
                """)
            .finds("New")
            .saying("`Api.every`"),
        Diff.of(
                "a function that moved",
                """
                [+import Lists
                +]import Kind exposing (..)
                one = 1
                [-all = [ A, B ]
                -][+module Lists exposing (..)
                import Kind
                all = [ Kind.A, Kind.B ]
                +]module Kind exposing (..)
                """
                    + GROWN)
            .finds("New")
            .saying("`Lists.all`"));
  }

  @TestFactory
  Stream<DynamicTest> staysSilent() {
    return RuleCases.of(
        new VariantNotBuilt(),
        Diff.of("built", GROWN + "all = [ A, B[+, New+] ]"),
        Diff.of(
            "never complete",
            """
            type T = A | B | C[+ | New+]
            some = [ A, B ]
            """),
        Diff.of("complete only now", GROWN + "all = [ A[+, B+] ]"),
        Diff.of("no longer complete", GROWN + "all = [ A[-, B-] ]"),
        Diff.of(
            "one variant",
            """
            type T = A[+ | New+]
            all = [ A ]
            """),
        Diff.of(
            "a new function",
            GROWN
                + """
                [+all = [ A, B ]
                +]"""),
        Diff.of("only comparisons", GROWN + "known t = t == A || (==) B t"),
        Diff.of(
            "only patterns",
            GROWN
                + """
                f t =
                  case t of
                    A -> 1
                    B -> 2
                [+    _ -> 3
                +]"""),
        Diff.of(
            "left to a helper",
            GROWN
                + """
                all = [ A, B ][+ ++ extra
                extra = rest
                rest = [ New ]+]
                """),
        Diff.of(
            "a renamed variant",
            """
            type T = A | C | [-B-][+New+]
            all = [ A, C, [-B-][+New+] ]
            """),
        Diff.of(
            "the caller's fallback",
            """
            type T = A | B[+ | NotFound+]
            parse s = List.head (List.drop s [ A, B ])
            route s = parse s[+ |> Maybe.withDefault NotFound+]
            """));
  }
}
