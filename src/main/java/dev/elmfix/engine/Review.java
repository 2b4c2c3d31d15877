package dev.elmfix.engine;

import dev.elmfix.project.Notice;
import dev.elmfix.rule.ChangeRule;
import dev.elmfix.rule.Finding;
import dev.elmfix.rule.Place;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.Digest;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a change caused. */
public final class Review {
  private static final int FINGERPRINT_BYTES = 8;

  final Baseline baseline;
  private final Analysis head;
  private @Nullable Outcome outcome;
  private @Nullable Causes causes;

  private record Outcome(
      List<Finding> findings, Baseline.Delta delta, IdentityHashMap<Finding, Integer> ordinals) {}

  Review(Baseline baseline, Analysis head) {
    this.baseline = baseline;
    this.head = head;
  }

  /** The review of the same change once some files of the head are changed too. */
  public Review after(List<FileChange> changes) {
    return new Review(baseline, head.after(changes));
  }

  public Analysis base() {
    return baseline.base;
  }

  public Analysis head() {
    return head;
  }

  private Renames renames() {
    return baseline.renames;
  }

  /** The new findings and the questions, by path and position. */
  public List<Finding> findings() {
    return outcome().findings();
  }

  /** The findings of the base that the head no longer has. */
  public List<Finding> removed() {
    return outcome().delta().removed();
  }

  /** What was withheld or skipped, and why. */
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>(head.notices());
    List<Finding> withheld = outcome().delta().withheld();
    if (!withheld.isEmpty()) {
      notices.add(
          new Notice(
              withheld.get(0).path(),
              "Withheld "
                  + Words.count(withheld.size(), "finding")
                  + " on unchanged lines, the first in this file: the base could not be checked there, so they may be old. `elm-fix check` shows them."));
    }
    return notices;
  }

  public GraphChange graphChange() {
    return GraphChange.between(base().workspace(), head.workspace(), renames());
  }

  /**
   * Sixteen hex digits that name one of {@link #findings} across pushes, rebases and renames of its
   * file. They are stored in comments, so the recipe must not change.
   */
  public String fingerprint(Finding finding) {
    String identity =
        finding.identityAt(renames().basePath(finding.path()))
            + '\0'
            + outcome().ordinals().getOrDefault(finding, 0);
    return Digest.of(identity, FINGERPRINT_BYTES);
  }

  /**
   * The removed line of the base that left something unused: the import that led to a module, or a
   * name's last use. Modules orphaned by one import share one place.
   */
  public synchronized Optional<Place> cause(Finding finding) {
    if (causes == null) {
      causes = new Causes(baseline, head.workspace());
    }
    return causes.of(finding);
  }

  /** Whether the change added a file, rather than kept or renamed it. */
  public boolean isAdded(String headPath) {
    return base().workspace().tree().kind(renames().basePath(headPath)).isEmpty();
  }

  /** The entry points whose code or dependencies the change touches. */
  public List<AffectedEntryPoint> affectedEntryPoints() {
    return AffectedEntryPoint.between(base().workspace(), head.workspace());
  }

  /** Fixing only what is new cannot delete a module that an older unused one imports. */
  private List<Finding> withoutBlockedDeletions(List<Finding> added) {
    List<Finding> fixable = new ArrayList<>(added);
    fixable.removeIf(finding -> finding.fix().isEmpty());
    Set<Finding> free = Collections.newSetFromMap(new IdentityHashMap<>());
    free.addAll(Deletions.unblocked(head.workspace(), fixable));
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : added) {
      findings.add(
          finding.fix().isEmpty() || free.contains(finding)
              ? finding
              : finding.withoutFix(
                  "It can only go together with older unused modules that import it: `/elm-fix all NoUnused.Modules` on a pull request, or `elm-fix modules --delete`, removes them all."));
    }
    return findings;
  }

  private synchronized Outcome outcome() {
    if (outcome == null) {
      Baseline.Delta delta = baseline.compare(head, head.ruleNames());
      List<Finding> findings = withoutBlockedDeletions(delta.added());
      findings.addAll(
          head.shown(
              head.checker.questions(
                  new ChangeRule.Change(base().codebase(), head.codebase(), renames()::basePath))));
      findings.sort(Finding.ORDER);
      Map<String, Integer> counts = new HashMap<>();
      IdentityHashMap<Finding, Integer> ordinals = new IdentityHashMap<>();
      for (Finding finding : findings) {
        ordinals.put(
            finding, counts.merge(finding.identityAt(finding.path()), 1, Integer::sum) - 1);
      }
      outcome = new Outcome(List.copyOf(findings), delta, ordinals);
    }
    return outcome;
  }
}
