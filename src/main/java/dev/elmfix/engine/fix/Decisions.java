package dev.elmfix.engine.fix;

import dev.elmfix.lint.Finding;
import dev.elmfix.source.FileChange;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What the approver said, so that nothing is asked twice. Keys name findings across rounds. */
final class Decisions {
  private final FixApprover approver;
  private final Protection protection;
  private final Set<String> approvedRules = new HashSet<>();
  private final Set<String> skippedRules = new HashSet<>();
  private final Set<String> approved = new HashSet<>();
  private final Set<String> declined = new HashSet<>();
  private boolean quit;

  Decisions(FixApprover approver, Protection protection) {
    this.protection = protection;
    this.approver = approver;
  }

  boolean isApproved(String key, Finding finding) {
    return !isDeclined(key, finding)
        && (approved.contains(key)
            || (approvedRules.contains(finding.rule()) && loss(finding).isEmpty()));
  }

  /** What a finding's fix would delete for good, as a sentence. */
  Optional<String> loss(Finding finding) {
    return Protection.explain(
        finding.fix().orElseThrow().deletions(), protection::whyIrreplaceable);
  }

  boolean isDeclined(String key, Finding finding) {
    return quit
        || declined.contains(key)
        || (skippedRules.contains(finding.rule()) && !approved.contains(key));
  }

  void ask(String key, Finding finding, Supplier<List<FileChange>> changes) {
    Optional<String> loss = loss(finding);
    FixApprover.Answer answer =
        loss.isPresent()
            ? approver.askDespite(loss.get(), finding, changes)
            : approver.ask(finding, changes);
    switch (answer) {
      case YES -> approved.add(key);
      case NO -> declined.add(key);
      case ALL_OF_RULE -> {
        approvedRules.add(finding.rule());
        if (loss.isPresent()) {
          approved.add(key);
        }
      }
      case SKIP_RULE -> skippedRules.add(finding.rule());
      case QUIT -> quit = true;
    }
  }

  /** Identical findings are numbered, so fixing the first renumbers the second. Ask again. */
  void forget(String key) {
    approved.remove(key);
  }
}
