package dev.elmfix.rules.style;

import dev.elmfix.edit.ProjectImporter;
import dev.elmfix.edit.TopLevelEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Problem;
import dev.elmfix.semantic.ResolvedModule;
import java.util.List;

/** Reports qualified names whose module is not imported. */
final class MissingImport implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "NoMissingImport",
        "Finds qualified names whose module exists, unambiguously, but is not imported.",
        "The code does not compile. A merge easily brings this about, when one branch removes the import.",
        "Adds the import, or uses the alias under which the module is imported already.",
        """
        empty =
            Dict.empty""",
        """
        import Dict


        empty =
            Dict.empty""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.editableModules()) {
      for (String qualifier : module.module().missingImports()) {
        List<Problem> uses =
            module.problems().stream()
                .filter(problem -> problem.qualifier().equals(qualifier))
                .toList();
        if (!uses.isEmpty()
            && isAvailable(codebase.workspace(), module.module(), qualifier, uses)) {
          findings
              .add(
                  module.module(),
                  uses.get(0).span(),
                  "`" + qualifier + "` is used but not imported")
              .details(
                  "The compiler cannot find `" + uses.get(0).name() + "` without the import.",
                  "Add `import " + qualifier + "`.")
              .fix(Fix.of(TopLevelEdits.ensureImport(module, qualifier)));
        }
      }
    }
  }

  /** Whether every project of the user can import exactly one such module, with all these names. */
  private static boolean isAvailable(
      Workspace workspace, ElmModule user, String name, List<Problem> uses) {
    for (Project project : workspace.projectsOf(user)) {
      if (ProjectImporter.obstacle(project, user, name).isPresent()
          || project.modulesNamed(name).contains(user)) {
        return false;
      }
      ModuleInterface target = project.imported(user, name);
      for (Problem use : uses) {
        String member = use.name().substring(name.length() + 1);
        if (!target.values().contains(member)
            && !target.types().containsKey(member)
            && !target.constructors().containsKey(member)) {
          return false;
        }
      }
    }
    return true;
  }
}
