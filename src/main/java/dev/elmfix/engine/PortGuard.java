package dev.elmfix.engine;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.LivePorts;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Characters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes a fix unsafe if it would cut a program off from a port. */
public final class PortGuard {
  private PortGuard() {}

  public static List<Finding> guard(LivePorts ports, List<Finding> findings) {
    List<Finding> guarded = new ArrayList<>(findings.size());
    // Findings that share a fix must go on sharing it.
    IdentityHashMap<Fix, Fix> verdicts = new IdentityHashMap<>();
    for (Finding finding : findings) {
      Optional<Fix> verdict =
          finding
              .fix()
              .filter(Fix::isSafe)
              .map(fix -> verdicts.computeIfAbsent(fix, any -> guard(ports, fix)));
      guarded.add(verdict.isEmpty() || verdict.get().isSafe() ? finding : finding.withFix(verdict));
    }
    return guarded;
  }

  private static Fix guard(LivePorts ports, Fix fix) {
    Set<LivePorts.Mention> removed = new HashSet<>();
    fix.edits().forEach(edit -> removed.addAll(ports.mentionsIn(edit.path(), edit.span())));
    if (!removed.isEmpty()) {
      // A fix that moves or rewrites code writes the names that it keeps.
      Set<String> written = new HashSet<>();
      fix.edits().forEach(edit -> Characters.forEachWord(edit.text(), written::add));
      removed.removeIf(mention -> written.contains(mention.name()));
    }
    Symbol port = ports.lostWithout(removed).orElse(null);
    return port == null ? fix : fix.unsafe(reason(port));
  }

  /** Why a fix that leaves a program without a port is unsafe. */
  public static String reason(Symbol port) {
    return "It removes the last use of the port `"
        + port.name()
        + "`. The compiler then leaves the port out, and JavaScript that uses it fails.";
  }
}
