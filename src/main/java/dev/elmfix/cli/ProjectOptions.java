package dev.elmfix.cli;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Workspace;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.session.WorkArea;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Spelling;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that look at projects without running rules. */
final class ProjectOptions {
  @Option(
      names = "--path",
      paramLabel = "DIR",
      description = "The folder whose projects to read. The default is the project here or above.")
  private @Nullable String path;

  @Mixin private PackageOptions network = new PackageOptions();

  List<String> paths() {
    return path == null ? List.of() : List.of(path);
  }

  Engine engine(Terminal terminal, String scope) {
    return new Engine(network.packages(terminal), Options.of(scope, Optional.empty()));
  }

  Codebase load(Terminal terminal) {
    return load(terminal, WorkArea.find(terminal, paths()));
  }

  Codebase load(Terminal terminal, WorkArea area) {
    return area.check(engine(terminal, area.scope())).codebase();
  }

  /** The modules that a name, or the end of a path, means. */
  static List<ElmModule> modulesCalled(String written, Workspace workspace) {
    String path = "/" + TreePaths.resolve("", written);
    return workspace.modules().stream()
        .filter(module -> module.name().equals(written) || ("/" + module.path()).endsWith(path))
        .toList();
  }

  static InputException noModule(String written, Workspace workspace) {
    return new InputException(
        "There is no module `"
            + written
            + "`."
            + Spelling.suggestion(
                written, workspace.modules().stream().map(ElmModule::name).toList()));
  }
}
