package dev.elmfix.cli;

import dev.elmfix.engine.Analysis;
import dev.elmfix.engine.FixPlan;
import dev.elmfix.engine.FixRequest;
import dev.elmfix.engine.Fixer;
import dev.elmfix.engine.Review;
import dev.elmfix.engine.Supervisor;
import dev.elmfix.project.Notice;
import dev.elmfix.report.FixSummary;
import dev.elmfix.report.Patches;
import dev.elmfix.report.Results;
import dev.elmfix.report.Style;
import dev.elmfix.report.TextReport;
import dev.elmfix.rule.Finding;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elm-fix fix}. */
@Command(
    description = "Apply fixes until nothing is left to fix.",
    footer = {"", "Examples:", "  elm-fix fix --interactive", "  elm-fix fix --base main --commit"})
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

  @Option(names = "--unsafe", description = "Also apply fixes that can change behaviour.")
  private boolean unsafe;

  @Mixin private AnalysisOptions options = new AnalysisOptions();
  @Mixin private Output output = new Output();

  @Override
  public int run(Terminal terminal) {
    if (diff && (commit || interactive)) {
      throw new InputException(
          "--diff changes nothing, so it cannot go with --commit or --interactive.");
    }
    if (base == null) {
      Site site = Site.find(terminal, paths);
      Analysis analysis =
          Progress.during(
              terminal, "Reading", () -> options.engine(terminal, site.scope()).check(site.tree()));
      site.requireProject(analysis.workspace());
      return fix(
          terminal, site, analysis, supervisor -> Fixer.all(analysis, request(site), supervisor));
    }
    try (Sides sides = new Sides(terminal, paths, base, Optional.empty())) {
      Review review =
          Progress.during(
              terminal, "Reading", () -> sides.review(options.engine(terminal, sides.scope)));
      return fix(
          terminal,
          sides.site,
          review.head(),
          supervisor -> Fixer.introduced(review, request(sides.site), supervisor));
    }
  }

  private FixRequest request(Site site) {
    return new FixRequest(unsafe, rule -> true, site::reportsOn);
  }

  private int fix(
      Terminal terminal, Site site, Analysis start, Function<Supervisor, FixPlan> planner) {
    Supplier<FixPlan> everything =
        () -> Progress.during(terminal, "Fixing", () -> planner.apply(Supervisor.NONE));
    if (diff) {
      FixPlan plan = everything.get();
      terminal.tell(plan.result().notices(), site.scope());
      terminal.print(Patches.of(asApplied(site, plan.changes())));
      return plan.changes().isEmpty() && plan.remaining().isEmpty() ? NOTHING_TO_REPORT : FINDINGS;
    }
    try (WorkingTree disk = new WorkingTree(terminal, site, commit)) {
      FixPlan plan;
      if (interactive) {
        if (commit) {
          disk.checkClean(everything.get().changes());
        }
        PrintStream screen = output.format == Output.Format.TEXT ? terminal.out() : terminal.err();
        plan = planner.apply(new Interview(terminal, screen, start.codebase(), disk));
      } else {
        plan = everything.get();
        disk.apply(plan);
      }
      return report(terminal, site, plan, disk.commits());
    }
  }

  /** In a repository, git reads a patch's paths from its root; elsewhere, from where it is run. */
  private static List<FileChange> asApplied(Site site, List<FileChange> changes) {
    return site.isRepository()
            || !changes.stream().allMatch(change -> TreePaths.isWithin(change.path(), site.scope()))
        ? changes
        : changes.stream()
            .map(
                change ->
                    new FileChange(
                        TreePaths.relative(site.scope(), change.path()),
                        change.before(),
                        change.after()))
            .toList();
  }

  private int report(Terminal terminal, Site site, FixPlan plan, List<String> hashes) {
    List<Finding> left = new ArrayList<>();
    List<Notice> notices = new ArrayList<>(plan.result().notices());
    for (FixPlan.Unfixed unfixed : plan.remaining()) {
      Finding finding = unfixed.finding();
      boolean isDropped = unfixed.reason() == FixPlan.Reason.DROPPED;
      left.add(isDropped ? finding.withoutFix() : finding);
      if (isDropped) {
        notices.add(new Notice(finding.path(), finding.message() + ". " + unfixed.explanation()));
      }
    }
    Results results =
        new Results(left, notices, plan.result().codebase(), site.scope(), Optional.empty());
    if (output.format != Output.Format.TEXT) {
      terminal.err().print(FixSummary.of(plan, hashes, site.scope(), Style.PLAIN));
      return output.print(terminal, results, List.of());
    }
    terminal.tell(notices, site.scope());
    TextReport remaining = new TextReport(results, terminal.style());
    terminal.print(
        (interactive ? remaining.list() : remaining.body())
            + FixSummary.of(plan, hashes, site.scope(), terminal.style())
            + (left.isEmpty() ? "" : "\nWhat remains is " + remaining.summary("")));
    return left.isEmpty() ? NOTHING_TO_REPORT : FINDINGS;
  }

  @Override
  public void reportFailure(Terminal terminal, String message) {
    output.printFailure(terminal, message);
  }
}
