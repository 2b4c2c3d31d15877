package dev.elmfix.session.live;

import dev.elmfix.git.LocalRepository;
import dev.elmfix.session.WorkArea;
import dev.elmfix.support.InputException;
import java.util.Map;
import java.util.Optional;

/**
 * Where HEAD parted from the branch that the user compares with.
 *
 * @param fault why there is no such commit; empty if there is one
 */
public record MergeBase(String branch, Optional<String> commit, String fault) {

  static MergeBase find(WorkArea area, Map<String, String> environment, String branch) {
    if (!area.isRepository()) {
      return new MergeBase(branch, Optional.empty(), "No git repository tracks this folder.");
    }
    try (LocalRepository git = new LocalRepository(area.root(), environment)) {
      return new MergeBase(branch, Optional.of(git.mergeBase(branch, "HEAD")), "");
    } catch (InputException e) {
      return new MergeBase(branch, Optional.empty(), String.valueOf(e.getMessage()));
    }
  }
}
