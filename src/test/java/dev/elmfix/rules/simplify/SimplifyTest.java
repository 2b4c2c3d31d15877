package dev.elmfix.rules.simplify;

import static dev.elmfix.rules.simplify.Lines.becomes;
import static dev.elmfix.rules.simplify.Lines.stays;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The simplifications that are code rather than laws. */
class SimplifyTest {
  @TestFactory
  Stream<DynamicTest> constants() {
    return RuleCases.of(
        new Simplify(),
        becomes(
            "( round -1.5, floor -1.5, ceiling 0.2 )",
            "( -1, -2, 1 )",
            "round",
            "floor",
            "ceiling"),
        becomes("( truncate -1.9, abs -2.5 )", "( -1, 2.5 )", "truncate", "abs"),
        becomes("negate -2", "2", "negate"),
        becomes("String.fromInt 0x10", "\"16\"", "String.fromInt"),
        becomes("String.fromFloat 100.0", "\"100\"", "String.fromFloat"),
        becomes("String.length \"😀\\n\"", "3", "String.length"),
        becomes("\"a\\n\" ++ \"\\u{00A0}\" ++ \"c\" ++ s", "\"a\\n\\u{00A0}c\" ++ s", "++", "++"),
        becomes("String.replace \"x\" s \"abc\"", "\"abc\"", "String.replace"),
        becomes("List.length [ a, b ]", "2", "List.length"),
        becomes("List.drop 1 [ a, b, c ]", "[ b, c ]", "List.drop"),
        becomes("List.member 3 [ 1, 2 ]", "False", "List.member"),
        becomes("List.filterMap identity [ Just a, Just b ]", "[ a, b ]", "List.filterMap"),
        becomes(
            "Task.sequence [ Task.succeed a, Task.succeed b ]",
            "Task.succeed [ a, b ]",
            "Task.sequence"),
        becomes("Array.get 1 (Array.fromList [ a, b ])", "Just b", "Array.get"),
        becomes("Array.set 0 c (Array.fromList [ a, b ])", "Array.fromList [ c, b ]", "Array.set"),
        becomes(
            "Dict.fromList [ ( 1, a ), ( 2, b ), ( 1, c ) ]",
            "Dict.fromList [ ( 2, b ), ( 1, c ) ]",
            "1"),
        becomes("Set.fromList [ a, b, a ]", "Set.fromList [ b, a ]", "a").unsafe(),
        stays("Set.fromList (Set.toList (Set.fromList [ a, b ]) ++ xs)"),
        stays("( String.fromFloat 1.0e-7, truncate 3.0e10, String.fromFloat 0.12345678901234568 )"),
        stays("String.replace \"\\u{000D}\" s \"abc\""),
        stays(
            """
            "a"
                ++ "b\""""),
        stays("List.member 3 [ 1, a ]"));
  }

  @TestFactory
  Stream<DynamicTest> comparisons() {
    return RuleCases.of(
        new Simplify(),
        becomes("( 1 < 2, \"b\" <= \"a\", 1.0 == 1 )", "( True, False, True )", "<", "<=", "=="),
        becomes("Just a == Nothing", "False", "=="),
        becomes("( a, 1 ) /= ( b, 2 )", "True", "/="),
        becomes("{ r | x = 1 } == { r | x = 2 }", "False", "=="),
        becomes("List.length xs >= 0", "True", ">="),
        becomes("f a == (a |> f)", "True", "==").unsafe(),
        becomes("abs n < 0", "False", "<").unsafe(),
        stays("( abs n > 0, min 0 n >= 0, a <= b )"),
        stays("Just a == Just b"),
        stays("{ r | x = 1 } == { r | y = 2 }"));
  }

  @TestFactory
  Stream<DynamicTest> functionsAndRecords() {
    return RuleCases.of(
        new Simplify(),
        becomes("f >> identity >> g", "f >> g", "identity"),
        becomes("g << always a << f", "g << always a", "always a"),
        becomes("always f (List.reverse xs) a", "f a", "always"),
        becomes("always a (f b)", "a", "always"),
        becomes("f b |> (\\_ -> a)", "a", "_"),
        becomes("(\\x _ -> f x) a b", "(\\x -> f x) a", "_"),
        becomes("(\\() -> a + 1) () * 2", "(a + 1) * 2", "()"),
        becomes("a |> (\\x -> x)", "a", "(\\x -> x)"),
        becomes("a |> f >> g", "a |> f |> g", ">>"),
        becomes("(g << f) a", "g (f a)", "<<"),
        becomes("(-) (a - b) (c - n)", "a - b - (c - n)", "(-)"),
        becomes("{ r | x = r.x, y = a }", "{ r | y = a }", "x = r.x"),
        becomes("{ r | x = r.x }", "r", "x = r.x"),
        becomes("{ x = f, y = b }.x a", "f a", "x"),
        becomes("{ r | x = a } |> .y", "r.y", ".y"),
        becomes(
            """
            (let
                x =
                    a
             in
             f x
            ).y""",
            """
            let
                x =
                    a
            in
            (f x).y""",
            "y"),
        Case.of(
                "an alias's constructor",
                """
                type alias P =
                    { x : Int, y : Int }


                run a =
                    (P 1 a).y""")
            .finds("y")
            .becomes(
                """
                type alias P =
                    { x : Int, y : Int }


                run a =
                    a"""),
        stays("{ r | x = r.y, y = a.y }"),
        stays("a |> (-) b"));
  }

