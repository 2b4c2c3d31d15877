package dev.elmfix.rules.change;

import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class VariantNotBuiltTest {
  private static final String GROWN = "type T = A | B[+ | New+]\n";

  @TestFactory
  Stream<DynamicTest> asks() {
    return RuleCases.of(
        new VariantNotBuilt(),
        Diff.of(
                "once, naming every declaration",
                GROWN + "all = [ A, B ]\nparse s = if s == \"a\" then Just A else Just B\n")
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
        Diff.of("built only by a caller", GROWN + "all = [ A, B ]\nmore = [+New :: +]all\n")
            .finds("New")
            .saying("not built in `Api.all`\n"),
        Diff.of("only compared", GROWN + "f t = if t == [-A-][+New+] then A else B\n").finds("New"),
        Diff.of(
                "only matched",
                GROWN + "next t =\n  case t of\n    A -> B\n    B -> A\n[+    New -> A\n+]")
            .finds("New"),
        Diff.of(
                "renamed function and variant",
                "type T = A | [-B-][+Bee | New+] | C\n[-all-][+every+] = [ A, [-B-][+Bee+], C ]\n")
            .finds("New")
            .saying("`Api.every`"),
        Diff.of(
                "a function that moved",
                "[+import Lists\n+]import Kind exposing (..)\none = 1\n[-all = [ A, B ]\n-]"
                    + "[+module Lists exposing (..)\nimport Kind\nall = [ Kind.A, Kind.B ]\n+]"
                    + "module Kind exposing (..)\n"
                    + GROWN)
            .finds("New")
            .saying("`Lists.all`"));
  }

  @TestFactory
  Stream<DynamicTest> staysSilent() {
    return RuleCases.of(
        new VariantNotBuilt(),
        Diff.of("built", GROWN + "all = [ A, B[+, New+] ]\n"),
        Diff.of("never complete", "type T = A | B | C[+ | New+]\nsome = [ A, B ]\n"),
        Diff.of("complete only now", GROWN + "all = [ A[+, B+] ]\n"),
        Diff.of("no longer complete", GROWN + "all = [ A[-, B-] ]\n"),
        Diff.of("one variant", "type T = A[+ | New+]\nall = [ A ]\n"),
        Diff.of("a new function", GROWN + "[+all = [ A, B ]\n+]"),
        Diff.of("only comparisons", GROWN + "known t = t == A || (==) B t\n"),
        Diff.of(
            "only patterns",
            GROWN + "f t =\n  case t of\n    A -> 1\n    B -> 2\n[+    _ -> 3\n+]"),
        Diff.of(
            "left to a helper",
            GROWN + "all = [ A, B ][+ ++ extra\nextra = rest\nrest = [ New ]+]\n"),
        Diff.of(
            "a renamed variant", "type T = A | C | [-B-][+New+]\nall = [ A, C, [-B-][+New+] ]\n"),
        Diff.of(
            "the caller's fallback",
            """
            type T = A | B[+ | NotFound+]
            parse s = List.head (List.drop s [ A, B ])
            route s = parse s[+ |> Maybe.withDefault NotFound+]
            """));
  }
}
