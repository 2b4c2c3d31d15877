package dev.elmfix.engine;

import static dev.elmfix.testing.Analyses.check;
import static dev.elmfix.testing.Analyses.engine;
import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.review;
import static dev.elmfix.testing.Analyses.rows;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixCommit;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.InputException;
import dev.elmfix.testing.ElmCompiler;
import dev.elmfix.testing.Replacing;
import dev.elmfix.testing.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixerTest {
  private static FixPlan fixAll(Map<String, String> files) {
    return Fixer.all(check(files), FixRequest.everything(false), FixApprover.NONE);
  }

  private static FixPlan replace(String code, String from, String to) {
    Analysis analysis =
        engine("Replacing").check(Trees.of(Trees.project(code)), List.of(new Replacing(from, to)));
    return Fixer.all(analysis, FixRequest.everything(false), FixApprover.NONE);
  }

  @Test
  void eachRuleHasOneCommitThatCompilesAndUncoveredWorkIsFoldedIn() {
    Map<String, String> files =
        with(
            Trees.project(
                """
                module Api exposing (a)
                import Lib
                a = Lib.used
                dead = Lib.helped
                module Lib exposing (helped, spare, used)
                import Deep
                used = 1
                spare = 2
                helped = Deep.x
                module Deep exposing (x)
                import Regex
                x = Regex.never
                module Old exposing (y)
                y = 1
                """),
            "elm.json",
            Trees.application(List.of("elm/core", "elm/regex"), List.of()));
    FixPlan plan = fixAll(files);
    assertThat(plan.commits())
        .extracting(FixCommit::rule)
        .containsExactly(
            "NoUnused.Modules", "NoUnused.Exports", "NoUnused.Variables", "NoUnused.Dependencies");
    assertThat(plan.commits().get(2).message())
        .startsWith("NoUnused.Variables: ")
        .contains("uncovered more for NoUnused.Exports", "uncovered more for NoUnused.Modules");
    assertThat(plan.remaining()).isEmpty();
    List<Map<String, String>> states = new ArrayList<>(List.of(files));
    plan.commits()
        .forEach(
            commit -> states.add(Trees.after(states.get(states.size() - 1), commit.changes())));
    Map<String, String> end = states.get(states.size() - 1);
    assertThat(end)
        .isEqualTo(Trees.after(files, plan.changes()))
        .containsOnlyKeys("elm.json", "elm-fix.json", "src/Api.elm", "src/Lib.elm");
    assertThat(fixAll(end).changes()).isEmpty();
    assertThat(ElmCompiler.check(states)).allMatch(Optional::isEmpty);
  }

  @Test
  void withABaseOldFindingsStay() {
    FixPlan plan =
        Fixer.introduced(
            review(example("shop/base"), example("shop/head")),
            FixRequest.everything(false),
            FixApprover.NONE);
    assertThat(plan.changes())
        .extracting(FileChange::path)
        .containsExactly("src/Page/Basket.elm", "src/Page/Wishlist.elm", "src/Ui/Stars.elm");
    assertThat(rows(plan.result().findings())).containsExactly("NoUnused.Variables src/Cart.elm:3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a = 111                                          | 111        | (1          | no longer parse
          a = 111                                          | 111        | missing     | `missing` is not defined
          a = 111 -- why                                   | 111 -- why | 1           | a comment would be lost
          a x = 111                                        | 111        | \\x -> x    | is already defined
          a identity = 111                                 | 111        | identity    | would mean something else
          a = let not = 1 in not                           | not = 1    | b = 1       | would mean something else
          import Set exposing (empty);import Dict;a = empty | Set exposing | Dict exposing | would mean something else
          a b = case b of; True -> 1; False -> 2           | False      | True        | can never match
          """)
  void aFixThatWouldBreakTheCodeIsDroppedAndReported(
      String code, String from, String to, String reason) {
    FixPlan plan = replace(code.replace(';', '\n'), from, to);
    assertThat(plan.changes()).isEmpty();
    assertThat(plan.remaining())
        .singleElement()
        .extracting(FixPlan.Unfixed::explanation)
        .asString()
        .contains(reason);
  }

  @Test
  void oneBadFixDoesNotHoldUpTheOthers() {
    FixPlan plan =
        replace(
            """
            import Lib
            b = 1
            a = 111 + Lib.c
            module Lib exposing (c)
            c = 111""",
            "111",
            "b");
    assertThat(plan.changes()).extracting(FileChange::path).containsExactly("src/Api.elm");
    assertThat(plan.remaining())
        .extracting(left -> left.finding().path())
        .containsExactly("src/Lib.elm");
  }

  @Test
  void aFixThatNeverSettlesStopsTheRun() {
    assertThatThrownBy(() -> replace("a = 111", "111", "1 + 111"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("`Replacing` never settle");
  }

  @Test
  void theLastFileOfASourceDirectoryStays() {
    Map<String, String> files =
        with(
            example("shop/base"),
            "elm.json",
            example("shop/base").get("elm.json").replace("\"src\"", "\"src\", \"lib\""),
            "lib/Old/A.elm",
            """
                module Old.A exposing (a)
                a = 1
                """);
    assertThat(fixAll(files).remaining())
        .singleElement()
        .extracting(FixPlan.Unfixed::explanation)
        .asString()
        .contains("source directory `lib`");
  }

  @Test
  void aCommitMessageKeepsUsersTextInert() {
    String message =
        new FixCommit(
                "A",
                List.of(
                    new FixCommit.Fixed(
                        "A", "@team/x.elm", "fixes #1 [skip ci]\nCo-authored-by: x")),
                List.of())
            .message();
    assertThat(message)
        .doesNotContain("@team", "#1", "[skip ci]", "\nCo-authored-by")
        .hasLineCount(3);
  }
}
