package dev.elmfix.engine.fix;

import dev.elmfix.source.TreePaths;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;

/** Files that fixes must spare. Each reason completes a sentence that starts with the file. */
public interface Protection {
  /** For a tree in memory or in a commit, where nothing can be lost. */
  Protection NONE = new Protection() {};

  /** Why a file may be neither edited nor deleted. */
  default Optional<String> whyLocked(String path) {
    return Optional.empty();
  }

  /** Why a file could not be brought back. It is deleted only after a yes for that very file. */
  default Optional<String> whyIrreplaceable(String path) {
    return Optional.empty();
  }

  /** A sentence on the first of some files for which there is a reason. */
  static Optional<String> explain(
      Collection<String> paths, Function<String, Optional<String>> why) {
    for (String path : paths) {
      Optional<String> reason = why.apply(path);
      if (reason.isPresent()) {
        return Optional.of("`" + TreePaths.name(path) + "` " + reason.get() + ".");
      }
    }
    return Optional.empty();
  }
}
