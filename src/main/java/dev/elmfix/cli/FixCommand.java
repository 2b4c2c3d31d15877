package dev.elmfix.cli;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.Notice;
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
import dev.elmfix.session.Undo;
import dev.elmfix.session.UndoStore;
import dev.elmfix.session.WorkArea;
import dev.elmfix.support.InputException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elm-fix fix}. */
@Command(
    description = "Apply fixes until nothing is left to fix.",
    footer = {
      "",
      "Examples:",
      "  elm-fix fix --interactive",
      "  elm-fix fix --base main --commit",
      "  elm-fix fix --undo"
    })
final class FixCommand implements Subcommand {
  @Parameters(paramLabel = "PATH", description = "A folder, or the files whose findings to fix.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--base",
      paramLabel = "X",
      description = "Fix only what is new since this folder or revision.")
  private @Nullable String base;

  @Option(names = "--commit", description = "Make one git commit per rule.")
  private boolean commit;

  @Option(
      names = {"-i", "--interactive"},
      description = "Show each fix and ask.")
  private boolean interactive;

  @Option(names = "--diff", description = "Print a patch for `git apply`, and change nothing.")
  private boolean diff;

  @Option(
      names = "--unsafe",
      description = "Also apply fixes that can change behaviour, or delete uncommitted work.")
  private boolean unsafe;

  @Option(names = "--undo", description = "Put back what the last fix here changed or deleted.")
  private boolean undo;

  @Mixin private AnalysisOptions options = new AnalysisOptions();
  @Mixin private Output output = new Output();

  @Override
  public int run(Terminal terminal) {
    if (undo) {
      return undo(terminal);
    }
    if (diff && (commit || interactive)) {
      throw new InputException(
          "--diff changes nothing, so it cannot go with --commit or --interactive.");
    }
    if (base == null) {
      WorkArea area = WorkArea.find(terminal, paths);
      Analysis analysis =
          Progress.during(terminal, "Reading", () -> area.check(options.engine(terminal, area)));
      new CheckedPaths(area, analysis, false).requireAny(area.shownPaths(terminal));
      return fix(
          terminal, area, analysis, (request, approver) -> Fixer.all(analysis, request, approver));
    }
    try (ComparedTrees trees = new ComparedTrees(terminal, paths, base, Optional.empty())) {
      Review review =
          Progress.during(
              terminal, "Reading", () -> trees.review(options.engine(terminal, trees.area)));
      trees.requireCoverage(terminal, review);
      return fix(
          terminal,
          trees.area,
          review.head(),
          (request, approver) -> Fixer.introduced(review, request, approver));
    }
  }

  private int undo(Terminal terminal) {
    if (base != null
        || commit
        || interactive
        || diff
        || unsafe
        || !options.arguments().isEmpty()
        || output.format != Output.Format.TEXT) {
      throw new InputException("--undo takes a folder, and no other flags.");
    }
    Path here = terminal.realDirectory();
    Undo done =
        Undo.ofLastFix(
            new UndoStore(terminal.environment()),
            WorkArea.find(terminal, paths).folder(),
            paths.isEmpty() ? Optional.of(here) : Optional.empty());
    ShownPaths shown = ShownPaths.from(PathStyles.whole(here));
    for (Path file : done.restored()) {
      terminal.printLine("Restored " + shown.of(PathStyles.whole(file)));
    }
    for (Undo.Refusal refusal : done.refused()) {
      terminal.tell(
          "Not restored: %s %s. Its old content is in %s"
              .formatted(
                  shown.of(PathStyles.whole(refusal.file())), refusal.reason(), refusal.copy()));
    }
    if (done.restored().isEmpty() && done.refused().isEmpty()) {
      terminal.print("The files are already as they were before the last fix.\n");
    } else if (done.hadCommits() && !done.restored().isEmpty()) {
      terminal.tell("The commits of that fix stay, so git shows these files as changed.");
    }
    return done.refused().isEmpty() ? NOTHING_TO_REPORT : FINDINGS;
  }

  private int fix(
      Terminal terminal,
      WorkArea area,
      Analysis start,
      BiFunction<FixRequest, FixApprover, FixPlan> planner) {
    DiskProtection protection =
        new DiskProtection(
            area, terminal.environment(), commit, unsafe || options.names(UnusedModules.NAME));
    FixRequest request = new FixRequest(unsafe, rule -> true, area::reportsOn, protection);
    ShownPaths shown = area.shownPaths(terminal);
    Supplier<FixPlan> everything =
        () -> Progress.during(terminal, "Fixing", () -> planner.apply(request, FixApprover.NONE));
    if (diff) {
      FixPlan plan = everything.get();
      terminal.tell(notices(area, start, plan), shown);
      terminal.print(Patches.of(area.forPatch(plan.changes())));
      return plan.changes().isEmpty() && plan.remaining().isEmpty() ? NOTHING_TO_REPORT : FINDINGS;
    }
    try (FixWriter disk = new FixWriter(terminal, area, protection, commit)) {
      FixPlan plan;
      if (interactive) {
        if (commit) {
          disk.checkClean(everything.get().changes());
        }
        PrintStream screen = output.format == Output.Format.TEXT ? terminal.out() : terminal.err();
        plan =
            planner.apply(
                request, new InteractiveApprover(terminal, screen, start.codebase(), shown, disk));
      } else {
        plan = everything.get();
        disk.apply(plan);
      }
      return report(terminal, area, plan, notices(area, start, plan), disk);
    }
  }

  private List<Notice> notices(WorkArea area, Analysis start, FixPlan plan) {
    List<Notice> notices = new ArrayList<>(plan.result().notices());
    notices.addAll(new CheckedPaths(area, start, base != null).notices());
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

  private int report(
      Terminal terminal, WorkArea area, FixPlan plan, List<Notice> notices, FixWriter disk) {
    List<Finding> left = new ArrayList<>();
    for (FixPlan.Unfixed unfixed : plan.remaining()) {
      left.add(isDropped(unfixed) ? unfixed.finding().withoutFix() : unfixed.finding());
    }
    PathStyles styles = PathStyles.of(terminal, area);
    ShownPaths shown = styles.fromWorkingDirectory();
    Results results = new Results(left, notices, plan.result().codebase(), shown, Optional.empty());
    if (output.format != Output.Format.TEXT) {
      terminal.err().print(FixSummary.of(plan, disk.commits(), shown, Style.PLAIN));
      return output.print(terminal, results, styles, List.of());
    }
    terminal.tell(notices, shown);
    TextReport remaining = new TextReport(results, terminal.style());
    terminal.print(
        (interactive ? remaining.list() : remaining.body())
            + FixSummary.of(plan, disk.commits(), shown, terminal.style())
            + (disk.canBeUndone() && !commit ? "To take this back: elm-fix fix --undo\n" : "")
            + (left.isEmpty() ? "" : "\nWhat remains is " + remaining.summary("")));
    return left.isEmpty() ? NOTHING_TO_REPORT : FINDINGS;
  }

  @Override
  public void reportFailure(Terminal terminal, String message) {
    output.printFailure(terminal, message);
  }
}
