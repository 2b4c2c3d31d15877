package dev.elmfix.rules.style;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DebugRulesTest {
  private static final String TEST =
      """
      module ApiTest exposing (suite)
      import Test
      suite = Test.todo (Debug.log "" (Debug.toString 1))""";

  @TestFactory
  Stream<DynamicTest> log() {
    return RuleCases.of(
        new DebugLog(true),
        Case.of("a logged function", "a n = Debug.log \"f\" negate n")
            .finds("Debug.log")
            .becomes("a n = negate n"),
        Case.of("a local hides identity", "a identity = List.map (Debug.log \"f\") identity")
            .finds("Debug.log")
            .becomes("a identity = List.map (Basics.identity) identity"),
        Case.of(
                "a call",
                """
                a n =
                    Debug.log "n" (n + 1) * 2""")
            .finds("Debug.log")
            .becomes(
                """
                a n =
                    (n + 1) * 2"""),
        Case.of(
                "a pipeline",
                """
                a n =
                    n
                        |> Debug.log "n"
                        |> negate""")
            .finds("Debug.log")
            .becomes(
                """
                a n =
                    n
                        |> negate"""),
        Case.of("a backward pipe", "a n = Debug.log \"n\" <| n + 1")
            .finds("Debug.log")
            .becomes("a n = n + 1"),
        Case.of("a composition", "a = Debug.log \"a\" >> not >> Debug.log \"b\"")
            .finds("Debug.log", "Debug.log")
            .becomes("a = not"),
        Case.of(
                "a function",
                """
                import Debug exposing (log)
                a = List.map (log "item")""")
            .finds("log")
            .becomes(
                """
                import Debug exposing (log)
                a = List.map (identity)"""),
        Case.of(
                "a let that only logs",
                """
                a n =
                    let
                        _ =
                            Debug.log "n" n
                    in
                    n""")
            .finds("Debug.log")
            .becomes("a n =\n    n"),
        Case.of("bare, it has no fix", "a = Debug.log").finds("Debug.log"),
        Case.of(
            "another log",
            """
            log a b = b
            c = log "" 1"""),
        Case.of("tests are left alone", "a = 1\n" + TEST));
  }

  @TestFactory
  Stream<DynamicTest> todoOrToString() {
    return RuleCases.of(
        new DebugTodoOrToString(true),
        Case.of(
                "both",
                """
                a n = Debug.todo (Debug.toString n)
                """
                    + TEST)
            .finds("Debug.todo", "Debug.toString"),
        Case.of("named in the configuration, it checks tests too", "a = 1\n" + TEST)
            .file(
                "elm-fix.json",
                "{ \"rules\": [\"NoDebug.TodoOrToString\"], \"entryPoints\": [\"Api\"] }")
            .finds("Debug.toString"));
  }
}
