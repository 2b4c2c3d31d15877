package dev.elmfix.cli;

import dev.elmfix.project.ElmJson;
import dev.elmfix.session.WorkArea;
import dev.elmfix.support.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that {@code check} has so that it can stand in for elm-review. */
final class ElmReviewFlags {
  @Option(names = "--fix-all", description = "Show all fixes as one diff, and ask once.")
  boolean fixAll;

  @Option(
      names = "--fix-all-without-prompt",
      description = "Apply all safe fixes, and ask nothing.")
  boolean fixAllWithoutPrompt;

  @Option(names = "--elmjson", paramLabel = "FILE", description = "Check this elm.json's project.")
  private @Nullable String elmJson;

  @SuppressWarnings("UnusedVariable")
  @Option(
      names = {"--namespace", "--compiler", "--elm-format-path"},
      hidden = true)
  private @Nullable List<String> unusedValues;

  @SuppressWarnings("UnusedVariable")
  @Option(
      names = {
        "--allow-remove-files",
        "--benchmark-info",
        "--debug",
        "--details",
        "--explain-fix-failure",
        "--extract",
        "--force-build",
        "--ignore-problematic-dependencies",
        "--no-details"
      },
      hidden = true)
  private boolean @Nullable [] unusedSwitches;

  /** The paths that mean the same to a command that has no {@code --elmjson}. */
  List<String> paths(List<String> given) {
    return elmJson == null || !given.isEmpty() ? given : List.of(projectFolder(elmJson));
  }

  /** With {@code --elmjson}, paths in reports start at that project, even if files are named. */
  WorkArea area(Terminal terminal, List<String> given) {
    if (elmJson == null) {
      return WorkArea.find(terminal, given);
    }
    Path file = terminal.resolve(elmJson);
    if (!file.endsWith(ElmJson.FILE_NAME) || !Files.isRegularFile(file)) {
      throw new InputException("--elmjson needs an elm.json, and `" + elmJson + "` is none.");
    }
    return WorkArea.find(terminal, List.of(projectFolder(elmJson))).narrowedTo(terminal, given);
  }

  private static String projectFolder(String elmJson) {
    int end = Math.max(0, elmJson.length() - ElmJson.FILE_NAME.length());
    return end == 0 ? "." : elmJson.substring(0, end);
  }
}
