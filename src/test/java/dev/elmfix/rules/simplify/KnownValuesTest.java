package dev.elmfix.rules.simplify;

import static dev.elmfix.rules.simplify.Lines.becomes;
import static dev.elmfix.rules.simplify.Lines.stays;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Simplifications that follow from what is known of a value: its size, range or shape. */
class KnownValuesTest {
  @TestFactory
  Stream<DynamicTest> sizesAndBounds() {
    return RuleCases.of(
        new Simplify(),
        becomes("List.length (List.range 2 9 ++ List.repeat 2 a)", "10", "List.length"),
        becomes("Set.size (Set.fromList [ \"x\", \"y\" ])", "2", "Set.size"),
        becomes("String.isEmpty (s ++ \".\")", "False", "String.isEmpty"),
        becomes("List.length (a :: List.take 4 xs) > 5", "False", ">"),
        becomes("Dict.size (Dict.insert a b c) * 2 >= 2", "True", ">="),
        becomes("modBy 7 n == 7", "False", "=="),
        becomes("clamp 0 255 n < 256", "True", "<"),
        becomes("abs a * 2 + 1 > 0", "True", ">").unsafe(),
        stays("List.length (a :: List.take 4 xs) > 4"),
        stays("( Set.size (Set.fromList [ a, b ]), List.isEmpty (List.repeat n a) )"),
        stays("Set.size (Set.map f (Set.fromList [ 1, 2 ])) > 1"),
        stays("List.length (String.toList \"😀😀\") < 3"),
        stays("String.length (String.fromChar c) > 2"),
        stays("( modBy n a < 0, 0 / 0 < 1, 1 / 0 > b )"));
  }

  @TestFactory
  Stream<DynamicTest> comparisons() {
    return RuleCases.of(
        new Simplify(),
        becomes("60 * 60 > 1000", "True", ">"),
        becomes("0.1 + 0.2 == 0.3", "False", "=="),
        becomes("( 1, a ) < ( 2, b )", "True", "<"),
        becomes("[ 7, 8 ] >= [ 7 ]", "True", ">="),
        becomes("f a /= ()", "False", "/="),
        becomes("f (6 / 2) == f 3", "True", "==").unsafe(),
        becomes("{ x = a, y = b } == { r | y = b, x = a }", "True", "==").unsafe(),
        becomes("(if c then 1 else 2) == (if c then 2 else 1)", "False", "=="),
        becomes("(if not c then f else g) a == (if c then g a else f a)", "True", "==").unsafe(),
        becomes("if c then 24 else 4 * 6", "24", "if"),
        stays("( a, 1 ) < ( b, 2 )"),
        stays("if c then 0 else -0"),
        stays("(let x = a in if x then 1 else 2) == (let x = b in if x then 2 else 1)"));
  }

  @TestFactory
  Stream<DynamicTest> repeatsAndLists() {
    return RuleCases.of(
        new Simplify(),
        becomes("a && b && c && a", "a && b && c", "a"),
        becomes("max (max a b) (max c a)", "max (max a b) c", "a").unsafe(),
        becomes(
                "Dict.union (Dict.union a b) (Dict.union a c)",
                "Dict.union (Dict.union a b) c",
                "a")
            .unsafe(),
        becomes("min (min a b) >> min b", "min a >> min b", "b").unsafe(),
        becomes("List.any identity (a :: True :: xs)", "True", "List.any"),
        becomes("Cmd.batch (a :: Cmd.none :: xs)", "Cmd.batch (a :: xs)", "Cmd.batch"),
        becomes(
            "List.maximum (if c then [ a ] else [ b ])",
            "Just (if c then a else b)",
            "List.maximum"),
        becomes("Set.singleton >> Set.union", "Set.insert", "Set.union"),
        becomes("List.partition (always False)", "Tuple.pair []", "List.partition"),
        becomes("(f >> g) a b", "g (f a) b", ">>"),
        becomes("\"b\" ++ \"\"\"a\"\"\"", "\"\"\"ba\"\"\"", "++"),
        becomes(
            """
            [ a
            , b
            ]
                ++ [ c
                   , n
                   ]""",
            """
            [ a
            , b
            , c
            , n
            ]""",
            "++"),
        stays("max (min a b) (min c a)"),
        stays("(if c then [ a ] else [ b ]) ++ xs"));
  }

  @TestFactory
  Stream<DynamicTest> fields() {
    return RuleCases.of(
        new Simplify(),
        becomes("(if c then { x = a } else { r | x = b }).x", "if c then a else b", "x"),
        becomes("(\\v -> { x = f v, y = a }) >> .x", "\\v -> f v", ".x"),
        Case.of(
                "another module's alias, composed",
                """
                import Point

                run = Point.Point 1 >> .x

                module Point exposing (Point)

                type alias Point = { y : Int, x : Int }""")
            .finds(".x")
            .becomes(
                """
                import Point

                run = identity"""),
        stays("(if c then { x = a } else r).x"));
  }

  @TestFactory
  Stream<DynamicTest> branches() {
    return RuleCases.of(
        new Simplify(),
        becomes(
            """
            case ( n, Ok a ) of
                ( 0, Ok x ) ->
                    x

                -- Cannot happen.
                ( _, Err x ) ->
                    x

                _ ->
                    b""",
            """
            case ( n, a ) of
                ( 0, x ) ->
                    x

                _ ->
                    b""",
            "case"),
        becomes(
            """
            case a :: xs of
                [] ->
                    b

                [ x ] ->
                    x

                _ :: y :: _ ->
                    y""",
            """
            case ( a, xs ) of
                ( x, [] ) ->
                    x

                ( _, y :: _ ) ->
                    y""",
            "case"),
        becomes(
            """
            case [ a, b ] of
                [ _ ] ->
                    1

                _ :: _ ->
                    2

                [] ->
                    3""",
            "2",
            "case"),
        stays(
            """
            case [ a, b ] of
                [ Just x, _ ] ->
                    x

                _ ->
                    c"""),
        stays(
            """
            case [ a ] of
                [] ->
                    ys

                _ :: rest ->
                    rest"""),
        becomes(
            "if a && b then 1 else if a then (if b then 2 else 3) else 4",
            "if a && b then 1 else if a then 3 else 4",
            "if"),
        stays("if a && b then 1 else if not a then (if b then 2 else 3) else 4"));
  }
}
