package dev.elmfix.rules.simplify;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.PackageModule;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets a module import only what every project that has it can compile. */
final class ProjectImporter implements Names.Importer {
  private final Workspace workspace;
  private final ElmModule module;
  private final Set<String> replacementModules;
  private @Nullable Set<ElmModule> importers;

  ProjectImporter(Workspace workspace, ElmModule module, Set<String> replacementModules) {
    this.workspace = workspace;
    this.module = module;
    this.replacementModules = replacementModules;
  }

  @Override
  public void require(Term name) {
    String wanted = name.moduleName();
    for (Project project : workspace.projectsOf(module)) {
      List<ElmModule> own = project.modulesNamed(wanted);
      PackageModule packaged = project.packageModules().get(wanted);
      int count = own.size() + (packaged == null ? 0 : 1);
      if (count != 1) {
        throw refusal(
            count == 0
                ? "Neither this project nor a direct dependency is known to have `%s`."
                : "More than one module is named `%s`.",
            wanted);
      }
      boolean isForTests =
          packaged == null
              ? project.isInTests(own.get(0))
              : project.isTestPackage(packaged.packageName());
      if (isForTests && !project.isInTests(module)) {
        throw refusal("Only tests can import `%s`.", wanted);
      } else if (packaged == null && wouldMakeCycle(own.get(0))) {
        throw refusal("Importing `%s` here could make an import cycle.", wanted);
      }
      Names.requireExposed(List.of(project.imported(module, wanted)), name);
    }
  }

  /** The same rewrite may be making the other module import one of the replacement's, too. */
  private boolean wouldMakeCycle(ElmModule imported) {
    if (importers == null) {
      importers = workspace.graph().withImporters(List.of(module));
    }
    for (ElmModule importer : replacementModules.size() > 1 ? importers : Set.<ElmModule>of()) {
      if (replacementModules.contains(importer.name())) {
        return true;
      }
    }
    return importers.contains(imported);
  }

  private static UnwritableException refusal(String sentence, String moduleName) {
    return new UnwritableException(sentence.replace("%s", moduleName), false);
  }
}
