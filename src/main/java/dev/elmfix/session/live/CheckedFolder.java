package dev.elmfix.session.live;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.Notice;
import dev.elmfix.session.WorkArea;
import dev.elmfix.source.NativePaths;
import dev.elmfix.source.TreePaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One of the editor's folders in one revision.
 *
 * @param review the comparison with the base, if only what is new is shown
 * @param findingsByPath their fixes may not be screened yet; {@link LiveFixes} does that
 */
public record CheckedFolder(
    Path folder,
    WorkArea area,
    Analysis analysis,
    Optional<MergeBase> base,
    Optional<Review> review,
    Map<String, List<Finding>> findingsByPath,
    List<Notice> notices) {

  public Path fileAt(String path) {
    return NativePaths.resolve(area.root(), path);
  }

  public String pathOf(Path file) {
    return NativePaths.below(area.root(), file);
  }

  public List<Finding> findingsIn(Path file) {
    return findingsByPath.getOrDefault(pathOf(file), List.of());
  }

  /** Whether the rules looked at a file for this folder. */
  boolean covers(Path file) {
    if (!file.startsWith(area.root())) {
      return false;
    }
    String path = pathOf(file);
    return findingsByPath.containsKey(path)
        || (area.includes(path)
            && TreePaths.isWithin(path, area.scope())
            && analysis.workspace().module(path).filter(found -> !found.isReadOnly()).isPresent());
  }
}
