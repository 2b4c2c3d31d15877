package dev.elmfix.engine;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.syntax.SourceText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An entry point that must be built or tested again.
 *
 * @param project the folder of its elm.json
 */
public record AffectedEntryPoint(String project, String path, String module, EntryPoint.Kind kind) {
  static List<AffectedEntryPoint> between(Workspace base, Workspace head) {
    List<AffectedEntryPoint> affected = new ArrayList<>();
    for (Project project : head.projects()) {
      if (!project.isInScope()) {
        continue;
      }
      Set<ElmModule> own = new HashSet<>(project.modules());
      boolean everything = differs(base, project.outline().path(), project.outline().text());
      List<ElmModule> changed = new ArrayList<>();
      for (ElmModule module : project.modules()) {
        if (everything
            || differs(base, module.path(), module.text())
            || lostAnImport(base, head, module)) {
          changed.add(module);
        }
      }
      for (ElmModule module : head.graph().withImporters(changed)) {
        head.graph().entryPointsAt(module).stream()
            .filter(entry -> own.contains(module) && entry.kind() != EntryPoint.Kind.UNCERTAIN)
            .filter(
                entry ->
                    entry.kind() != EntryPoint.Kind.PACKAGE_API || project.outline().isPackage())
            .findFirst()
            .ifPresent(
                entry ->
                    affected.add(
                        new AffectedEntryPoint(
                            project.outline().directory(),
                            module.path(),
                            module.name(),
                            entry.kind())));
      }
    }
    affected.sort(
        Comparator.comparing(AffectedEntryPoint::project).thenComparing(AffectedEntryPoint::path));
    return affected;
  }

  private static boolean differs(Workspace base, String path, SourceText text) {
    return !Links.read(base.tree(), path)
        .map(FileText::content)
        .equals(Optional.of(text.content()));
  }

  private static boolean lostAnImport(Workspace base, Workspace head, ElmModule module) {
    return base.module(module.path()).map(base.graph()::importsOf).orElse(List.of()).stream()
        .anyMatch(edge -> head.module(edge.to().path()).isEmpty());
  }
}
