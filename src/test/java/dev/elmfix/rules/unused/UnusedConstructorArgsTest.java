package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UnusedConstructorArgsTest {
  private static Case with(String name, String code) {
    return Case.of(
        name,
        """
        module Api exposing (a)
        type T = T Int
        """
            + code);
  }

  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new UnusedConstructorArgs(),
        Case.of(
            "a phantom stores nothing",
            """
            module Api exposing (Amount, Rate, a)
            type Amount unit = Amount Never
            type Rate x y = Rate x y
            a : List (Amount (Rate Int Int))
            a = []"""),
        Case.of(
            "expected of an event",
            """
            module Api exposing (a)
            import Test.Html.Event
            type T = T Int
            a = Test.Html.Event.expect (T 1)"""),
        with("only matched with _", "a = (\\(T _) -> 1) (T 1)").finds("Int"),
        with("read", "a = (\\(T n) -> n) (T 1)"),
        with(
            "matched with a number",
            """
            a = case T 1 of
              T 0 -> 1
              T _ -> 2"""),
        with("compared", "a t = t == T 1"),
        with(
            "compared by annotation",
            """
            a : T -> T -> Bool
            a x y = x /= y"""),
        with(
            "compared inside a record",
            """
            type alias R = { t : Maybe T }
            a : R -> R -> Bool
            a x y = x == y"""),
        with(
            "compared by a generic helper",
            """
            same : v -> v -> Bool
            same x y = x == y
            one = T 1
            a = same one one"""),
        with(
                "compared by a helper in a folder called elm",
                """
                same : Int -> v -> v -> Bool
                same _ x y = x == y
                one = T 1
                a = same 0 one one""")
            .under("elm"),
        with(
            "compared in a lambda",
            """
            all = [ T 1 ]
            a = List.map2 (\\x y -> x == y) all all"""),
        with(
            "compared in the fields that an extensible record does not name",
            """
            same : { r | id : Int } -> { r | id : Int } -> Bool
            same x y = x == y
            a = same { id = 1, t = T 1 } { id = 1, t = T 2 }"""),
        with("printed", "a = Debug.toString (T 1)"),
        with(
                "passed to a helper that compares something else",
                """
                same _ x y = x == y
                a n = same (T 1) n n""")
            .finds("Int"),
        with("compared by a section", "a = List.filter ((==) (T 1))"),
        with("a member of a list", "a = List.member (T 1)"),
        with(
            "compared after unwrapping",
            """
            type W = W T T
            a w = case w of
              W x y -> x == y"""),
        with(
                "comparing something else reads nothing",
                """
                type alias R = { t : T, n : Int }
                a : R -> R -> Bool
                a x y = x.n == y.n""")
            .finds("Int"),
        Case.of(
            "Never and public types",
            """
            module Api exposing (Open(..), Tag)
            type Tag = Tag Never
            type Open = Open Int"""));
  }
}
