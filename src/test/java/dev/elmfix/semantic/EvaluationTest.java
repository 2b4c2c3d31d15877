package dev.elmfix.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.lint.Finding;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Replacing;
import dev.elmfix.testing.Trees;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Edits of no rule in particular, and what the model of evaluation makes of each. */
class EvaluationTest {
  private static void assertSafe(String code, String old, String text) {
    assertThat(Replacing.outcome(Trees.project(code), old, text)).isEqualTo("applied");
  }

  /** Both a report and the fixer must know. */
  private static void assertUnsafe(String code, String old, String text, String reason) {
    List<Finding> findings =
        Parallel.deep(() -> new Replacing(old, text).in(Trees.project(code)).findings());
    assertThat(findings.get(0).fix().orElseThrow().hazard().orElse("safe")).contains(reason);
    assertThat(Replacing.outcome(Trees.project(code), old, text))
        .startsWith("unsafe")
        .contains(reason);
  }

  private static String loop(String step) {
    return """
        go : Int -> List (Int -> Int) -> List (Int -> Int)
        go n acc =
            if n == 0 then
                (\\x -> x + n) :: acc
            else
                %s
        """
        .formatted(step);
  }

  @Test
  void aNewTailCallMustNotShareVariablesWithAClosure() {
    assertUnsafe(
        loop("identity (go (n - 1) ((\\y -> y + n) :: acc))"), "identity ", "", "keeps `n`");
    assertUnsafe(
        loop("((\\y -> y + n) :: acc) |> go (n - 1)"),
        "((\\y -> y + n) :: acc) |> go (n - 1)",
        "go (n - 1) ((\\y -> y + n) :: acc)",
        "keeps `n`");
    assertUnsafe(
        loop("let add y = y + n in identity (go (n - 1) (add :: acc))"),
        "identity ",
        "",
        "keeps `n`");
  }

  @Test
  void closuresThatEndWithTheirTurnAreHarmless() {
    assertSafe(loop("identity (go (n - 1) acc)"), "identity ", "");
    assertSafe(loop("identity (go (n - 1) ((\\y -> y + 1) :: acc))"), "identity ", "");
    assertSafe(loop("identity (go (n - 1) (List.filter (\\f -> f n > 0) acc))"), "identity ", "");
    assertSafe(loop("let less y = y - n in identity (go (less 1) acc)"), "identity ", "");
  }

  @Test
  void aCallbackThatGivesAClosureOutlivesItsTurn() {
    assertUnsafe(
        loop("identity (go (n - 1) (List.map (\\f y -> f y + n) acc))"),
        "identity ",
        "",
        "keeps `n`");
  }

  @Test
  void aLoopMustNotGainAClosure() {
    assertUnsafe(loop("go (n - 1) ((+) n :: acc)"), "(+) n", "(\\y -> n + y)", "keeps `n`");
  }

  @Test
  void aLoopThatSharesAVariableTodayMustGoOnDoingSo() {
    assertUnsafe(loop("go (n - 1) ((\\y -> n + y) :: acc)"), "(\\y -> n + y)", "(+) n", "today");
  }

  @Test
  void aTailCallMustNotBeLost() {
    assertUnsafe(loop("go (n - 1) acc"), "go (n - 1) acc", "acc |> go (n - 1)", "lose a tail call");
    assertUnsafe(
        "f xs =\n    let\n        walk n = if n > 9 then True else walk (n + 1)\n    in\n    walk xs",
        "if n > 9 then True else",
        "n > 9 ||",
        "`walk` would lose a tail call");
  }

  @Test
  void aDecoderOrTaskDelaysItsCallback() {
    String code =
        """
        import Json.Decode as D
        import Task
        lazy thunk = D.andThen thunk (D.succeed ())
        later next = Task.succeed >> Task.andThen next
        known = D.map String.length (D.succeed "")
        """;
    assertUnsafe(code, "D.andThen thunk (D.succeed ())", "thunk ()", "run `thunk`");
    assertUnsafe(code, "Task.succeed >> Task.andThen next", "next", "run `next`");
    assertSafe(code, "D.map String.length (D.succeed \"\")", "D.succeed (String.length \"\")");
  }

  @Test
  void maybeAndResultDelayNothing() {
    assertSafe("g f x = Just x |> Maybe.andThen f", "Just x |> Maybe.andThen f", "f x");
    assertSafe("g f x = Result.map f (Ok x)", "Result.map f (Ok x)", "Ok (f x)");
    assertSafe("g f x = List.map f [ x ]", "List.map f [ x ]", "[ f x ]");
  }

