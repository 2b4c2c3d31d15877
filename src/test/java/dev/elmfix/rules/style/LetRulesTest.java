package dev.elmfix.rules.style;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class LetRulesTest {
  @TestFactory
  Stream<DynamicTest> prematureComputation() {
    PrematureLetComputation rule = new PrematureLetComputation();
    return RuleCases.of(
        rule,
        Case.of(
                "the comment after the line above stays there",
                """
                a n =
                  let
                    b = n -- about b
                    c = 2
                  in
                  b + (if n > 0 then
                    c
                   else 0)""")
            .finds("c")
            .becomes(
                """
                a n =
                  let
                    b = n -- about b
                        \s
                  in
                  b + (if n > 0 then
                    let
                        c = 2
                    in
                    c
                   else 0)"""),
        Case.of(
                "a type variable would be captured",
                """
                a n =
                  let
                    none : List v
                    none = []
                    b : List v
                    b = if n then always [] (1 :: none) else []
                  in b""")
            .finds("none"),
        Case.of(
            "a lambda with a parameter to spare may run often",
            "a m = let b = 1 in Maybe.map (\\x y -> x + y + b) m"),
        Case.of(
                "into a branch, with its comment",
                """
                a open n =
                    let
                        -- costly
                        double : Int
                        double =
                            n * 2
                    in
                    if open then
                        double

                    else
                        0
                """)
            .finds("double")
            .becomes(
                """
                a open n =
                    if open then
                        let
                            -- costly
                            double : Int
                            double =
                                n * 2
                        in
                        double

                    else
                        0
                """),
        Case.of(
                "into a let that is there",
                """
                a m =
                    let
                        both =
                            1

                        ( x, y ) =
                            ( 2, 3 )
                    in
                    case m of
                        Just n ->
                            let
                                z =
                                    n + x
                            in
                            both + y + z

                        Nothing ->
                            both
                """)
            .finds("x")
            .becomes(
                """
                a m =
                    let
                        both =
                            1
                    in
                    case m of
                        Just n ->
                            let
                                ( x, y ) =
                                    ( 2, 3 )

                                z =
                                    n + x
                            in
                            both + y + z

                        Nothing ->
                            both
                """),
        Case.of(
                "into a lambda that runs once",
                """
                a m =
                    let
                        b =
                            1
                    in
                    Maybe.map (\\n -> n + b) m""")
            .finds("b")
            .becomes(
                """
                a m =
                    Maybe.map
                        (\\n ->
                            let
                                b =
                                    1
                            in
                            n + b
                        )
                        m"""),
        Case.of(
            "never into one that runs often",
            "a = let b = 1 in List.map (\\n -> if n then b else 0)"),
        Case.of(
            "nor into a function",
            """
            a = let
                  b = 1
                  f n = if n then b else 0
                in f"""),
        Case.of("used by the condition", "a = let b = True in if b then b else False"),
        Case.of(
                "a name that is taken there",
                """
                a m = let f = List.map (\\n -> n) [] in case m of
                  Just n -> n :: f
                  Nothing -> []""")
            .finds("f"));
  }

  @TestFactory
  Stream<DynamicTest> simpleBody() {
    return RuleCases.of(
        new SimpleLetBody(),
        Case.of(
                "the only definition",
                """
                a n =
                    let
                        b =
                            n + 1
                    in
                    b""")
            .finds("b")
            .becomes(
                """
                a n =
                    n + 1"""),
        Case.of(
                "one of several",
                """
                a n =
                    let
                        b =
                            n + 1

                        c =
                            -- twice
                            [ b

                            -- again
                            , b
                            ]
                    in
                    c""")
            .finds("c")
            .becomes(
                """
                a n =
                    let
                        b =
                            n + 1

                        -- twice
                    in
                    [ b

                    -- again
                    , b
                    ]"""),
        Case.of("a function", "a = let f n = n in f"),
        Case.of("an outer name", "a n = let _ = 1 in n"));
  }

  @TestFactory
  Stream<DynamicTest> prefixOperators() {
    return RuleCases.of(
        new ConfusingPrefixOperator(),
        Case.of(
                "a section",
                """
                a x =
                    List.filter ((<) x)""")
            .finds("(<)")
            .becomes(
                """
                a x =
                    List.filter (\\x2 -> x < x2)"""),
        Case.of(
                "in a pipeline",
                """
                a s =
                    s |> (++) "#\"""")
            .finds("(++)")
            .becomes(
                """
                a s =
                    s |> (\\x -> "#" ++ x)"""),
        Case.of("a computed operand has no fix", "a n = List.map ((-) (n * 2))").finds("(-)"),
        Case.of(
            "order does not matter, or nothing is applied",
            "a = ( List.map ((+) 1), List.map2 (-) )"));
  }
}
