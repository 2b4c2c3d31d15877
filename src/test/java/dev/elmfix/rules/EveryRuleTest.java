package dev.elmfix.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.config.Catalogue;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.support.Lists;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.ElmCompiler;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** With every rule on, nothing is reported twice, and no fix undoes another. */
class EveryRuleTest {
  private static final String[] RULES = Catalogue.names().toArray(String[]::new);
  private static final Map<String, String> FILES =
      Trees.project(
          """
      import Set exposing (Set)

      flag b =
          case b of
              False -> 0 :: [ 1 ]
              True -> [ 2 ] ++ [ 3 ]

      lists xs = ( [ 1 ] ++ xs, List.concat [ [ 1 ], [ 2 ] ], "a" ++ "b" )

      first pair =
          case pair of
              ( a, b ) -> always a b + b

      empty : Set.Set Int
      empty = Set.empty

      update n = if n > 0 then 1 + update (n - 1) else 0

      count n = if n > 0 then count <| n - 1 else n

      zeros the_list =
          let
              z = 0
              pad = List.map (always z) <| the_list
          in
          { z = pad, a = List.map (\\_ -> Nothing) pad }
      """);

  @Test
  void noPlaceIsReportedByTwoRulesForOneReason() {
    List<Finding> findings =
        Analyses.check(FILES, RULES).findings().stream()
            .filter(
                finding ->
                    !finding
                        .rule()
                        .matches(
                            "NoMissingTypeAnnotation.*|Docs.NoMissing|NoUnsorted.*Declarations"))
            .toList();
    assertThat(findings).hasSizeGreaterThan(12);
    assertThat(
            Lists.groupBy(findings, finding -> finding.path() + finding.place().span().start())
                .values())
        .allSatisfy(atOnePlace -> assertThat(atOnePlace.stream().map(Finding::rule)).hasSize(1));
  }

  @Test
  void aRuleYieldsOnlyToOneThatRuns() {
    assertThat(Analyses.check(FILES, "NoBooleanCase").findings())
        .extracting(Finding::rule)
        .containsExactly("NoBooleanCase");
  }

  @Test
  void rulesYieldToRulesThatExist() {
    assertThat(Catalogue.all().stream().flatMap(rule -> rule.yieldsTo().stream()))
        .isNotEmpty()
        .allMatch(Catalogue::has);
  }

  @Test
  void theFixesSettle() {
    FixPlan plan = fix(FILES);
    assertThat(plan.changes()).isNotEmpty();
    assertThat(plan.remaining()).noneMatch(left -> left.reason() == FixPlan.Reason.DROPPED);
    Map<String, String> fixed = Trees.after(FILES, plan.changes());
    assertThat(Analyses.check(fixed, RULES).findings())
        .noneMatch(finding -> finding.fix().filter(Fix::isSafe).isPresent());
    assertThat(ElmCompiler.check(List.of(fixed))).containsExactly(Optional.empty());
  }

  private static FixPlan fix(Map<String, String> files) {
    return Parallel.deep(
        () ->
            Fixer.all(
                Analyses.check(files, RULES), FixRequest.everything(false), FixApprover.NONE));
  }
}
