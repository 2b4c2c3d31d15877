package dev.elmfix.engine;

import dev.elmfix.config.Configuration;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Notice;
import dev.elmfix.project.Workspace;
import dev.elmfix.rule.Finding;
import dev.elmfix.rule.Findings;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Reports the files that cannot be analysed. This is no rule, so it cannot be turned off. */
final class BrokenFiles {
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
    }
    return findings.list();
  }

  /** A broken file that gets no finding still hides findings elsewhere. */
  static List<Notice> notices(Workspace workspace, Configuration configuration) {
    List<Notice> notices = new ArrayList<>();
    for (ElmModule module : workspace.modules()) {
      if (module.fault().isPresent()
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
    return !module.isReadOnly() && !configuration.ignores(module.path());
  }
}
