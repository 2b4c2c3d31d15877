package dev.elmfix.github.actions;

import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;

/**
 * The Action's inputs, with the defaults that action.yml repeats.
 *
 * @param path the folder to report on, from the repository's root; empty for all of it
 * @param rules the rules to run in place of the configured ones
 */
public record Inputs(
    String path,
    List<String> rules,
    boolean fail,
    boolean autofix,
    int commentLimit,
    CommitFormat commitFormat,
    Optional<String> headReport,
    Optional<String> baseReport) {
  /** Larger reviews run into GitHub's abuse limits. */
  private static final int MAX_COMMENTS = 30;

  public static Inputs from(Runner runner) {
    Optional<String> headReport = runner.input("elm-review-report");
    Optional<String> baseReport = runner.input("elm-review-base-report");
    if (baseReport.isPresent() && headReport.isEmpty()) {
      throw new InputException(
          "The input `elm-review-base-report` needs `elm-review-report`, the report of the head.");
    }
    return new Inputs(
        path(runner.input("path").orElse(".")),
        names(runner.input("rules").orElse("")),
        flag(runner, "fail", true),
        flag(runner, "autofix", false),
        runner.input("comment-limit").map(Inputs::limit).orElse(MAX_COMMENTS),
        CommitFormat.from(runner),
        headReport,
        baseReport);
  }

  private static String path(String given) {
    String path = TreePaths.resolve("", given);
    if (given.startsWith("/") || TreePaths.isWithin(path, "..")) {
      throw wrong("path", given, "a folder inside the repository, such as `frontend`");
    }
    return path;
  }

  private static List<String> names(String given) {
    return Collections.list(new StringTokenizer(given, ", \t\r\n")).stream()
        .map(String::valueOf)
        .toList();
  }

  private static boolean flag(Runner runner, String name, boolean fallback) {
    String given = runner.input(name).orElse(String.valueOf(fallback));
    if (!given.equalsIgnoreCase("true") && !given.equalsIgnoreCase("false")) {
      throw wrong(name, given, "`true` or `false`");
    }
    return Boolean.parseBoolean(given);
  }

  private static int limit(String given) {
    if (!given.matches("[0-9]{1,2}") || Integer.parseInt(given) > MAX_COMMENTS) {
      throw wrong("comment-limit", given, "a number from 0 to " + MAX_COMMENTS);
    }
    return Integer.parseInt(given);
  }

  static InputException wrong(String name, String given, String expected) {
    return new InputException(
        "The input `" + name + "` is `" + given + "`, but must be " + expected + ".");
  }
}
