package dev.elmfix.github;

import static java.util.stream.Collectors.joining;

import dev.elmfix.config.ExceptionWriter;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixCommit;
import dev.elmfix.github.comment.Command;
import dev.elmfix.github.comment.PatchText;
import dev.elmfix.github.comment.ReplyText;
import dev.elmfix.lint.Finding;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.Words;
import java.util.List;

/** The commit that makes exceptions for the findings of a thread. */
final class PlannedExceptions implements PlannedPush {
  private static final int MAX_LISTED = 40;

  private final Job job;
  private final Comparison comparison;
  private final Command.Ignore command;
  private final FindingsMarker thread;
  private final ExceptionWriter writer;
  private final List<Finding> findings;
  private final List<Finding> excepted;
  private final List<FileChange> changes;

  PlannedExceptions(Job job, Comparison comparison, Command.Ignore command, FindingsMarker thread) {
    this.job = job;
    this.comparison = comparison;
    this.command = command;
    this.thread = thread;
    Analysis head = comparison.review().head();
    writer = new ExceptionWriter(head.workspace().tree(), head.configuration());
    findings = thread.findingsIn(comparison.review());
    excepted = findings.stream().filter(writer::canExcept).toList();
    changes = writer.add(excepted, command.reason());
  }

  @Override
  public Comparison comparison() {
    return comparison;
  }

  @Override
  public List<Commit> commits() {
    if (changes.isEmpty()) {
      return List.of();
    }
    int count = (int) excepted.stream().map(writer::item).distinct().count();
    String rules = excepted.stream().map(Finding::rule).distinct().collect(joining(", "));
    String subject =
        job.inputs()
            .commitFormat()
            .subject(FixCommit.inert(rules), "make " + Words.count(count, "exception"), count);
    String body =
        excepted.stream()
            .limit(MAX_LISTED)
            .map(finding -> "- " + FixCommit.inert(finding.path() + ": " + finding.message()))
            .collect(joining("\n"));
    return List.of(new Commit(subject, body, changes));
  }

  @Override
  public PlannedPush at(Comparison other) {
    return new PlannedExceptions(job, other, command, thread);
  }

  @Override
  public ReplyText reply() {
    String items = excepted.stream().map(writer::item).distinct().collect(joining(", "));
    return new ReplyText(
        subjects(),
        new PatchText(
            changes, ReplyText.plain("Add `" + items + "` to `exceptions` in elm-fix.json.")),
        List.of(),
        findings.isEmpty()
            ? "I no longer find anything of this thread, so I changed nothing."
            : "Code that cannot be checked takes no exception, so I changed nothing. To leave the file out, add it to `ignore` in elm-fix.json.");
  }

  @Override
  public ReviewedCommit reviewAfter(String newHead) {
    return new ReviewedCommit(
        comparison, comparison.reviewWithSettings(changes), newHead, changes, List.of());
  }
}
