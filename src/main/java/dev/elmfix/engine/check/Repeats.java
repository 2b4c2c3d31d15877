package dev.elmfix.engine.check;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Where two rules report the same code, leaves the finding to the rule that the other yields to.
 */
final class Repeats {
  private Repeats() {}

  static List<Finding> without(List<Finding> findings, Checker checker) {
    Map<String, Set<String>> superiors = new HashMap<>();
    boolean anyYields = false;
    for (Finding finding : findings) {
      if (!superiors.containsKey(finding.rule())) {
        Optional<Rule> rule = checker.rule(finding.rule());
        Set<String> others = rule.isPresent() ? rule.get().yieldsTo() : Set.of();
        superiors.put(finding.rule(), others);
        anyYields |= !others.isEmpty();
      }
    }
    if (!anyYields) {
      return findings;
    }
    Set<String> reported = new HashSet<>();
    findings.forEach(finding -> reported.add(key(finding.rule(), finding)));
    List<Finding> kept = new ArrayList<>(findings);
    kept.removeIf(
        finding ->
            superiors.getOrDefault(finding.rule(), Set.of()).stream()
                .anyMatch(other -> reported.contains(key(other, finding))));
    return kept;
  }

  private static String key(String rule, Finding finding) {
    return rule + '\0' + finding.path() + '\0' + finding.place().span().start();
  }
}
