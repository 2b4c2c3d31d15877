package dev.elmfix.project;

import java.util.List;

/**
 * The Elm files of one project, before any is read.
 *
 * @param unseen the source directories, as written, and the parts of them that cannot be read
 */
public record ProjectFiles(
    ElmJson elmJson, boolean inScope, List<Entry> entries, List<String> unseen) {
  /**
   * Where a file lies. A stray file is outside the source directories, but {@code elm make} takes
   * it.
   */
  public enum Role {
    SOURCE,
    TESTS,
    STRAY
  }

  /**
   * One way to reach a file. Links and nested source directories give a file several.
   *
   * @param moduleName the name that imports it by this way
   * @param untracked git ignores it, or it lies in node_modules
   */
  public record Entry(
      String path, String moduleName, Role role, boolean untracked, boolean linked) {
    boolean isSameAs(Entry other) {
      return path.equals(other.path)
          && moduleName.equals(other.moduleName)
          && role == other.role
          && untracked == other.untracked
          && linked == other.linked;
    }
  }
}
