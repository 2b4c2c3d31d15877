package dev.elmfix.testing;

import static java.util.stream.Collectors.joining;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.Notice;
import dev.elmfix.project.packages.Packages;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Runs the engine on files in memory, and gives findings as "rule path:line". */
public final class Analyses {
  private static final Packages PACKAGES = Packages.bundled();

  private Analyses() {}

  /** An engine for exactly some rules, or for the configured ones. */
  public static Engine engine(String... rules) {
    return new Engine(
        PACKAGES,
        Options.of("", rules.length == 0 ? Optional.empty() : Optional.of(List.of(rules))));
  }

  public static Analysis check(Map<String, String> files, String... rules) {
    return engine(rules).check(Trees.of(files));
  }

  public static Review review(Map<String, String> base, Map<String, String> head, String... rules) {
    return engine(rules).review(Trees.of(base), Trees.of(head));
  }

  public static List<String> found(Map<String, String> files, String... rules) {
    return rows(check(files, rules).findings());
  }

  public static List<String> rows(List<Finding> findings) {
    return findings.stream()
        .map(finding -> finding.rule() + " " + finding.path() + ":" + finding.place().line())
        .toList();
  }

  public static String notices(List<Notice> notices) {
    return notices.stream()
        .map(notice -> notice.path() + ": " + notice.message())
        .collect(joining("\n"));
  }

  /** Some files with more, given as paths and texts in turn; a null text removes the file. */
  public static Map<String, String> with(Map<String, String> files, String... pathsAndTexts) {
    Map<String, String> result = new TreeMap<>(files);
    for (int index = 0; index < pathsAndTexts.length; index += 2) {
      String text = pathsAndTexts[index + 1];
      result.compute(pathsAndTexts[index], (path, old) -> text);
    }
    return result;
  }

  /** One side of a project in test-repos, such as "shop/head". */
  public static Map<String, String> example(String side) {
    return Trees.readAll(Path.of("test-repos", side));
  }
}
