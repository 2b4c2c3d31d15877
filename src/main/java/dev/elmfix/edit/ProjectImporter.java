package dev.elmfix.edit;

import dev.elmfix.match.Term;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.semantic.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets a module import only what every project that has it can compile. */
public final class ProjectImporter implements Names.Importer {
  private final Workspace workspace;
  private final ElmModule module;
  private final Set<String> replacementModules = new HashSet<>();
  private @Nullable Set<ElmModule> importers;

  public ProjectImporter(Workspace workspace, ElmModule module) {
    this.workspace = workspace;
    this.module = module;
  }

  /** Prepares for writing a template's names in a module. */
  public ProjectImporter(Workspace workspace, ElmModule module, Term template) {
    this(workspace, module);
    for (Term part : template.flattened()) {
      if (part.kind == Term.Kind.GLOBAL && !part.isOperator()) {
        replacementModules.add(part.moduleName());
      }
    }
  }

  @Override
  public void require(String home, String name) {
    for (Project project : workspace.projectsOf(module)) {
      Optional<String> obstacle = obstacle(project, module, home);
      List<ElmModule> own = project.modulesNamed(home);
      if (obstacle.isPresent()) {
        throw new UnwritableException(obstacle.get(), false);
      } else if (!own.isEmpty() && wouldMakeCycle(own.get(0))) {
        throw new UnwritableException(
            "Importing `" + home + "` here could make an import cycle.", false);
      }
      Names.requireExposed(List.of(project.imported(module, home)), home, name);
    }
  }

  /** Whether a new import would give the module a type. */
  public boolean canImport(Symbol type) {
    String home = type.module();
    for (Project project : workspace.projectsOf(module)) {
      ModuleInterface imported = project.imported(module, home);
      if (obstacle(project, module, home).isPresent()
          || !imported.home().equals(type.home())
          || !imported.types().containsKey(type.name())
          || project.modulesNamed(home).stream().anyMatch(this::wouldMakeCycle)) {
        return false;
      }
    }
    return !module.imports(home);
  }

  /** Why an import would not find exactly one module that the importer may use; a sentence. */
  public static Optional<String> obstacle(Project project, ElmModule importer, String home) {
    List<ElmModule> own = project.modulesNamed(home);
    PackageModule packaged = project.packageModules().get(home);
    int count = own.size() + (packaged == null ? 0 : 1);
    if (count != 1) {
      return Optional.of(
          count == 0
              ? "Neither this project nor a direct dependency is known to have `" + home + "`."
              : "More than one module is named `" + home + "`.");
    }
    boolean isForTests =
        packaged == null
            ? project.isInTests(own.get(0))
            : project.isTestPackage(packaged.packageName());
    return isForTests && !project.isInTests(importer)
        ? Optional.of("Only tests can import `" + home + "`.")
        : Optional.empty();
  }

  /** A template that names several modules can add imports to two of them in the same round. */
  private boolean wouldMakeCycle(ElmModule imported) {
    if (importers == null) {
      importers = workspace.graph().withImporters(List.of(module));
    }
    return importers.contains(imported)
        || (replacementModules.size() > 1
            && importers.stream().map(ElmModule::name).anyMatch(replacementModules::contains));
  }
}
