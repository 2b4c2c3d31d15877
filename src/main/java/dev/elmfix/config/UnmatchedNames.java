package dev.elmfix.config;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.Notice;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Glob;
import dev.elmfix.support.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the patterns and names of an elm-fix.json that match nothing, as a misspelt one does. */
final class UnmatchedNames {
  private final Workspace workspace;
  private final String directory;
  private final Set<String> files;
  private final Set<String> ownModules = new TreeSet<>();
  private final Set<String> allModules = new TreeSet<>();
  private final Set<String> packages = new TreeSet<>();
  private boolean hasUnknownPackages;

  private UnmatchedNames(Workspace workspace, String directory) {
    this.workspace = workspace;
    this.directory = directory;
    files = ConfigFiles.pathsFrom(directory, workspace.layout());
    for (Project project : workspace.projects()) {
      for (ElmModule module : project.modules()) {
        ownModules.add(module.name());
        module.imports().forEach(imported -> allModules.add(imported.text()));
      }
      allModules.addAll(project.packageModules().keySet());
      project.elmJson().dependencies().forEach(dependency -> packages.add(dependency.name()));
      hasUnknownPackages |= !project.unknownPackages().isEmpty();
    }
    allModules.addAll(ownModules);
  }

  /** None if the run covers only some of the projects, since a name may match in the others. */
  static List<Notice> notices(ElmFixJson config, Workspace workspace) {
    if (config.mentions().isEmpty()
        || !workspace.layout().leftAlone().isEmpty()
        || !TreePaths.isWithin(config.path(), workspace.scope())) {
      return List.of();
    }
    UnmatchedNames search = new UnmatchedNames(workspace, TreePaths.parent(config.path()));
    List<Notice> notices = new ArrayList<>();
    for (ConfiguredName mention : config.mentions()) {
      if (!search.matches(mention)) {
        notices.add(new Notice(config.path(), search.message(mention)));
      }
    }
    return notices;
  }

  private boolean matches(ConfiguredName mention) {
    String text = mention.text();
    return switch (mention.kind()) {
      case PATH -> matchesFile(text);
      case OWN_MODULE -> ownModules.stream().anyMatch(Glob.ofModule(text)::matches);
      case ANY_MODULE ->
          hasUnknownPackages || allModules.stream().anyMatch(Glob.ofModule(text)::matches);
      case NAME ->
          text.contains("/")
              ? packages.contains(text)
              : allModules.contains(text) || mayBeDefined(text);
    };
  }

  private boolean matchesFile(String pattern) {
    PathSet paths = new PathSet(directory, List.of(pattern));
    String plain = TreePaths.resolve(directory, pattern.replaceFirst("/\\*\\*$", ""));
    return files.stream().anyMatch(file -> paths.contains(TreePaths.resolve(directory, file)))
        || (!plain.startsWith("..") && workspace.tree().kind(plain).isPresent());
  }

  private boolean mayBeDefined(String qualified) {
    int dot = qualified.lastIndexOf('.');
    String module = qualified.substring(0, Math.max(0, dot));
    String name = qualified.substring(dot + 1);
    for (Project project : workspace.projects()) {
      for (ElmModule own : project.modulesNamed(module)) {
        if (own.fault().isPresent() || has(own.exposed(), name) || declares(own, name)) {
          return true;
        }
      }
      PackageModule inPackage = project.packageModules().get(module);
      if (inPackage != null && has(inPackage.exposed(), name)) {
        return true;
      }
    }
    return hasUnknownPackages && !ownModules.contains(module);
  }

  private static boolean declares(ElmModule module, String name) {
    return module.declarations().stream().anyMatch(known -> known.name().text().equals(name));
  }

  private static boolean has(ModuleInterface module, String name) {
    return module.values().contains(name)
        || module.types().containsKey(name)
        || module.constructors().containsKey(name);
  }

  private String message(ConfiguredName mention) {
    return "`"
        + mention.text()
        + "` in `"
        + mention.key()
        + "` matches "
        + switch (mention.kind()) {
          case PATH -> "no file." + suggestion(mention, pathsLike(mention));
          case OWN_MODULE, ANY_MODULE -> "no module." + suggestion(mention, allModules);
          case NAME -> "nothing.";
        };
  }

  private static String suggestion(ConfiguredName mention, Collection<String> names) {
    return Spelling.suggestion(
        mention.text(),
        names.stream().filter(name -> Spelling.isClose(mention.text(), name)).toList());
  }

  /** The files, and their folders written as the pattern writes one. */
  private Collection<String> pathsLike(ConfiguredName mention) {
    Set<String> paths = new TreeSet<>(files);
    for (String file : files) {
      for (String folder : TreePaths.withParents(TreePaths.parent(file))) {
        paths.add(mention.text().endsWith("/**") ? folder + "/**" : folder);
      }
    }
    return paths;
  }
}
