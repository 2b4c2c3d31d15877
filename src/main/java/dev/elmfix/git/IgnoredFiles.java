package dev.elmfix.git;

import dev.elmfix.support.InputException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Asks git what it ignores, so that .git/info/exclude and core.excludesFile count too. */
public final class IgnoredFiles {
  private IgnoredFiles() {}

  /** The ignored files and folders of a work tree, none of them tracked. Without git, none. */
  public static Set<String> in(Path root, Map<String, String> environment) {
    Set<String> paths = new HashSet<>();
    try {
      // A repository's settings can name a program as its monitor, and a check runs nothing.
      String command =
          "-c core.fsmonitor= ls-files -z --others --ignored --exclude-standard --directory";
      for (String path : new Git(root, environment).rows(command.split(" "))) {
        paths.add(path.endsWith("/") ? path.substring(0, path.length() - 1) : path);
      }
    } catch (InputException e) {
      // The .gitignore files still count, and a fix deletes only what git vouches for.
    }
    return paths;
  }
}
