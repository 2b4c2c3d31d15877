package dev.elmfix.config.elmreview;

import dev.elmfix.config.PathSet;
import dev.elmfix.config.elmreview.ConfigValue.Truth;
import dev.elmfix.source.TreePaths;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * Turns the functions of {@code filterErrorsForFiles} into patterns. Each is asked about every file
 * of the project, so the patterns are exact for those. Where a text that it searches paths for
 * explains its answers, that becomes a pattern, which holds for files to come as well.
 */
final class PathFilters {
  /** Stands for a name that no filter knows. */
  private static final String ANY = "Xq";

  private final ConfigEvaluator evaluator;
  private final Supplier<Set<String>> files;
  private final IdentityHashMap<ConfigValue, Answers> byFilter = new IdentityHashMap<>();

  /**
   * What one filter says about the files.
   *
   * @param ignore patterns for those that it rejects
   * @param only patterns for the others, if it rejects what it does not know; else none
   */
  record Answers(List<String> ignore, List<String> only, boolean isUnderstood) {}

  /** The files' paths start from the project's folder. */
  PathFilters(ConfigEvaluator evaluator, Supplier<Set<String>> files) {
    this.evaluator = evaluator;
    this.files = files;
  }

  Answers of(ConfigValue filter) {
    return byFilter.computeIfAbsent(filter, this::askAll);
  }

  private Answers askAll(ConfigValue filter) {
    evaluator.core.strings.searches.clear();
    Set<String> accepted = new TreeSet<>();
    Set<String> rejected = new TreeSet<>();
    boolean isUnderstood = true;
    for (String file : files.get()) {
      ConfigValue answer = evaluator.ask(filter, file);
      isUnderstood &= answer instanceof Truth;
      (answer.equals(new Truth(false)) ? rejected : accepted).add(file);
    }
    boolean isAllowList = says(filter, false, "src/**") && says(filter, false, "**");
    List<String> searches = List.copyOf(evaluator.core.strings.searches);
    return new Answers(
        patterns(filter, false, searches, rejected, accepted),
        isAllowList ? patterns(filter, true, searches, accepted, rejected) : List.of(),
        isUnderstood);
  }

  /** Patterns that match the files with one answer, and none of the others. */
  private List<String> patterns(
      ConfigValue filter,
      boolean answer,
      List<String> searches,
      Set<String> wanted,
      Set<String> others) {
    Set<String> patterns = new LinkedHashSet<>();
    Set<String> left = new TreeSet<>(wanted);
    for (String search : searches) {
      PathSet paths = new PathSet("", List.of(search));
      if (says(filter, answer, search) && others.stream().noneMatch(paths::contains)) {
        patterns.add(search);
        left.removeIf(paths::contains);
      }
    }
    Set<String> mixedFolders = new HashSet<>();
    for (String file : others) {
      mixedFolders.addAll(foldersOf(file));
    }
    for (String file : left) {
      patterns.add(
          foldersOf(file).stream()
              .filter(folder -> !mixedFolders.contains(folder))
              .map(folder -> folder + "/**")
              .filter(folder -> patterns.contains(folder) || says(filter, answer, folder))
              .findFirst()
              .orElse(file));
    }
    return List.copyOf(patterns);
  }

  /** Whether a filter gives an answer for a made-up file that a pattern matches. */
  private boolean says(ConfigValue filter, boolean answer, String pattern) {
    String path =
        (pattern.startsWith("**/") ? "src" + pattern.substring(2) : pattern)
            .replaceAll("\\*+", ANY);
    return evaluator
        .ask(filter, pattern.endsWith("*") ? path + ".elm" : path)
        .equals(new Truth(answer));
  }

  /** The folders that hold a file, the outermost first. */
  private static List<String> foldersOf(String file) {
    List<String> folders = TreePaths.withParents(TreePaths.parent(file));
    folders.removeIf(folder -> folder.endsWith(".."));
    Collections.reverse(folders);
    return folders;
  }
}
