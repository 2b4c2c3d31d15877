package dev.elmfix.engine.fix;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.source.FileChange;
import dev.elmfix.types.errors.Retyping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Some fixes applied in memory and verified.
 *
 * @param faults for each file that stands in their way, why
 * @param compiles whether the faults only make the fixes unsafe. They are then whole sentences, and
 *     otherwise complete "The fix was not applied: …"
 */
public record FixAttempt(
    List<FileChange> changes, Analysis result, Map<String, String> faults, boolean compiles) {
  /**
   * What the fixes of some findings do when applied together and nothing else is. Empty if one has
   * no fix, if their edits touch, or if the result would not compile or is less safe than they say.
   */
  public static Optional<List<FileChange>> preview(Analysis analysis, List<Finding> findings) {
    Batch batch = new Batch();
    for (Finding finding : findings) {
      if (finding.fix().isEmpty() || !batch.offer(finding.fix().get())) {
        return Optional.empty();
      }
    }
    FixAttempt attempt = of(analysis, findings, hasUnsafe(findings));
    return attempt.isSound() ? Optional.of(attempt.changes()) : Optional.empty();
  }

  /**
   * Like {@link #preview}, but fixes whose edits touch are applied one after the other, as when
   * several names of one import are unused. Empty unless all of them end up fixed.
   */
  public static Optional<List<FileChange>> previewMerged(
      Analysis analysis, List<Finding> findings) {
    Optional<List<FileChange>> atOnce = preview(analysis, findings);
    if (atOnce.isPresent() || findings.size() == 1) {
      return atOnce;
    }
    Set<String> identities = new HashSet<>();
    Set<String> rules = new HashSet<>();
    for (Finding finding : findings) {
      identities.add(finding.identityAt(finding.path()));
      rules.add(finding.rule());
    }
    Predicate<Finding> isWanted =
        finding -> identities.contains(finding.identityAt(finding.path()));
    if (analysis.findings(List.copyOf(rules)).stream().filter(isWanted).count()
        != findings.size()) {
      // An identical finding elsewhere in the declaration would be fixed too.
      return Optional.empty();
    }
    FixPlan plan =
        Fixer.all(
            analysis,
            new FixRequest(hasUnsafe(findings), rules::contains, isWanted),
            FixApprover.NONE);
    return plan.remaining().isEmpty() ? Optional.of(plan.changes()) : Optional.empty();
  }

  private static boolean hasUnsafe(List<Finding> findings) {
    return findings.stream().anyMatch(one -> one.fix().filter(fix -> !fix.isSafe()).isPresent());
  }

  static FixAttempt of(Analysis analysis, List<Finding> findings, boolean mayBeUnsafe) {
    List<Fix> fixes = new ArrayList<>();
    Set<Fix> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Finding finding : findings) {
      Fix fix = finding.fix().orElseThrow();
      if (!seen.add(fix)) {
        continue;
      }
      if (fix.overlapsItself()) {
        return new FixAttempt(
            List.of(), analysis, Map.of(finding.path(), "its edits overlap"), false);
      }
      fixes.add(fix);
    }
    List<FileChange> changes = new ArrayList<>(Patcher.changes(analysis.codebase(), fixes));
    changes.removeIf(change -> change.before().equals(change.after()));
    if (changes.isEmpty()) {
      return new FixAttempt(
          changes, analysis, Map.of(findings.get(0).path(), "it changes nothing"), false);
    }
    Analysis result = analysis.after(changes);
    Codebase before = analysis.codebase();
    Map<String, String> disturbed = DraftCheck.faults(before, result.codebase());
    if (!disturbed.isEmpty()) {
      return new FixAttempt(changes, result, disturbed, false);
    }
    Retyping retyping = new Retyping(before, result.codebase());
    Map<String, String> faults = Verifier.faults(before, result.codebase(), retyping);
    return faults.isEmpty() && !mayBeUnsafe
        ? new FixAttempt(
            changes,
            result,
            Hazards.find(before, result.codebase(), retyping, fixes.get(0).removesLogs()),
            true)
        : new FixAttempt(changes, result, faults, faults.isEmpty());
  }

  boolean isSound() {
    return faults.isEmpty();
  }
}
