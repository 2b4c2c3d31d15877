package dev.elmfix.engine.review;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.support.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Pairs the files that left the base with the files of the head that they became. */
final class Renames {
  /** Beyond this many pairs, only files of the same name or content are paired. */
  private static final int MAX_COMPARISONS = 250_000;

  private final Map<String, String> toBase = new HashMap<>();
  private final Map<String, String> toHead = new HashMap<>();

  Renames(Workspace base, Workspace head) {
    List<ElmModule> gone = missingFrom(head, base);
    List<ElmModule> added = missingFrom(base, head);
    if (!gone.isEmpty() && !added.isEmpty()) {
      pairBy(gone, added, module -> module.name() + "\n" + module.text().content());
      pairBy(gone, added, Renames::textBelowHeader);
      pairBy(gone, added, ElmModule::name);
      pairSimilar(gone, added);
      pairProjects(base, head);
    }
  }

  /** The path that a file of the head had in the base; its own if it was not renamed. */
  String basePath(String headPath) {
    return toBase.getOrDefault(headPath, headPath);
  }

  String headPath(String basePath) {
    return toHead.getOrDefault(basePath, basePath);
  }

  private static List<ElmModule> missingFrom(Workspace other, Workspace side) {
    List<ElmModule> missing = new ArrayList<>(side.modules());
    missing.removeIf(module -> other.module(module.path()).isPresent());
    return missing;
  }

  private static String textBelowHeader(ElmModule module) {
    return module.text().content().substring(module.nameSpan().end());
  }

  private void pairBy(
      List<ElmModule> gone, List<ElmModule> added, Function<ElmModule, String> key) {
    Map<String, List<ElmModule>> byKey = Lists.groupBy(gone, key);
    for (ElmModule module : added) {
      List<ElmModule> alike = byKey.get(key.apply(module));
      if (alike != null && !alike.isEmpty()) {
        pair(alike.remove(0).path(), module.path());
      }
    }
    gone.removeIf(module -> toHead.containsKey(module.path()));
    added.removeIf(module -> toBase.containsKey(module.path()));
  }

  /** Pairs files that share at least half their lines, the most alike first. */
  private void pairSimilar(List<ElmModule> gone, List<ElmModule> added) {
    record Pair(ElmModule before, ElmModule after, double likeness) {}
    if ((long) gone.size() * added.size() > MAX_COMPARISONS) {
      return;
    }
    List<int[]> goneLines = gone.stream().map(Renames::lineHashes).toList();
    List<Pair> pairs = new ArrayList<>();
    for (ElmModule after : added) {
      int[] lines = lineHashes(after);
      for (int index = 0; index < gone.size(); index++) {
        double likeness = likeness(goneLines.get(index), lines);
        if (likeness >= 0.5) {
          pairs.add(new Pair(gone.get(index), after, likeness));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::likeness).reversed());
    pairs.forEach(pair -> pair(pair.before().path(), pair.after().path()));
  }

  /** An elm.json moved if its modules did. */
  private void pairProjects(Workspace base, Workspace head) {
    for (Project project : head.projects()) {
      String path = project.elmJson().path();
      if (base.tree().kind(path).isPresent()) {
        continue;
      }
      for (ElmModule module : project.modules()) {
        for (Project before :
            base.module(basePath(module.path())).map(base::projectsOf).orElse(List.of())) {
          if (head.tree().kind(before.elmJson().path()).isEmpty()) {
            pair(before.elmJson().path(), path);
          }
        }
      }
    }
  }

  private void pair(String basePath, String headPath) {
    if (!toHead.containsKey(basePath) && !toBase.containsKey(headPath)) {
      toHead.put(basePath, headPath);
      toBase.put(headPath, basePath);
    }
  }

  private static int[] lineHashes(ElmModule module) {
    return textBelowHeader(module)
        .lines()
        .filter(line -> !line.isBlank())
        .mapToInt(line -> line.strip().hashCode())
        .sorted()
        .toArray();
  }

  private static double likeness(int[] first, int[] second) {
    int shared = 0;
    for (int i = 0, j = 0; i < first.length && j < second.length; ) {
      int order = Integer.compare(first[i], second[j]);
      shared += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return shared / (double) Math.max(1, Math.max(first.length, second.length));
  }
}
