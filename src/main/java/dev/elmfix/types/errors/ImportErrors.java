package dev.elmfix.types.errors;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.types.CompileError;
import dev.elmfix.types.CompileError.Kind;
import java.util.List;

/** Imports that lead nowhere, to two modules, or back to the importer. */
final class ImportErrors {
  private ImportErrors() {}

  static void find(Workspace workspace, ResolvedModule resolved, List<CompileError> errors) {
    ElmModule module = resolved.module();
    List<Project> projects = workspace.projectsOf(module);
    for (Identifier imported : module.imports()) {
      String name = imported.text();
      if (projects.stream().allMatch(project -> project.certainlyLacks(module, name))) {
        errors.add(
            new CompileError(
                Kind.NAME,
                imported.span(),
                "There is no module `" + name + "`",
                "It is in no source directory and no direct dependency."));
      } else if (projects.stream().allMatch(project -> isAmbiguous(project, name))) {
        errors.add(
            new CompileError(Kind.NAME, imported.span(), "Two modules are called `" + name + "`"));
      }
    }
    ImportGraph graph = workspace.graph();
    for (ImportGraph.Edge edge : graph.importsOf(module)) {
      if (graph.areInOneCycle(module, edge.to())
          && projects.stream().anyMatch(workspace.projectsOf(edge.to())::contains)) {
        errors.add(
            new CompileError(
                Kind.CYCLE,
                edge.span(),
                "Importing `" + edge.to().name() + "` leads back to this module"));
      }
    }
  }

  /** Tests and their dependencies are left out, since only some builds see them. */
  private static boolean isAmbiguous(Project project, String name) {
    long own = project.modulesNamed(name).stream().filter(one -> !project.isInTests(one)).count();
    boolean isInPackage =
        project
            .importedPackageModule(name)
            .filter(module -> !project.isTestPackage(module.packageName()))
            .isPresent();
    return own + (isInPackage ? 1 : 0) > 1;
  }
}