  @Test
  void onlyWhatIsSureToReturnMayBeLifted() {
    String code =
        """
        half n = n // 2
        rest n = modBy n 7
        deep n = if n > 0 then 1 + deep (n - 1) else 0
        through n = half (deep n)
        has f n xs = List.any (\\x -> x == VALUE) xs
        """;
    for (String sure : List.of("n", "half n", "modBy 3 n")) {
      assertSafe(
          code.replace("VALUE", sure), "any (\\x -> x == " + sure + ")", "member (" + sure + ")");
    }
    for (String unsure : List.of("modBy n 7", "rest n", "deep n", "through n", "f n")) {
      assertUnsafe(
          code.replace("VALUE", unsure),
          "any (\\x -> x == " + unsure + ")",
          "member (" + unsure + ")",
          "may crash or not return");
    }
  }

  @Test
  void aLastArgumentCountsAsRunning() {
    assertUnsafe(
        "g f n x = List.map (f 1) (List.repeat n x)",
        "List.map (f 1) (List.repeat n x)",
        "List.repeat n (f 1 x)",
        "run `f`");
    assertSafe("g f xs = List.map (\\x -> f x) xs", "(\\x -> f x)", "f");
  }

  @Test
  void codeMustNotLeaveABranchThatIsStillOpen() {
    assertUnsafe(
        "g n = if n == 0 then 0 else modBy n 7",
        "if n == 0 then 0 else modBy n 7",
        "min n (modBy n 7)",
        "run `modBy`");
    assertSafe(
        "g n = if 1 < 2 then modBy n 7 else 0", "if 1 < 2 then modBy n 7 else 0", "modBy n 7");
    assertSafe("g c f = if c then f 1 else f 1", "if c then f 1 else f 1", "f 1");
    assertSafe("g c f = if c then f 1 else f   1", "if c then f 1 else f   1", "f 1");
  }

  @Test
  void onlyACheapFunctionMayBecomeAConstant() {
    assertSafe("import Html\nspinner _ = Html.div [] [ Html.text \"…\" ]", "spinner _", "spinner");
    assertUnsafe("squares _ = List.range 1 100000", " _ =", " =", "`List.range` even when");
    assertUnsafe("zero = 0\npick _ = modBy zero 7", " _ =", " =", "run `modBy`");
    assertUnsafe("import Test\nhelper _ = Test.todo \"\"", " _ =", " =", "be a test");
  }

  @Test
  void whatLogsOrCrashesOnPurposeMustStay() {
    String code =
        """
        import Low
        crash () = crash ()
        f n = always n (DROPPED)

        module Low exposing (..)
        report n = inner n
        inner n = Debug.log "n" n
        pure n = n + 1
        """;
    for (String act : List.of("Debug.todo \"\"", "modBy 0 n", "Low.report n", "crash ()")) {
      assertUnsafe(code.replace("DROPPED", act), "always n (" + act + ")", "n", "drop a use");
    }
    assertSafe(code.replace("DROPPED", "Low.pure n"), "always n (Low.pure n)", "n");
  }

  @Test
  void norMayItRunInAnotherOrderOrLessOften() {
    String code =
        """
        say n = Debug.log "n" n
        yell n = Debug.log "N" n
        f a b = say a + yell b
        g xs = List.take 1 (List.map say xs)
        h a = say (identity a)
        """;
    assertUnsafe(code, "say a + yell b", "yell b + say a", "when or how often");
    assertUnsafe(
        code,
        "List.take 1 (List.map say xs)",
        "List.map say (List.take 1 xs)",
        "when or how often");
    assertSafe(code, "(identity a)", "a");
  }

  @Test
  void aParameterMayLogIfACallerPassesAFunctionThatDoes() {
    String count = "count f xs = List.length (List.map f xs)\n";
    assertSafe(count + "a = count negate [ 1 ]", "(List.map f xs)", "xs");
    assertUnsafe(count + "a = count (Debug.log \"\") [ 1 ]", "(List.map f xs)", "xs", "use of `f`");
  }

  @Test
  void aComparisonOfFloatsMustNotGainOrLoseALiteral() {
    String code = "f : Float -> Bool\nf x = (let y = 1 in 0) >= x\ng : Float -> Bool\ng = (>) 0";
    assertUnsafe(code, "(let y = 1 in 0)", "0", "NaN");
    assertUnsafe(code, "(>) 0", "\\x -> 0 > x", "NaN");
    assertSafe(code.replace("Float", "Int"), "(let y = 1 in 0)", "0");
  }

  @Test
  void codeThatNeverRunsMayGo() {
    assertSafe(
        "f n = if False then Debug.todo \"\" else n", "if False then Debug.todo \"\" else ", "");
    assertSafe("f n = let say x = Debug.log \"\" x in n", "let say x = Debug.log \"\" x in ", "");
  }

  @Test
  void butAConstantRunsAtStartUpWhereverItIsMentioned() {
    assertUnsafe(
        "loud = Debug.log \"\" 1\nf n = if False then loud else n",
        "if False then loud else ",
        "",
        "use of `Api.loud`");
  }
}
