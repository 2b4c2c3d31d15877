package dev.elmfix.engine.check;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Renaming;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.evaluation.Difference;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Holds each fix against the model of evaluation before anyone sees it. One that may change what
 * the program does gives way to its fallback, or becomes unsafe.
 */
final class FixScreening {
  private FixScreening() {}

  /**
   * The findings with their fixes screened.
   *
   * @param isOnlyStyle whether a finding says no more than that its fix would read better, and so
   *     is wrong where the code was written as it is for a reason
   */
  static List<Finding> apply(
      Codebase codebase, List<Finding> findings, Predicate<Finding> isOnlyStyle) {
    List<Fix> fixes = new ArrayList<>();
    for (Finding finding : findings) {
      finding.fix().filter(fix -> fix.isSafe() || isOnlyStyle.test(finding)).ifPresent(fixes::add);
    }
    IdentityHashMap<Fix, Difference> differences = differences(codebase, fixes);
    if (differences.isEmpty()) {
      return findings;
    }
    // Findings that share a fix must go on sharing it.
    IdentityHashMap<Fix, Fix> replacements = new IdentityHashMap<>();
    List<Fix> fallbacks = new ArrayList<>();
    differences.keySet().forEach(fix -> fix.fallback().ifPresent(fallbacks::add));
    IdentityHashMap<Fix, Difference> ofFallbacks = differences(codebase, fallbacks);
    differences.forEach(
        (fix, difference) ->
            replacements.put(
                fix,
                fix.fallback()
                    .filter(fallback -> !ofFallbacks.containsKey(fallback))
                    .orElseGet(() -> fix.isSafe() ? fix.unsafe(difference.reason()) : fix)));
    List<Finding> screened = new ArrayList<>();
    for (Finding finding : findings) {
      Fix fix = finding.fix().orElse(null);
      Difference difference = differences.get(fix);
      if (fix == null || difference == null) {
        screened.add(finding);
      } else if (!fix.isCondition() && !(difference.isIntended() && isOnlyStyle.test(finding))) {
        screened.add(finding.withFix(Optional.ofNullable(replacements.get(fix))));
      }
    }
    return screened;
  }

  private static IdentityHashMap<Fix, Difference> differences(Codebase codebase, List<Fix> fixes) {
    Map<String, DefinitionScreen> screens = new LinkedHashMap<>();
    Set<Fix> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Fix fix : fixes) {
      if (seen.add(fix) && !changesAlias(codebase, fix)) {
        fix.edits().forEach(edit -> assign(codebase, fix, edit, screens));
      }
    }
    IdentityHashMap<Fix, Difference> differences = new IdentityHashMap<>();
    Parallel.map(List.copyOf(screens.values()), DefinitionScreen::run)
        .forEach(found -> found.forEach(differences::putIfAbsent));
    return differences;
  }

  /**
   * A copy of a definition has the old imports, so it cannot follow a new alias. Nothing else
   * changes.
   */
  private static boolean changesAlias(Codebase codebase, Fix fix) {
    Edit first = fix.edits().isEmpty() ? null : fix.edits().get(0);
    return first != null
        && codebase
            .module(first.path())
            .filter(module -> Renaming.isOfImport(module, fix.edits()))
            .isPresent();
  }

  /** Edits to imports and types change no evaluation, nor does removing a whole definition. */
  private static void assign(
      Codebase codebase, Fix fix, Edit edit, Map<String, DefinitionScreen> screens) {
    ResolvedModule module = codebase.module(edit.path()).orElse(null);
    if (module != null
        && module.syntax().declarationAt(Math.max(0, edit.span().start() - 1)).orElse(null)
            instanceof Declaration.Value value
        && edit.span().start() > value.name().span().start()) {
      screens
          .computeIfAbsent(
              edit.path() + " " + value.span().start(),
              key -> new DefinitionScreen(codebase, module, value))
          .add(fix, edit);
    }
  }
}
