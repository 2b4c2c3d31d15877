package dev.elmfix.cli;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.Notice;
import dev.elmfix.report.ColouredDiff;
import dev.elmfix.report.FixSummary;
import dev.elmfix.report.Patches;
import dev.elmfix.report.Results;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.report.Style;
import dev.elmfix.report.TextReport;
import dev.elmfix.rules.unused.UnusedModules;
import dev.elmfix.session.CheckedPaths;
import dev.elmfix.session.ComparedTrees;
import dev.elmfix.session.DiskProtection;
import dev.elmfix.session.FixWriter;
import dev.elmfix.session.PathStyles;
import dev.elmfix.session.WorkArea;
import dev.elmfix.source.FileChange;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * One run of fixes, for {@code fix} and for {@code check --fix}.
 *
 * @param commit whether each rule's fixes become a commit
 */
record FixRun(
    Terminal terminal,
    AnalysisOptions options,
    Output output,
    Mode mode,
    boolean unsafe,
    boolean commit) {

  /** What becomes of the fixes. */
  enum Mode {
    APPLY,
    ASK_FOR_EACH,
    ASK_ONCE,
    PRINT_PATCH
  }

  /** Declines the first fix and all after it, which leaves every finding to be reported. */
  private static final class Refuser implements FixApprover {
    @Override
    public Answer ask(Finding finding, Supplier<List<FileChange>> changes) {
      return Answer.QUIT;
    }
  }

  /** Fixes every finding, and gives the exit status. */
  int fixAll(WorkArea area, boolean allowEmpty) {
    Analysis analysis =
        Progress.during(terminal, "Reading", () -> area.check(options.engine(terminal, area)));
    if (!allowEmpty) {
      new CheckedPaths(area, analysis, false).requireAny(area.shownPaths(terminal));
    }
    return fix(
        area, analysis, false, (request, approver) -> Fixer.all(analysis, request, approver));
  }

  /** Fixes what is new since the base, and gives the exit status. */
  int fixIntroduced(ComparedTrees trees, boolean allowEmpty) {
    Review review =
        Progress.during(
            terminal, "Reading", () -> trees.review(options.engine(terminal, trees.area)));
    if (!allowEmpty) {
      trees.requireCoverage(terminal, review);
    }
    return fix(
        trees.area,
        review.head(),
        true,
        (request, approver) -> Fixer.introduced(review, request, approver));
  }

  private int fix(
      WorkArea area,
      Analysis start,
      boolean compares,
      BiFunction<FixRequest, FixApprover, FixPlan> planner) {
    DiskProtection protection =
        new DiskProtection(
            area, terminal.environment(), commit, unsafe || options.names(UnusedModules.NAME));
    FixRequest request = new FixRequest(unsafe, rule -> true, area::reportsOn, protection);
    ShownPaths shown = area.shownPaths(terminal);
    Supplier<FixPlan> everything =
        () -> Progress.during(terminal, "Fixing", () -> planner.apply(request, FixApprover.NONE));
    if (mode == Mode.PRINT_PATCH) {
      FixPlan plan = everything.get();
      terminal.tell(notices(area, start, plan, compares), shown);
      terminal.print(Patches.of(area.forPatch(plan.changes())));
      return output.status(!plan.changes().isEmpty() || !plan.remaining().isEmpty(), left(plan));
    }
    try (FixWriter disk = new FixWriter(terminal, area, protection, commit)) {
      FixPlan plan;
      if (mode == Mode.ASK_FOR_EACH) {
        if (commit) {
          disk.checkClean(everything.get().changes());
        }
        plan =
            planner.apply(
                request,
                new InteractiveApprover(terminal, screen(), start.codebase(), shown, disk));
      } else {
        plan = everything.get();
        if (mode == Mode.ASK_ONCE && !isConfirmed(plan, shown)) {
          plan = planner.apply(request, new Refuser());
        }
        disk.apply(plan);
      }
      return report(area, plan, notices(area, start, plan, compares), disk);
    }
  }

  /** Where diffs are shown, so that they stay out of a report for scripts. */
  private PrintStream screen() {
    return output.isText() ? terminal.out() : terminal.err();
  }

  private boolean isConfirmed(FixPlan plan, ShownPaths shown) {
    for (FileChange change : plan.changes()) {
      screen().print(ColouredDiff.of(change, shown.of(change.path()), terminal.style()));
    }
    screen().flush();
    terminal.checkOutput();
    return plan.changes().isEmpty()
        || new Prompt(terminal).ask("Apply these fixes?", List.of("yes", "no", "quit")) == 'y';
  }

  private List<Notice> notices(WorkArea area, Analysis start, FixPlan plan, boolean compares) {
    List<Notice> notices = new ArrayList<>(plan.result().notices());
    notices.addAll(new CheckedPaths(area, start, compares).notices());
    for (FixPlan.Unfixed unfixed : plan.remaining()) {
      Finding finding = unfixed.finding();
      if (isDropped(unfixed)) {
        notices.add(new Notice(finding.path(), finding.message() + ". " + unfixed.explanation()));
      }
    }
    return notices;
  }

  private static boolean isDropped(FixPlan.Unfixed unfixed) {
    return unfixed.reason() == FixPlan.Reason.DROPPED;
  }

  private static List<Finding> left(FixPlan plan) {
    List<Finding> left = new ArrayList<>();
    for (FixPlan.Unfixed unfixed : plan.remaining()) {
      left.add(isDropped(unfixed) ? unfixed.finding().withoutFix() : unfixed.finding());
    }
    return left;
  }

  private int report(WorkArea area, FixPlan plan, List<Notice> notices, FixWriter disk) {
    List<Finding> left = left(plan);
    PathStyles styles = PathStyles.of(terminal, area);
    ShownPaths shown = styles.fromWorkingDirectory();
    Results results = new Results(left, notices, plan.result().codebase(), shown, Optional.empty());
    if (!output.isText() || terminal.isQuiet()) {
      terminal.remark(FixSummary.of(plan, disk.commits(), shown, Style.PLAIN).stripTrailing());
      return output.print(terminal, results, styles, FixAdvice.NONE);
    }
    terminal.tell(notices, shown);
    TextReport remaining = new TextReport(results, terminal.style());
    String undo = new FixAdvice(List.of(), List.of("fix", "--undo")).commandLine(terminal);
    terminal.print(
        (mode == Mode.APPLY ? remaining.body() : remaining.list())
            + FixSummary.of(plan, disk.commits(), shown, terminal.style())
            + (disk.canBeUndone() && !commit ? "To take this back: " + undo + "\n" : "")
            + (left.isEmpty() ? "" : "\nWhat remains is " + remaining.summary("")));
    return output.status(!left.isEmpty(), left);
  }
}
