package dev.elmfix.session.live;

import dev.elmfix.edit.Edit;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Workspace;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Keeps findings and fixes out of the text that the parser went past in a draft. */
final class HalfTypedCode {
  private HalfTypedCode() {}

  static List<Finding> spare(Workspace workspace, List<Finding> findings) {
    List<Finding> kept = new ArrayList<>();
    for (Finding finding : findings) {
      if (!holds(workspace, finding)) {
        boolean editsBrokenText = finding.fix().filter(fix -> edits(workspace, fix)).isPresent();
        kept.add(editsBrokenText ? finding.withoutFix() : finding);
      }
    }
    return kept;
  }

  /** Whether a rule's finding is about a mere stand-in. */
  private static boolean holds(Workspace workspace, Finding finding) {
    return !finding.isCrash()
        && !finding.rule().equals(Finding.BROKEN_FILE)
        && isBroken(workspace, finding.path(), finding.place().span());
  }

  private static boolean edits(Workspace workspace, Fix fix) {
    for (Edit edit : fix.edits()) {
      if (isBroken(workspace, edit.path(), edit.span())) {
        return true;
      }
    }
    return fix.deletions().stream()
        .flatMap(path -> workspace.module(path).stream())
        .anyMatch(module -> !module.brokenTexts().isEmpty());
  }

  private static boolean isBroken(Workspace workspace, String path, Span span) {
    return workspace
        .module(path)
        .flatMap(ElmModule::syntax)
        .filter(syntax -> syntax.isBrokenAt(span))
        .isPresent();
  }
}
