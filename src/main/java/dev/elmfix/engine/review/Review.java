package dev.elmfix.engine.review;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.check.BrokenFiles;
import dev.elmfix.engine.check.Deletions;
import dev.elmfix.lint.ChangeRule;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Notice;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Digest;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a change caused. */
public final class Review {
  private static final int FINGERPRINT_BYTES = 8;

  public final Baseline baseline;
  private final Analysis head;
  private @Nullable Outcome outcome;
  private @Nullable Causes causes;

  private record Outcome(
      List<Finding> findings, Baseline.Delta delta, IdentityHashMap<Finding, Integer> ordinals) {}

  public Review(Baseline baseline, Analysis head) {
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
    for (Project project : abandonedProjects()) {
      notices.add(
          new Notice(
              project.elmJson().path(),
              "This change removes the project but keeps Elm files of it, which are no longer checked."));
    }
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

  /** What this review could not see. */
  public List<BlindSpot> blindSpots() {
    List<BlindSpot> spots = BlindSpot.in(head.workspace());
    for (Project project : abandonedProjects()) {
      spots.add(
          new BlindSpot(
              "file " + project.elmJson().path(), path -> head.workspace().module(path).isEmpty()));
    }
    return spots;
  }

  /** The fingerprints of the findings that are there, but may be old since the base hid them. */
  public Set<String> withheldFingerprints() {
    Set<String> fingerprints = new HashSet<>();
    outcome().delta().withheld().forEach(finding -> fingerprints.add(fingerprint(finding)));
    return fingerprints;
  }

  /** The projects whose elm.json is gone, while modules of theirs stay behind in no project. */
  private List<Project> abandonedProjects() {
    Workspace now = head.workspace();
    List<Project> abandoned = new ArrayList<>();
    for (Project project : base().workspace().projects()) {
      if (project.isInScope()
          && TreePaths.isWithin(project.elmJson().path(), now.scope())
          && now.tree().kind(project.elmJson().path()).isEmpty()
          && project.modules().stream()
              .filter(module -> !module.isReadOnly())
              .map(ElmModule::path)
              .anyMatch(path -> now.tree().kind(path).isPresent() && now.module(path).isEmpty())) {
        abandoned.add(project);
      }
    }
    return abandoned;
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
      Set<String> doubted = new HashSet<>();
      for (Finding found : findings()) {
        if (found.isQuestion() && head.checker.topicOf(found) == Rule.Topic.UNUSED_MODULES) {
          doubted.add(found.path());
        }
      }
      causes = new Causes(baseline, head.workspace(), doubted);
    }
    return causes.of(finding);
  }

  /** Whether the change added a file, rather than kept or renamed it. */
  public boolean isAdded(String headPath) {
    return base().workspace().tree().kind(renames().basePath(headPath)).isEmpty();
  }

  /** The entry points whose code or dependencies the change touches, or may touch. */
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
                  "It can only go together with older unused modules that import it: `/elm-fix all "
                      + finding.rule()
                      + "` on a pull request, or `elm-fix modules --delete`, removes them all."));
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
      findings.addAll(BrokenFiles.newlyBrokenElmJsons(base().workspace(), head));
      findings.addAll(LostImporters.questions(baseline, head));
      findings.sort(Finding.ORDER);
      Map<String, Integer> counts = new HashMap<>();
      IdentityHashMap<Finding, Integer> ordinals = new IdentityHashMap<>();
      List<Finding> numbered = new ArrayList<>(findings);
      numbered.addAll(delta.withheld());
      for (Finding finding : numbered) {
        ordinals.put(
            finding, counts.merge(finding.identityAt(finding.path()), 1, Integer::sum) - 1);
      }
      outcome = new Outcome(List.copyOf(findings), delta, ordinals);
    }
    return outcome;
  }
}
