package dev.elmfix.rules.equality;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class EqualityRulesTest {
  @TestFactory
  Stream<DynamicTest> functions() {
    return RuleCases.of(
        new FunctionEquality(),
        Case.of(
                "through aliases, collections and variants",
                """
            import Dict exposing (Dict)

            type alias Button = { label : String, onPress : Int -> Int }
            type Tree = Leaf Button | Fork (Dict String Tree)

            same : Tree -> Tree -> Bool
            same a b = a == b

            has : Button -> List Button -> Bool
            has button = List.member button

            renamed : Button -> Button -> Bool
            renamed a b = a.label /= b.label""")
            .finds("a == b", "List.member")
            .saying("`Tree`, and that holds the function `Int -> Int`"),
        Case.of(
                "at the use of a generic helper",
                """
            differs : a -> a -> Bool
            differs a b = a /= b

            changed a b = differs (Just a) (Just b)

            numbers = changed 1 2
            functions = changed not identity""")
            .finds("changed"),
        Case.of(
                "packages' opaque types",
                """
            import Browser.Navigation exposing (Key)
            import Json.Decode exposing (Decoder)

            same : Decoder Int -> Decoder Int -> Bool
            same a b = a == b

            isQuiet : Cmd msg -> Bool
            isQuiet cmd = cmd == Cmd.none

            sameKey : Key -> Key -> Bool
            sameKey x y = x == y""")
            .finds("a == b")
            .saying("which has functions inside"),
        Case.of(
                "a value that plainly holds none",
                """
            type Msg = NoOp | Select Int | Run (() -> Int)

            initial = Select 0
            is a b = a == b

            fine msg id =
                [ msg == NoOp, msg == Select id, msg == (Select <| id), msg == initial
                , List.member msg [ NoOp, Select id ], is NoOp msg ]

            crashes msg = msg == Run (always 1)""")
            .finds("msg == Run (always 1)"),
        Case.of(
            "a phantom argument is not held",
            """
            type Id tag = Id Int

            same : Id (Int -> Int) -> Id (Int -> Int) -> Bool
            same a b = a == b"""),
        Case.of(
                "an unknown type supports no finding",
                """
            import Missing

            same : Missing.Id (Int -> Int) -> Missing.Id (Int -> Int) -> Bool
            same a b = a == b""")
            .broken());
  }

  @TestFactory
  Stream<DynamicTest> floats() {
    return RuleCases.of(
        new FloatEquality(),
        Case.of(
                "arithmetic, also behind names",
                """
            gross : Float -> Float
            gross price = price * 1.2

            checks : Float -> List Float -> List Bool
            checks x xs =
                let total = xs |> List.sum in
                [ x + 0.2 == 0.3, total /= 1, total == 0, abs (gross x) == 2 ]""")
            .finds("x + 0.2 == 0.3", "total /= 1", "abs (gross x) == 2"),
        Case.of(
            "Ints, and Floats that are only passed in",
            """
            checks : Float -> Int -> List Bool
            checks x n = [ x == 0, n + 1 == 2, toFloat (round x) == x ]"""));
  }
}
