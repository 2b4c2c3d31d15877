package dev.elmfix.engine.fix;

import static java.util.Objects.requireNonNull;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.check.Deletions;
import dev.elmfix.engine.review.Baseline;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fixes to a fixed point in memory, as at most one commit per rule. */
public final class Fixer {
  private final Optional<Baseline> baseline;
  private final FixRequest request;
  private final FixApprover approver;
  private final Decisions decisions;
  private final List<String> rules = new ArrayList<>();
  private final Convergence convergence = new Convergence();
  private final Map<String, Dropped> dropped = new HashMap<>();
  private final ChangeSum total = new ChangeSum();
  private ChangeSum pending = new ChangeSum();
  private List<FixCommit.Fixed> fixed = new ArrayList<>();
  private Analysis current;
  private int round;

  /** A fix that failed verification. It is tried again once other fixes have changed the code. */
  private record Dropped(String fault, boolean isOnlyUnsafe, int round) {}

  private Fixer(
      Analysis start, Optional<Baseline> baseline, FixRequest request, FixApprover approver) {
    this.baseline = baseline;
    this.request = request;
    this.approver = approver;
    current = start;
    decisions = new Decisions(approver, request.protection());
    rules.addAll(start.ruleNames());
    rules.removeIf(request.rules().negate());
  }

  /** Fixes old and new findings alike. */
  public static FixPlan all(Analysis analysis, FixRequest request, FixApprover approver) {
    return new Fixer(analysis, Optional.empty(), request, approver).plan();
  }

  /** Fixes what a change introduced, and what that uncovers. */
  public static FixPlan introduced(Review review, FixRequest request, FixApprover approver) {
    return new Fixer(review.head(), Optional.of(review.baseline), request, approver).plan();
  }

  private FixPlan plan() {
    List<FixCommit> commits = new ArrayList<>();
    List<String> committed = new ArrayList<>();
    for (Optional<String> rule = startCommit(committed);
        rule.isPresent();
        rule = startCommit(committed)) {
      committed.add(rule.get());
      settle(committed);
      FixCommit commit = new FixCommit(rule.get(), fixed, pending.sum());
      fixed = new ArrayList<>();
      pending = new ChangeSum();
      commits.add(commit);
      approver.completed(commit);
    }
    List<FixPlan.Unfixed> remaining = new ArrayList<>();
    requested(rules).forEach((key, finding) -> remaining.add(explain(key, finding)));
    return new FixPlan(commits, total.sum(), current, remaining);
  }

  /**
   * Applies what the fixes of some rules uncover for each other. A rule that found nothing waits
   * until the others are done, since every question after an edit costs time.
   */
  private void settle(List<String> names) {
    while (true) {
      List<String> busy = new ArrayList<>();
      for (String rule : names) {
        if (exhaust(rule)) {
          busy.add(rule);
        }
      }
      if (busy.isEmpty()) {
        return;
      } else if (busy.size() < names.size()) {
        settle(busy);
      }
    }
  }

  /** Does the work of the first rule that has some and has no commit yet. */
  private Optional<String> startCommit(List<String> committed) {
    for (String rule : rules) {
      if (!committed.contains(rule) && exhaust(rule)) {
        return Optional.of(rule);
      }
    }
    return Optional.empty();
  }

  /** Applies a rule's fixes until none is left, and says whether there were any. */
  private boolean exhaust(String rule) {
    int firstRound = round;
    while (true) {
      IdentityHashMap<Finding, String> keys = new IdentityHashMap<>();
      List<Finding> approved = new ArrayList<>();
      Finding undecided = null;
      for (Map.Entry<String, Finding> entry : requested(List.of(rule)).entrySet()) {
        Finding finding = entry.getValue();
        Dropped earlier = dropped.get(entry.getKey());
        if (isAllowed(finding)
            && lock(finding).isEmpty()
            && (earlier == null || earlier.round() < firstRound)) {
          keys.put(finding, entry.getKey());
          if (decisions.isApproved(entry.getKey(), finding)) {
            approved.add(finding);
          } else if (undecided == null && !decisions.isDeclined(entry.getKey(), finding)) {
            undecided = finding;
          }
        }
      }
      List<Finding> batch = compatible(approved);
      if (!batch.isEmpty()) {
        attempt(batch, keys);
      } else if (undecided != null) {
        ask(requireNonNull(keys.get(undecided)), undecided);
      } else {
        return round > firstRound;
      }
    }
  }

  private void ask(String key, Finding finding) {
    Fix fix = finding.fix().orElseThrow();
    if (!approver.equals(FixApprover.NONE) && fix.deletions().isEmpty()) {
      // Nobody is asked about a fix that would be dropped.
      FixAttempt attempt = FixAttempt.of(current, List.of(finding), request.unsafe());
      if (attempt.isSound()) {
        decisions.ask(key, finding, attempt::changes);
      } else if (fix.fallback().isPresent()) {
        ask(key, fallback(finding).orElseThrow());
      } else {
        drop(key, attempt.faults(), attempt.compiles());
      }
    } else {
      decisions.ask(key, finding, () -> Patcher.changes(current.codebase(), List.of(fix)));
    }
  }

