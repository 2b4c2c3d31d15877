package dev.elmfix.engine.review;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.project.Gap;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.TreePaths;
import dev.elmfix.syntax.SourceText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An entry point that must be built or tested again.
 *
 * @param project the folder of its elm.json
 */
public record AffectedEntryPoint(String project, String path, String module, EntryPoint.Kind kind) {
  private static final Pattern MAIN = Pattern.compile("(?m)^main\\b");

  static List<AffectedEntryPoint> between(Workspace base, Workspace head) {
    List<AffectedEntryPoint> affected = new ArrayList<>();
    for (Project project : head.projects()) {
      if (project.isInScope()) {
        Set<ElmModule> touched = head.graph().withImporters(changed(base, head, project));
        touched.retainAll(new HashSet<>(project.modules()));
        addEntryPoints(affected, head, project, touched);
      }
    }
    // A broken elm.json names no entry points, so those of the base are used.
    for (Project project : base.projects()) {
      if (project.isInScope() && isBroken(head, project.elmJson().path())) {
        List<ElmModule> left = new ArrayList<>(project.modules());
        left.removeIf(module -> head.tree().kind(module.path()).isEmpty());
        addEntryPoints(affected, base, project, left);
      }
    }
    affected.sort(
        Comparator.comparing(AffectedEntryPoint::project).thenComparing(AffectedEntryPoint::path));
    return affected;
  }

  private static void addEntryPoints(
      List<AffectedEntryPoint> affected,
      Workspace side,
      Project project,
      Collection<ElmModule> modules) {
    for (ElmModule module : modules) {
      Optional<EntryPoint.Kind> kind = kindOf(side, project, module);
      if (kind.isPresent()) {
        affected.add(
            new AffectedEntryPoint(
                project.elmJson().directory(), module.path(), module.name(), kind.get()));
      }
    }
  }

  private static Optional<EntryPoint.Kind> kindOf(
      Workspace side, Project project, ElmModule module) {
    for (EntryPoint entry : side.graph().entryPointsAt(module)) {
      if (entry.kind() != EntryPoint.Kind.UNCERTAIN
          && (entry.kind() != EntryPoint.Kind.PACKAGE_API || project.elmJson().isPackage())) {
        return Optional.of(entry.kind());
      }
    }
    if (module.fault().isEmpty()) {
      return Optional.empty();
    }
    // Leaving out a program that does not parse would skip the very build that fails.
    if (MAIN.matcher(module.text().content()).find()) {
      return Optional.of(EntryPoint.Kind.MAIN);
    }
    return module.imports("Test") ? Optional.of(EntryPoint.Kind.TEST) : Optional.empty();
  }

  /** The modules that changed, and those that use unseen code which may have. */
  private static List<ElmModule> changed(Workspace base, Workspace head, Project project) {
    if (differs(base, project.elmJson().path(), project.elmJson().text())) {
      return project.modules();
    }
    List<ElmModule> changed = new ArrayList<>();
    for (ElmModule module : project.modules()) {
      if (differs(base, module.path(), module.text())
          || importsOtherFiles(base, head, module)
          || (head.tree().isBorrowed(module.path()) && !isPinned(base, head, module.path()))) {
        changed.add(module);
      }
    }
    Gap gap = head.gap(project).filter(Gap::isMissingCode).orElse(null);
    if (gap != null
        && (head.graph().withImporters(changed).stream().anyMatch(gap::mayUse)
            || !isPinned(base, head, project, gap))) {
      for (ElmModule module : project.modules()) {
        if (!project.unresolvedImports(module).isEmpty()) {
          changed.add(module);
        }
      }
    }
    return changed;
  }

  private static boolean isPinned(Workspace base, Workspace head, Project project, Gap gap) {
    return gap.missing().stream()
        .map(written -> TreePaths.resolve(project.elmJson().directory(), written))
        .allMatch(path -> isPinned(base, head, path));
  }

  /** Whether a path lies in a submodule that stays put. Generated code may follow any change. */
  private static boolean isPinned(Workspace base, Workspace head, String path) {
    for (String folder = path; !folder.isEmpty(); folder = TreePaths.parent(folder)) {
      Optional<String> commit = head.tree().submoduleCommit(folder);
      if (commit.isPresent()) {
        return commit.equals(base.tree().submoduleCommit(folder));
      }
    }
    return false;
  }

  private static boolean isBroken(Workspace side, String path) {
    return side.layout().broken().stream().anyMatch(elmJson -> elmJson.path().equals(path));
  }

  private static boolean differs(Workspace base, String path, SourceText text) {
    return !Links.read(base.tree(), path)
        .map(FileText::content)
        .equals(Optional.of(text.content()));
  }

  /** An import can lose its file, or get another through a link. */
  private static boolean importsOtherFiles(Workspace base, Workspace head, ElmModule module) {
    return !base.module(module.path())
        .map(before -> importedPaths(base, before))
        .equals(Optional.of(importedPaths(head, module)));
  }

  private static Set<String> importedPaths(Workspace side, ElmModule module) {
    Set<String> paths = new HashSet<>();
    side.graph().importsOf(module).forEach(edge -> paths.add(edge.to().path()));
    return paths;
  }
}
