package dev.elmfix.rules.simplify;

import static dev.elmfix.rules.simplify.Lines.becomes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.lint.Finding;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.RuleCases;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Fixes keep precedence, layout and comments. */
class PrintingTest {
  @TestFactory
  Stream<DynamicTest> precedence() {
    return RuleCases.of(
        new Simplify(),
        becomes("identity (a + b) * c", "(a + b) * c", "identity"),
        becomes("a - identity (b - c)", "a - (b - c)", "identity"),
        becomes("(String.length s == 0) || a", "String.isEmpty s || a", "=="),
        becomes("f (0 - n) a", "f -n a", "-").unsafe(),
        becomes("0 - f n", "-(f n)", "-").unsafe(),
        becomes("-(identity (f n))", "-(f n)", "identity"),
        becomes("List.member a [ b ] == c", "(a == b) == c", "List.member"),
        becomes("(identity (f a)).x", "(f a).x", "identity"),
        becomes("identity (\\x -> f x a) |> g", "(\\x -> f x a) |> g", "identity"),
        becomes("g <| identity <| \\x -> f x a", "g <| \\x -> f x a", "identity"),
        becomes("identity (f <| a) |> g", "(f <| a) |> g", "identity"),
        becomes("xs |> f |> (++) [ a ] |> g", "xs |> f |> (::) a |> g", "(++)"),
        becomes("f(identity a)b", "f(a)b", "identity"),
        becomes("a-identity -1", "a- -1", "identity"),
        becomes(
            "Maybe.withDefault a <| List.head <| List.repeat n b",
            """
            Maybe.withDefault a <|
                if n >= 1 then
                    Just b

                else
                    Nothing""",
            "List.head"));
  }

  @TestFactory
  Stream<DynamicTest> layoutAndComments() {
    return RuleCases.of(
        new Simplify(),
        becomes(
            """
            xs
                |> g
                -- one list for each
                |> List.map f
                |> List.concat
                -- then the rest
                |> h""",
            """
            xs
                |> g
                -- one list for each
                |> List.concatMap f
                -- then the rest
                |> h""",
            "List.concat"),
        becomes(
            """
            xs
                |> g
                -- for later
                |> List.map identity
                |> h""",
            """
            xs
                |> g
                -- for later
                |> h""",
            "List.map"),
        becomes(
            """
            xs
                |> g
                -- for later
                |> List.map identity""",
            """
            -- for later
            xs
                |> g""",
            "List.map"),
        becomes(
            """
            xs
                |> List.filter f
                |> List.isEmpty""",
            """
            xs
                |> List.any f
                |> not""",
            "List.isEmpty"),
        becomes(
            """
            g
                >> List.map f
                >> List.head""",
            """
            g
                >> List.head
                >> Maybe.map f""",
            "List.head"),
        becomes(
            """
            Cmd.batch
                [ -- first
                  a
                , Cmd.none

                -- last
                , b
                ]""",
            """
            Cmd.batch
                [ -- first
                  a

                -- last
                , b
                ]""",
            "Cmd.batch"),
        becomes(
            """
            a
                |> Maybe.andThen
                    (\\x ->
                        case x of
                            -- nothing yet
                            [] ->
                                Just 0

                            y :: _ ->
                                if y then
                                    Just <| f b

                                else
                                    Just (n + 1)
                    )""",
            """
            a
                |> Maybe.map
                    (\\x ->
                        case x of
                            -- nothing yet
                            [] ->
                                0

                            y :: _ ->
                                if y then
                                    f b

                                else
                                    n + 1
                    )""",
            "Maybe.andThen"),
        becomes(
            """
            a
                :: b
                -- rarely
                :: [ c ]""",
            """
            [ a
            , b

            -- rarely
            , c
            ]""",
            "::"),
        becomes(
            "List.head (List.map (f {- how -} a) (g {- what -} xs))",
            "Maybe.map (f {- how -} a) (List.head (g {- what -} xs))",
            "List.head"),
        becomes(
            """
            if True then
                f \"""
             x\"""

            else
                -- never
                b""",
            """
            -- never
            f \"""
             x\""\"""",
            "if"));
  }

  @TestFactory
  Stream<DynamicTest> codeThatElmFormatWouldChange() {
    return RuleCases.of(
        new Simplify(),
        becomes(
            """
            case identity a of Just x -> x
                               Nothing -> b""",
            """
            case a          of Just x -> x
                               Nothing -> b""",
            "identity"),
        becomes(
            """
            f <| identity <| case a of
              Just x -> x
              Nothing -> b""",
            """
            f <| case a of
              Just x -> x
              Nothing -> b""",
            "identity"),
        becomes(
            """
            xs
              |> List.map f
              |> List.concat""",
            """
            xs
              |> List.concatMap f""",
            "List.concat"));
  }

  @Test
  void eachStepOfALongPipelineHasAShortEdit() {
    String code =
        """
        run f xs =
            xs
        """
            + """
            |> List.map identity
            |> f
            """
                .indent(8)
                .repeat(5_000);
    List<Finding> findings =
        Parallel.deep(() -> Simplified.analyse(Trees.project(code)).findings());
    assertThat(findings)
        .hasSize(5_000)
        .allSatisfy(
            finding ->
                assertThat(finding.fix().orElseThrow().edits().get(0).span().length())
                    .isLessThan(40));
  }
}