  private List<Finding> compatible(List<Finding> findings) {
    Batch batch = new Batch();
    List<Finding> chosen = new ArrayList<>();
    for (Finding finding : findings) {
      if (batch.offer(finding.fix().orElseThrow())) {
        chosen.add(finding);
      }
    }
    return Deletions.unblocked(current.workspace(), chosen);
  }

  /** Narrows a batch until it is sound, or down to one fix that is then dropped. */
  private void attempt(List<Finding> batch, IdentityHashMap<Finding, String> keys) {
    FixAttempt attempt = FixAttempt.of(current, batch, request.unsafe());
    Map<String, String> faults =
        attempt.isSound() ? convergence.faults(attempt.changes()) : attempt.faults();
    if (faults.isEmpty()) {
      accept(batch, attempt);
      batch.forEach(finding -> decisions.forget(requireNonNull(keys.get(finding))));
      return;
    }
    List<Finding> innocent = new ArrayList<>(batch);
    innocent.removeIf(
        finding -> !Collections.disjoint(faults.keySet(), finding.fix().orElseThrow().paths()));
    int half = batch.size() / 2;
    for (List<Finding> part :
        List.of(innocent, batch.subList(0, half), batch.subList(half, batch.size()))) {
      List<Finding> smaller = Deletions.unblocked(current.workspace(), part);
      if (!smaller.isEmpty() && smaller.size() < batch.size()) {
        attempt(smaller, keys);
        return;
      }
    }
    Optional<Finding> fallback = batch.size() == 1 ? fallback(batch.get(0)) : Optional.empty();
    if (fallback.isPresent()) {
      keys.put(fallback.get(), requireNonNull(keys.get(batch.get(0))));
      attempt(List.of(fallback.get()), keys);
      return;
    }
    boolean isOnlyUnsafe = attempt.compiles() && !attempt.isSound();
    batch.forEach(finding -> drop(requireNonNull(keys.get(finding)), faults, isOnlyUnsafe));
  }

  private static Optional<Finding> fallback(Finding finding) {
    return finding.fix().flatMap(Fix::fallback).map(fix -> finding.withFix(Optional.of(fix)));
  }

  private void drop(String key, Map<String, String> faults, boolean isOnlyUnsafe) {
    dropped.put(key, new Dropped(faults.values().iterator().next(), isOnlyUnsafe, round));
  }

  private void accept(List<Finding> batch, FixAttempt attempt) {
    convergence.record(batch.get(0).rule(), attempt.changes());
    for (Finding finding : batch) {
      fixed.add(new FixCommit.Fixed(finding.rule(), finding.path(), finding.message()));
    }
    pending.add(attempt.changes());
    total.add(attempt.changes());
    current = attempt.result();
    round++;
    approver.applied(attempt.changes());
  }

  /** The requested findings of some rules, each under a key that outlasts edits elsewhere. */
  private Map<String, Finding> requested(List<String> names) {
    Map<String, Finding> byKey = new LinkedHashMap<>();
    Map<String, Integer> twins = new HashMap<>();
    for (Finding finding :
        baseline.isPresent()
            ? baseline.get().compare(current, names).added()
            : current.findings(names)) {
      if (request.wanted().test(finding)) {
        String identity = finding.identityAt(finding.path());
        byKey.put(identity + '\0' + twins.merge(identity, 1, Integer::sum), finding);
      }
    }
    return byKey;
  }

  private boolean isAllowed(Finding finding) {
    return finding.fix().isPresent() && (request.unsafe() || finding.fix().get().isSafe());
  }

  /** One locked file holds back the whole fix, since half of it would not compile. */
  private Optional<String> lock(Finding finding) {
    return Protection.explain(finding.fix().orElseThrow().paths(), request.protection()::whyLocked);
  }

  private FixPlan.Unfixed explain(String key, Finding finding) {
    if (finding.fix().isEmpty()) {
      return new FixPlan.Unfixed(finding, FixPlan.Reason.NO_FIX, "");
    }
    Fix fix = finding.fix().get();
    if (!isAllowed(finding)) {
      return new FixPlan.Unfixed(finding, FixPlan.Reason.UNSAFE, fix.hazard().orElse(""));
    }
    Dropped failed = dropped.get(key);
    if (failed != null && failed.isOnlyUnsafe()) {
      Finding unsafe = finding.withFix(Optional.of(fix.unsafe(failed.fault())));
      return new FixPlan.Unfixed(unsafe, FixPlan.Reason.UNSAFE, failed.fault());
    }
    Optional<String> spared = lock(finding);
    if (spared.isEmpty() && !decisions.isApproved(key, finding)) {
      spared =
          decisions
              .loss(finding)
              .map(loss -> loss + " To delete it anyway, pass `--rules " + finding.rule() + "`.");
    }
    if (spared.isPresent()) {
      return new FixPlan.Unfixed(
          finding, FixPlan.Reason.DROPPED, "The fix was not applied: " + spared.get());
    }
    Optional<String> fault =
        Optional.ofNullable(failed)
            .map(Dropped::fault)
            .or(() -> Deletions.blocker(current.workspace(), fix));
    return fault.isEmpty() || decisions.isDeclined(key, finding)
        ? new FixPlan.Unfixed(finding, FixPlan.Reason.DECLINED, "")
        : new FixPlan.Unfixed(
            finding, FixPlan.Reason.DROPPED, "The fix was not applied: " + fault.get() + ".");
  }
}
