package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UnusedParametersTest {
  private static final String HEADER =
      """
      module Api exposing (a)
      """;

  private static final String PROGRAM =
      """
      module Main exposing (main)
      start : Int -> ( Int, Cmd msg )
      start flags = ( 0, Cmd.none )
      main = Platform.worker { init = \\n -> start n, update = \\() n -> ( n, Cmd.none ), subscriptions = always Sub.none }
      """;

  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new UnusedParameters(),
        Case.of(
                "only rebuilt",
                """
                module Api exposing (a)
                f seen n = if n > 0 then f (n :: seen) (n - 1) else 0
                a = f [] 2""")
            .finds("seen")
            .becomes(
                """
                module Api exposing (a)
                f n = if n > 0 then f (n - 1) else 0
                a = f 2"""),
        Case.of(
            "rebuilt and returned",
            """
                module Api exposing (a)
                f seen n = if n > 0 then f (n :: seen) (n - 1) else seen
                a = f [] 2"""),
        Case.of(
                "a field that is only rebuilt",
                """
                a { left, steps } n = if left > n then a { left = left - 1, steps = steps + 1 } n else 0""")
            .finds("steps"),
        Case.of(
            "a field that feeds another",
            """
                a { left, step } n = if left > n then a { left = left - step, step = 1 } n else 0"""),
        Case.of(
            "the only parameter of a function that calls itself",
            """
                module Api exposing (a)
                never_ why = never_ why
                a n = if n then 1 else never_ 0"""),
        Case.of(
            "a wildcard that delays a crash",
            """
                module Api exposing (a)
                f _ = Debug.todo ""
                a n = if n then 1 else f n"""),
        Case.of(
            "a wildcard whose argument logs",
            """
                module Api exposing (a)
                f _ y = y
                a = f (Debug.log "" 1) 2"""),
        Case.of(
            "a wildcard that guards recursion in a let",
            """
                a n = let f _ = if n then f 1 else 2 in f 0"""),
        Case.of(
            "a wildcard that gives the flags their type",
            PROGRAM.replace("start flags", "start _")),
        Case.of(
                "from the signature and every call",
                """
                import Lib


                a =
                    [ Lib.label 1 "a"
                    , "b" |> Lib.label 2
                    , Lib.label
                        (String.length (Lib.label 3 "c"))
                        "d"
                    ]

                module Lib exposing (label)


                label :
                    Int
                    -> String
                    -> String
                label size title =
                    title
                """)
            .finds("size")
            .becomes(
                """
                import Lib


                a =
                    [ Lib.label "a"
                    , "b" |> Lib.label
                    , Lib.label
                        "d"
                    ]

                module Lib exposing (label)


                label :
                    String
                    -> String
                label title =
                    title
                """),
        Case.of(
                "a piped argument",
                HEADER
                    + """
                    f x y = x
                    a = ( 1 |> f 2, f 3 <| 4 + 5 )""")
            .finds("y")
            .becomes(
                HEADER
                    + """
                    f x = x
                    a = ( f 2, f 3 )"""),
        Case.of(
                "passed as a value",
                HEADER
                    + """
                    f x y = x
                    a = List.map (f 1) []""")
            .finds("y")
            .becomes(
                HEADER
                    + """
                    f x _ = x
                    a = List.map (f 1) []"""),
        Case.of("public", "a x y = x").finds("y").becomes("a x _ = x"),
        Case.of(
                "a wildcard that can go",
                HEADER
                    + """
                    f _ y = y
                    a = f 1 2""")
            .finds("_")
            .becomes(
                HEADER
                    + """
                    f y = y
                    a = f 2"""),
        Case.of(
                "only passed on",
                HEADER
                    + """
                    f x n = if n > 0 then f x (n - 1) else 0
                    a = f 1 2""")
            .finds("x")
            .saying("only passed on")
            .becomes(
                HEADER
                    + """
                    f n = if n > 0 then f (n - 1) else 0
                    a = f 2"""),
        Case.of(
            "passed on in another position",
            HEADER
                + """
                f x y = if y > 0 then f y x else 0
                a = f 1 2"""),
        Case.of(
                "the only parameter",
                HEADER
                    + """
                    f x = 1
                    a = f 2""")
            .finds("x")
            .becomes(HEADER + "f = 1\na = f"),
        Case.of(
                "the only parameter guards recursion",
                HEADER
                    + """
                    f x = if a 1 then 1 else 2
                    a n = n > 5 || f n > 0""")
            .finds("x")
            .becomes(
                HEADER
                    + """
                    f _ = if a 1 then 1 else 2
                    a n = n > 5 || f n > 0"""),
        Case.of(
                "the only parameter delays a crash",
                HEADER
                    + """
                    g n = Debug.todo n
                    f x = g ""
                    a n = f n""")
            .finds("x")
            .becomes(
                HEADER
                    + """
                    g n = Debug.todo n
                    f _ = g ""
                    a n = f n"""),
        Case.of(
                "an argument that logs",
                HEADER
                    + """
                    f x y = y
                    a = f (Debug.log "" 1) 2""")
            .finds("x")
            .becomes(
                HEADER
                    + """
                    f _ y = y
                    a = f (Debug.log "" 1) 2"""),
        Case.of(
                "an annotation behind an alias",
                HEADER
                    + """
                    type alias F = Int -> Int -> Int
                    f : F
                    f x y = y
                    a = f 1 2""")
            .finds("x")
            .becomes(
                HEADER
                    + """
                    type alias F = Int -> Int -> Int
                    f : F
                    f _ y = y
                    a = f 1 2"""),
        Case.of("a let function", "a = let f x y = y in f 1 2")
            .finds("x")
            .becomes("a = let f y = y in f 2"),
        Case.of(
                "a constant would loop at start-up",
                HEADER
                    + """
                    loop n = loop n
                    crash why = loop ()
                    a x = if x then 1 else crash 1""")
            .finds("why")
            .becomes(
                HEADER
                    + """
                    loop n = loop n
                    crash _ = loop ()
                    a x = if x then 1 else crash 1"""),
        Case.of("the call gives the flags their type", PROGRAM)
            .finds("flags")
            .becomes(PROGRAM.replace("start flags =", "start _ =")),
        Case.of("a lambda", "a = \\x y -> y").finds("x").becomes("a = \\_ y -> y"),
        Case.of("record fields and aliases", "a ({ x, y } as r) ({ z } as s) = ( x, s )")
            .finds("y", "r", "z")
            .becomes("a ({ x }) (s) = ( x, s )"),
        Case.of("a tuple that touches its neighbours", "a(x,y)z=z")
            .finds("x", "y")
            .becomes("a _ z=z"),
        Case.of(
            "named patterns and unit stay",
            """
            type Tag = Tag Int
            a = \\(Tag _) () -> 1"""));
  }
}
