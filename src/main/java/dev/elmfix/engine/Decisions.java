package dev.elmfix.engine;

import dev.elmfix.rule.Finding;
import dev.elmfix.source.FileChange;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What the supervisor said, so that nothing is asked twice. Keys name findings across rounds. */
final class Decisions {
  private final Supervisor supervisor;
  private final Set<String> approvedRules = new HashSet<>();
  private final Set<String> skippedRules = new HashSet<>();
  private final Set<String> approved = new HashSet<>();
  private final Set<String> declined = new HashSet<>();
  private boolean quit;

  Decisions(Supervisor supervisor) {
    this.supervisor = supervisor;
  }

  boolean isApproved(String key, Finding finding) {
    return !isDeclined(key, finding)
        && (approvedRules.contains(finding.rule()) || approved.contains(key));
  }

  boolean isDeclined(String key, Finding finding) {
    return quit
        || declined.contains(key)
        || (skippedRules.contains(finding.rule()) && !approved.contains(key));
  }

  void ask(String key, Finding finding, Supplier<List<FileChange>> changes) {
    switch (supervisor.ask(finding, changes)) {
      case YES -> approved.add(key);
      case NO -> declined.add(key);
      case ALL_OF_RULE -> approvedRules.add(finding.rule());
      case SKIP_RULE -> skippedRules.add(finding.rule());
      case QUIT -> quit = true;
    }
  }

  /** A twin of a fixed finding takes over its key, but not its approval. */
  void forget(String key) {
    approved.remove(key);
  }
}
