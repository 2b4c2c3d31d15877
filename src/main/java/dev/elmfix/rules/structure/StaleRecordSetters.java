package dev.elmfix.rules.structure;

import dev.elmfix.generate.setters.SetterModule;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Workspace;
import dev.elmfix.rules.structure.setters.SetterAudit;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Words;
import java.util.Optional;
import java.util.SortedMap;

/** Reports a generated module of record setters that lacks a field of its project. */
final class StaleRecordSetters implements ProjectRule {
  private static final int MOST_NAMED = 5;

  @Override
  public String name() {
    return "StaleRecordSetters";
  }

  @Override
  public Description description() {
    return new Description(
        "A committed module of record setters, from `elm-fix setters` or setem, that lacks a field"
            + " of the project.",
        "The next person to need that setter has to generate the module again, and gets unrelated"
            + " changes with it. A module made with `--used-only` is stale only when a setter that"
            + " is called is missing. Fields that only tests have count if the module has any from"
            + " outside the source directories.",
        "Adds the missing setters in their order. It removes those whose field is gone, unless they"
            + " are in use or a package may have the field.",
        """
        type alias User =
            { email : String, name : String }

        -- RecordSetter.elm has only s_name.
        """,
        """
        type alias User =
            { email : String, name : String }

        -- RecordSetter.elm has s_email and s_name.
        """);
  }

  @Override
  public boolean isRecommended() {
    return true;
  }

  @Override
  public boolean reportsInGeneratedFiles() {
    return true;
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.modules()) {
      Optional<SetterModule> setters = SetterModule.read(module.syntax());
      if (setters.isPresent() && isCommitted(codebase.workspace(), module.module())) {
        report(new SetterAudit(codebase, module, setters.get()), module, findings);
      }
    }
  }

  private static boolean isCommitted(Workspace workspace, ElmModule module) {
    return workspace.layout().projects().stream()
        .flatMap(project -> project.entries().stream())
        .anyMatch(entry -> entry.path().equals(module.path()) && !entry.untracked());
  }

  private static void report(SetterAudit audit, ResolvedModule module, Findings findings) {
    SortedMap<String, Place> missing = audit.missing();
    if (missing.isEmpty()) {
      return;
    }
    findings
        .add(
            module.module(),
            module.module().nameSpan(),
            "`"
                + module.module().name()
                + "` has no setter for the "
                + (missing.size() == 1 ? "field " : "fields ")
                + Words.names(missing.keySet(), MOST_NAMED))
        .subject(String.join(",", missing.keySet()))
        .details(
            "This module is generated, and the project's records have changed since. Bring it up"
                + " to date now, so that the next change that needs a setter need not.",
            "Apply the fix, or run the command that generated it again.")
        .related(
            missing.entrySet().stream()
                .limit(MOST_NAMED)
                .map(field -> new Finding.Related(field.getKey(), field.getValue()))
                .toList())
        .fix(Fix.of(audit.update(missing.keySet())));
  }
}
