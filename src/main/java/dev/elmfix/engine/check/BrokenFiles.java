package dev.elmfix.engine.check;

import dev.elmfix.config.Configuration;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Place;
import dev.elmfix.project.BrokenElmJson;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Notice;
import dev.elmfix.project.Workspace;
import dev.elmfix.source.FileText;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.syntax.BrokenText;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Reports the files that cannot be analysed. This is no rule, so it cannot be turned off. */
public final class BrokenFiles {
  private BrokenFiles() {}

  static List<Finding> findings(Workspace workspace, Configuration configuration) {
    Findings findings = new Findings(Finding.BROKEN_FILE, false);
    for (ElmModule module : workspace.modules()) {
      if (module.fault().isPresent() && isReported(module, configuration)) {
        ElmModule.Fault fault = module.fault().get();
        findings
            .add(module, Span.at(fault.offset()), fault.message().replaceFirst("\\.$", ""))
            .subject("file")
            .details(
                "This file is not checked until it can be read as Elm. What it imports counts as used, so other findings may be withheld.");
      }
      for (BrokenText broken : module.brokenTexts()) {
        if (isReported(module, configuration)) {
          findings
              .add(module, Span.at(broken.offset()), broken.reason().replaceFirst("\\.$", ""))
              .subject("declaration")
              .details("All that this code mentions counts as used until it can be read as Elm.");
        }
      }
    }
    return findings.list();
  }

  /** The elm.json files that a change broke. One that was broken before gets only a notice. */
  public static List<Finding> newlyBrokenElmJsons(Workspace base, Analysis head) {
    Findings findings = new Findings(Finding.BROKEN_FILE, false);
    for (BrokenElmJson elmJson : head.workspace().layout().broken()) {
      if (TreePaths.isWithin(elmJson.path(), head.workspace().scope())
          && !head.configuration().ignores(elmJson.path())
          && base.layout().broken().stream()
              .noneMatch(before -> isSameFile(before, elmJson, head.workspace().tree()))) {
        // A fault at the very end belongs to the last line, which the diff shows.
        int offset = Math.min(elmJson.offset(), elmJson.content().stripTrailing().length());
        findings
            .add(
                new Place(elmJson.path(), new SourceText(elmJson.content()), Span.at(offset)),
                "",
                elmJson.fault().replaceFirst("\\.$", ""))
            .subject("file")
            .details(
                "Nothing in this project is checked until its elm.json can be read. If the file is broken on purpose, add it to `ignore` in elm-fix.json.");
      }
    }
    return findings.list();
  }

  private static boolean isSameFile(BrokenElmJson before, BrokenElmJson now, SourceTree head) {
    return before.path().equals(now.path())
        || (before.content().equals(now.content()) && head.kind(before.path()).isEmpty());
  }

  /** A broken file that gets no finding still hides findings elsewhere. */
  static List<Notice> notices(Workspace workspace, Configuration configuration) {
    List<Notice> notices = new ArrayList<>();
    for (ElmModule module : workspace.modules()) {
      if (isInLfs(module) && !configuration.ignores(module.path())) {
        notices.add(new Notice(module.path(), FileText.IN_LFS + " It is not checked."));
      } else if (module.fault().isPresent()
          && !isReported(module, configuration)
          && !workspace.graph().importsOf(module).isEmpty()) {
        notices.add(
            new Notice(
                module.path(),
                module.fault().get().message() + " All that this file imports counts as used."));
      }
    }
    return notices;
  }

  private static boolean isReported(ElmModule module, Configuration configuration) {
    return !module.isReadOnly() && !configuration.ignores(module.path()) && !isInLfs(module);
  }

  /** Nothing is wrong with such a file's code. It is only out of reach. */
  private static boolean isInLfs(ElmModule module) {
    return module.fault().filter(fault -> fault.message().equals(FileText.IN_LFS)).isPresent();
  }
}