  @TestFactory
  Stream<DynamicTest> conditions() {
    return RuleCases.of(
        new Simplify(),
        becomes(choice("a == b", "False", "True"), "a /= b", "if"),
        becomes(choice("a && b", choice("not b", "1", "2"), "3"), choice("a && b", "2", "3"), "if"),
        becomes(
            choice("s == \"a\"", choice("s /= \"b\"", "1", "2"), "3"),
            choice("s == \"a\"", "1", "3"),
            "if"),
        becomes(choice("a", "b", "a || c"), choice("a", "b", "c"), "a"),
        becomes(
            choice("1 /= n", choice("n == 1", "a", "b"), "c"), choice("1 /= n", "b", "c"), "if"),
        stays(choice("a || b", choice("a", "1", "2"), "3")),
        stays("( " + choice("a", "1", "2") + "\n, " + choice("a", "3", "4") + ")"));
  }

  @TestFactory
  Stream<DynamicTest> blocks() {
    return RuleCases.of(
        new Simplify(),
        becomes(
            match(
                "a",
                "True",
                """
                -- yes
                b""",
                "_",
                "c"),
            choice(
                "a",
                """
                -- yes
                b""",
                "c"),
            "True"),
        becomes(match("f a", "False", "b", "True", "c"), choice("not (f a)", "b", "c"), "False"),
        becomes(match("a", "Just _", "b", "Nothing", "b"), "b", "case"),
        becomes(match("f a", "( x, y )", "x + y"), let("( x, y )", "f a", "x + y"), "( x, y )"),
        becomes(
            match("Just a", "Nothing", "b", "Just (Ok x)", "x", "Just (Err _)", "c"),
            match("a", "Ok x", "x", "Err _", "c"),
            "Just"),
        becomes(match("Just a", "Just x", "f x", "_", "b"), let("x", "a", "f x"), "Just"),
        becomes(match("Just n", "Just 1", "a", "_", "b"), match("n", "1", "a", "_", "b"), "Just"),
        becomes(
            match("List.length xs", "0", "a", "_", "b"),
            choice("List.isEmpty xs", "a", "b"),
            "List.length"),
        becomes(match("LT", "GT", "a", "_", "b"), "b", "LT"),
        becomes(
            let("x", "a", "-- second\n" + let("y", "x", "f y")),
            """
            let
                x =
                    a

                -- second
                y =
                    x
            in
            f y""",
            "let"),
        stays(match("Just a", "Just (Ok x)", "x", "Just (Err _)", "b", "_", "c")),
        stays(match("f (\\x -> x + 1)", "( x, y )", "x + y")),
        stays(let("x", "\\y -> y + a", let("y", "1", "x y"))),
        stays(let("x", "max a b", let("max", "1", "x + max"))),
        stays(match("a", "Just _", "b", "Nothing", "b"))
            .file(
                "elm-fix.json",
                "{ \"rules\": [{ \"rule\": \"Simplify\", \"ignoreCaseOfForTypes\": [\"Maybe.Maybe\"] }] }"),
        Case.of(
            "the project's own variants",
            """
            type T
                = A
                | B


            run t =
            """
                + match("A", "A", "t", "B", "t").indent(4)));
  }

  private static String choice(String condition, String whenTrue, String whenFalse) {
    return """
        if %s then
        %s
        else
        %s"""
        .formatted(condition, whenTrue.indent(4), whenFalse.indent(4).stripTrailing());
  }

  private static String let(String name, String value, String body) {
    return """
        let
            %s =
        %sin
        %s"""
        .formatted(name, value.indent(8), body);
  }

  private static String match(String subject, String... patternsAndBodies) {
    StringBuilder code = new StringBuilder("case " + subject + " of");
    for (int index = 0; index < patternsAndBodies.length; index += 2) {
      code.append(
          "\n    " + patternsAndBodies[index] + " ->\n" + patternsAndBodies[index + 1].indent(8));
    }
    return code.toString().stripTrailing();
  }
}
