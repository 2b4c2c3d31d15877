package dev.elmfix.cli;

import dev.elmfix.config.Catalogue;
import dev.elmfix.config.ConfigFiles;
import dev.elmfix.config.elmreview.NestedProjects;
import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.session.WorkArea;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.FolderWriter;
import dev.elmfix.source.NativePaths;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code elm-fix init}. */
@Command(
    description = "Write an elm-fix.json, from review/src/ReviewConfig.elm if there is one.",
    footer = {"", "Example:", "  elm-fix init"})
final class InitCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "The folder to write it in. The default is the project here or above.")
  private List<String> paths = new ArrayList<>();

  @Override
  public int run(Terminal terminal) {
    WorkArea area = WorkArea.find(terminal, paths);
    String path = TreePaths.child(area.scope(), ConfigFiles.FILE_NAME);
    String current = ConfigFiles.locate(area.tree(), area.scope());
    if (current.endsWith(ConfigFiles.FILE_NAME)) {
      throw new InputException(
          NativePaths.resolve(area.root(), current)
              + " exists already, and is left as it is."
              + (current.equals(path)
                  ? ""
                  : " A file here would replace all its settings for this project; copy it here if you want that."));
    }
    String original = TreePaths.child(area.scope(), ReviewConfig.PATH);
    ProjectLayout layout = ProjectLayout.discover(area.tree(), area.scope());
    List<String> nested = new NestedProjects(layout, List.of()).patternsFrom(area.scope());
    Optional<ReviewConfig> converted =
        area.tree().kind(original).map(kind -> new ReviewConfig(layout, original));
    String text =
        converted
            .map(config -> config.json(nested))
            .orElse(ConfigFiles.withRules(List.of('"' + Catalogue.RECOMMENDED + '"'), List.of()));
    new FolderWriter(area.root())
        .write(List.of(new FileChange(path, Optional.empty(), Optional.of(text))));
    converted.ifPresent(config -> terminal.tell(config.notices(), ShownPaths.from(area.scope())));
    terminal.print(
        converted.isPresent()
            ? "Wrote elm-fix.json from "
                + ReviewConfig.PATH
                + ". Add \"recommended\" to its rules for those that elm-review lacks.\n"
            : "Wrote elm-fix.json with the recommended rules. `elm-fix rules` lists the others.\n");
    return NOTHING_TO_REPORT;
  }
}
