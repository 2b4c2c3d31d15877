package dev.elmfix.config;

import dev.elmfix.project.Notice;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Glob;
import dev.elmfix.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The entry points of a configuration that name no module. Each was meant to protect one. */
final class MissingEntryPoints {
  private final String path;
  private final List<String> patterns;
  private final Set<String> modules = new TreeSet<>();

  MissingEntryPoints(ElmFixJson config, ProjectLayout layout) {
    path = config.path();
    patterns = new ArrayList<>(config.entryPoints());
    strikeOutMatches(layout);
    if (!patterns.isEmpty() && !TreePaths.isWithin(path, layout.scope())) {
      // The module may be in a project that this run does not look at.
      strikeOutMatches(ProjectLayout.discover(layout.tree(), TreePaths.parent(path)));
    }
  }

  private void strikeOutMatches(ProjectLayout layout) {
    for (ProjectFiles project : layout.projects()) {
      if (!patterns.isEmpty()
          && TreePaths.isWithin(project.elmJson().path(), TreePaths.parent(path))) {
        project.entries().forEach(entry -> modules.add(entry.moduleName()));
      }
    }
    patterns.removeIf(pattern -> modules.stream().anyMatch(Glob.ofModule(pattern)::matches));
  }

  Optional<String> any() {
    return patterns.stream().findFirst();
  }

  /** One that looks like a misspelling of a module's name. */
  Optional<String> like(String module) {
    return patterns.stream().filter(pattern -> Spelling.isClose(pattern, module)).findFirst();
  }

  List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    for (String pattern : patterns) {
      notices.add(
          new Notice(
              path,
              "The entry point `%s` names no module.%s Until it does, no module is deleted."
                  .formatted(pattern, Spelling.suggestion(pattern, modules))));
    }
    return notices;
  }
}
