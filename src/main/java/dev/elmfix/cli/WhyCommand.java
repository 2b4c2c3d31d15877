package dev.elmfix.cli;

import static java.util.stream.Collectors.joining;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Workspace;
import dev.elmfix.report.GraphReach;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.session.WorkArea;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code elm-fix why}. */
@Command(
    description =
        "Show the shortest chain of imports to a module, or why no entry point reaches it.",
    footer = {"", "Examples:", "  elm-fix why Page.Settings", "  elm-fix why Http --path frontend"})
final class WhyCommand implements Subcommand {
  @Parameters(
      paramLabel = "MODULE",
      description = "A module's name or file. It may be a package's.")
  private String name = "";

  @Mixin private ProjectOptions options = new ProjectOptions();

  @Override
  public int run(Terminal terminal) {
    WorkArea area = WorkArea.find(terminal, options.paths());
    ShownPaths paths = area.shownPaths(terminal);
    Workspace workspace = options.load(terminal, area).workspace();
    List<ElmModule> modules = ProjectOptions.modulesCalled(name, workspace);
    if (!modules.isEmpty()) {
      terminal.print(
          modules.stream()
              .map(module -> GraphReach.of(workspace, module, paths))
              .collect(joining("\n")));
    } else if (workspace.modules().stream().anyMatch(module -> module.imports(name))
        || workspace.projects().stream().anyMatch(project -> project.has(name))) {
      terminal.print(GraphReach.ofForeign(workspace, name, paths));
    } else {
      throw ProjectOptions.noModule(name, workspace);
    }
    return NOTHING_TO_REPORT;
  }
}
