package dev.elmfix.engine;

import dev.elmfix.edit.Edit;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.LivePorts;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Name;
import java.util.ArrayList;
import java.util.Collections;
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
      Fix fix = finding.fix().orElse(null);
      Fix verdict =
          fix == null || !fix.isSafe()
              ? null
              : verdicts.computeIfAbsent(fix, key -> guard(ports, key));
      guarded.add(
          verdict == null || verdict.isSafe() ? finding : finding.withFix(Optional.of(verdict)));
    }
    return guarded;
  }

  private static Fix guard(LivePorts ports, Fix fix) {
    Set<Name> removed = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Edit edit : fix.edits()) {
      for (Name mention : ports.mentionsIn(edit.path(), edit.span())) {
        if (!writes(fix, mention.text())) {
          removed.add(mention);
        }
      }
    }
    Optional<Symbol> lost = removed.isEmpty() ? Optional.empty() : ports.lostWithout(removed);
    return lost.isEmpty()
        ? fix
        : fix.unsafe(
            "It removes the last use of the port `"
                + lost.get().name()
                + "`. The compiler then leaves the port out, and JavaScript that uses it fails.");
  }

  /** A fix that moves or rewrites code writes the names that it keeps. */
  private static boolean writes(Fix fix, String name) {
    for (Edit edit : fix.edits()) {
      String text = edit.text();
      for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
        int end = at + name.length();
        if ((at == 0 || !Characters.isInner(text.codePointBefore(at)))
            && (end == text.length() || !Characters.isInner(text.codePointAt(end)))) {
          return true;
        }
      }
    }
    return false;
  }
}
