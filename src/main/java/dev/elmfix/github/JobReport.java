package dev.elmfix.github;

import dev.elmfix.engine.review.AffectedEntryPoint;
import dev.elmfix.engine.review.Review;
import dev.elmfix.github.comment.PatchText;
import dev.elmfix.github.comment.SummaryText;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.Gap;
import dev.elmfix.project.Notice;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.report.ApiReport;
import dev.elmfix.rules.unused.UnusedModules;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.JsonWriter;
import dev.elmfix.support.Words;
import dev.elmfix.types.api.ApiDiff;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** What a run tells the runner: its log, the job summary and the outputs. None needs a token. */
final class JobReport {
  /**
   * The runner drops a summary over 1 MiB. A character takes up to three bytes, and a patch may
   * follow.
   */
  private static final int SUMMARY_CHARS = 240_000;

  private static final int MAX_LOGGED = 1_000;

  private static final String HOW_TO_SUPPLY =
      " To supply the missing code, put it in the workspace in an earlier step of this job, at its path in the repository: check out with `submodules: true`, or download the generated files as an artifact.";

  private final Job job;
  private final Map<String, Object> outputs = new TreeMap<>();

  JobReport(Job job) {
    this.job = job;
    for (String count : List.of("new-findings", "removed-findings", "questions")) {
      outputs.put(count, 0);
    }
    for (String list : List.of("unused-modules", "commits", "entry-points", "api")) {
      outputs.put(list, List.of());
    }
  }

  /** Records a review, and returns the exit status that it calls for. */
  int show(ReviewedCommit reviewed) {
    Review review = reviewed.review();
    List<Finding> findings = review.findings();
    for (Finding finding : findings.subList(0, Math.min(findings.size(), MAX_LOGGED))) {
      job.log()
          .info(
              finding.path()
                  + ":"
                  + finding.place().line()
                  + ": "
                  + finding.rule()
                  + ": "
                  + finding.message());
    }
    logNotices(review);
    job.log()
        .info(Words.count(reviewed.failures(), "new finding") + " in " + reviewed.commit() + ".");
    List<ApiDiff> apis = ApiDiff.between(review.base().codebase(), review.head().codebase());
    String aboutApis = ApiReport.markdown(apis);
    job.runner()
        .addToJobSummary(
            new SummaryText(review, job.links(reviewed.commit()), job.inputs().path())
                .markdown(
                    SUMMARY_CHARS - aboutApis.length(),
                    reviewed.remarks(),
                    Optional.of(reviewed.comparison().terminalCommand(PlannedFixes.SAFE))));
    if (!apis.isEmpty()) {
      job.runner().addToJobSummary(aboutApis);
    }
    outputs.put("api", ApiReport.verdicts(apis));
    record(reviewed);
    boolean crashed = review.findings().stream().anyMatch(Finding::isCrash);
    return crashed || (job.inputs().fail() && reviewed.failures() > 0) ? 1 : 0;
  }

  /** Says that a change needs no review, and returns the exit status. */
  int showUntouched() {
    job.log().info("This change touches nothing that Elm code depends on.");
    job.runner().addToJobSummary(SummaryText.untouched(job.inputs().path()));
    return 0;
  }

  /** Code that went unseen is a warning, since a pull request without findings gets no comment. */
  private void logNotices(Review review) {
    Workspace head = review.head().workspace();
    List<Notice> aboutSettings = review.head().settingsNotices();
    Map<String, String> advice = new HashMap<>();
    for (Project project : head.projects()) {
      if (head.gap(project).filter(Gap::isMissingCode).isPresent()) {
        advice.put(project.elmJson().path(), HOW_TO_SUPPLY);
      }
    }
    for (Notice notice : review.notices()) {
      String text = notice.path() + ": " + notice.message();
      if (aboutSettings.contains(notice)) {
        job.log().info(text);
      } else {
        // A project's first notice is the one about its gap.
        job.log().warn(text + Objects.requireNonNullElse(advice.remove(notice.path()), ""));
      }
    }
  }

  /** Where no comment can be posted, annotates the code and adds the fixes to the job summary. */
  void showWithoutComments(ReviewedCommit reviewed) {
    reviewed.review().findings().stream()
        .limit(MAX_LOGGED)
        .forEach(finding -> job.log().annotate(finding, level(finding)));
    if (reviewed.pushed().isEmpty() && reviewed.failures() > 0) {
      addPatch(reviewed.comparison());
    }
  }

  private void addPatch(Comparison comparison) {
    try {
      PatchText patch =
          new PlannedFixes(job, comparison, PlannedFixes.SAFE, Optional.empty()).reply().patch();
      if (!patch.changes().isEmpty()) {
        job.runner().addToJobSummary("#### The safe fixes\n\n" + patch.withInstructions());
      }
    } catch (InputException e) {
      job.log().warn("Could not work out the fixes. " + e.getMessage());
    }
  }

  void pushed(List<String> commits) {
    outputs.put("commits", commits);
  }

  /** Every output is set on every run, so that {@code fromJSON} never meets an empty string. */
  void setOutputs() {
    Map<String, String> values = new TreeMap<>();
    outputs.forEach((name, value) -> values.put(name, JsonWriter.compact(value)));
    job.runner().setOutputs(values);
  }

  private String level(Finding finding) {
    return finding.isQuestion() ? "notice" : job.inputs().fail() ? "error" : "warning";
  }

  private void record(ReviewedCommit reviewed) {
    Review review = reviewed.review();
    List<String> unused = new ArrayList<>();
    for (Finding finding : review.findings()) {
      if (finding.rule().equals(UnusedModules.NAME) && !finding.isQuestion()) {
        unused.add(finding.path());
      }
    }
    List<Map<String, String>> entryPoints = new ArrayList<>();
    for (AffectedEntryPoint entry : review.affectedEntryPoints()) {
      entryPoints.add(
          Map.of(
              "project", entry.project().isEmpty() ? "." : entry.project(),
              "path", entry.path(),
              "file", TreePaths.relative(entry.project(), entry.path()),
              "module", entry.module(),
              "kind", entry.kind().name().toLowerCase(Locale.ROOT).replace('_', '-')));
    }
    outputs.put("new-findings", reviewed.failures());
    outputs.put("questions", review.findings().size() - reviewed.failures());
    outputs.put("removed-findings", review.removed().size());
    outputs.put("unused-modules", unused);
    outputs.put("entry-points", entryPoints);
  }
}
