package dev.elmfix.semantic;

import dev.elmfix.project.DefaultImports;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import java.util.ArrayList;
import java.util.List;

/** The different things that a module's imports mean in the projects that have it. */
final class ImportTargets {
  private ImportTargets() {}

  static List<List<ModuleInterface>> of(Workspace workspace, ElmModule module) {
    List<Project> projects = workspace.projectsOf(module);
    List<List<ModuleInterface>> views = new ArrayList<>(1);
    for (Project project : projects) {
      // A shared folder often has modules that only some of its projects can compile.
      if (projects.size() == 1
          || workspace.graph().isReachedIn(project, module)
          || hasAllImports(project, module)) {
        List<ModuleInterface> view = view(project, module);
        if (views.isEmpty() || views.stream().noneMatch(known -> areAlike(known, view))) {
          views.add(view);
        }
      }
    }
    return views.isEmpty() ? List.of(view(projects.get(0), module)) : views;
  }

  static boolean areAlike(List<ModuleInterface> first, List<ModuleInterface> second) {
    for (int index = 0; index < first.size(); index++) {
      if (!first.get(index).isSameAs(second.get(index))) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasAllImports(Project project, ElmModule module) {
    return module.imports().stream().allMatch(imported -> project.has(imported.text()));
  }

  private static List<ModuleInterface> view(Project project, ElmModule module) {
    List<ModuleInterface> view = new ArrayList<>();
    for (Import line : DefaultImports.LINES) {
      PackageModule core = project.importedPackageModule(line.module().text()).orElse(null);
      view.add(core != null ? core.exposed() : project.imported(module, line.module().text()));
    }
    for (Identifier imported : module.imports()) {
      view.add(project.imported(module, imported.text()));
    }
    return view;
  }
}
