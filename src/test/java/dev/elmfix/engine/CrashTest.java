package dev.elmfix.engine;

import static dev.elmfix.testing.Analyses.engine;
import static dev.elmfix.testing.Analyses.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.ChangeRule;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.session.WorkArea;
import dev.elmfix.source.FolderTree;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A rule that throws. */
class CrashTest {
  private static final String WITH_FINDING = "bad = 1";
  private static final String WITH_CRASH =
      """
      import Set
      bad = 2
      boom = 1
      """;

  /** Reports a declaration called {@code bad}, and crashes on one called {@code boom}. */
  abstract static class Fragile {
    public String name() {
      return "Fragile";
    }

    public Description description() {
      return new Description(name(), "", "", "", "", "");
    }

    public void check(ResolvedModule module, Findings findings) {
      for (Declaration declaration : module.syntax().declarations()) {
        if (declaration.name().text().equals("boom")) {
          throw new IllegalStateException("no such case");
        } else if (declaration.name().text().equals("bad")) {
          findings.add(module, declaration.name(), "Bad");
        }
      }
    }
  }

  static final class PerModule extends Fragile implements ModuleRule {}

  static final class WholeProject extends Fragile implements ProjectRule {
    @Override
    public void check(Codebase codebase, Findings findings) {
      codebase.editableModules().forEach(module -> check(module, findings));
    }
  }

  static final class Comparing extends Fragile implements ChangeRule {
    @Override
    public void check(Change change, Findings findings) {
      throw new StackOverflowError();
    }
  }

  static List<Rule> rules() {
    return List.of(new PerModule(), new WholeProject());
  }

  private static Analysis check(Rule rule, String code, String... others) {
    String[] names =
        others.length == 0 ? new String[] {"Fragile"} : new String[] {"Fragile", others[0]};
    return engine(names).check(Trees.of(Trees.project(code)), List.of(rule));
  }

  private static Review review(Rule rule, String base, String head) {
    return engine().review(Trees.of(Trees.project(base)), check(rule, head));
  }

  @Test
  void namesTheRuleAndTheFileWhileTheRestGoesOn() {
    String other =
        """
        module Main exposing (main, bad)
        main = 1
        bad = 1
        """;
    List<Finding> findings =
        check(new PerModule(), WITH_CRASH + other, "NoUnused.Variables").findings();
    assertThat(rows(findings))
        .containsExactly(
            "RuleCrash src/Api.elm:1",
            "NoUnused.Variables src/Api.elm:3",
            "Fragile src/Main.elm:3");
    assertThat(findings.get(0).message()).isEqualTo("The rule `Fragile` crashed on `src/Api.elm`");
    assertThat(findings.get(0).details().get(1)).contains("IllegalStateException: no such case");
  }

  @Test
  void aProjectRulesCrashCountsForAnyFileThatIsNamed() {
    List<Finding> findings = check(new WholeProject(), WITH_CRASH).findings();
    assertThat(rows(findings)).containsExactly("RuleCrash elm.json:1");
    WorkArea oneFile =
        new WorkArea(new FolderTree(Path.of("")), "", List.of("src/Api.elm"), false, false);
    assertThat(findings).allMatch(oneFile::reportsOn);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void inTheBaseMakesNothingNew(Rule rule) {
    Review review = review(rule, WITH_CRASH, WITH_FINDING);
    assertThat(review.findings()).singleElement().matches(Finding::isCrash);
    assertThat(review.findings().get(0).message()).endsWith("as it was before the change");
    assertThat(review.withheldFingerprints()).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void inTheHeadFixesNothing(Rule rule) {
    Review review = review(rule, WITH_FINDING, WITH_CRASH);
    assertThat(review.findings()).singleElement().matches(Finding::isCrash);
    assertThat(review.removed()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("rules")
  void onBothSidesStillFails(Rule rule) {
    assertThat(review(rule, WITH_CRASH, WITH_CRASH + "more = 3").findings())
        .singleElement()
        .matches(Finding::isCrash);
  }

  @Test
  void ofARuleThatOnlyAsksFailsToo() {
    assertThat(review(new Comparing(), WITH_FINDING, WITH_FINDING).findings())
        .singleElement()
        .matches(finding -> finding.isCrash() && !finding.isQuestion());
  }

  @ParameterizedTest
  @MethodSource("rules")
  void remainsAfterTheOtherRulesFixes(Rule rule) {
    FixPlan plan =
        Fixer.all(
            check(rule, WITH_CRASH, "NoUnused.Variables"),
            FixRequest.everything(false),
            FixApprover.NONE);
    assertThat(plan.changes()).hasSize(1);
    assertThat(plan.remaining()).singleElement().matches(left -> left.finding().isCrash());
  }
}
