package dev.elmfix.session;

import static java.util.Objects.requireNonNull;

import dev.elmfix.git.LocalRepository;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.source.NativePaths;
import java.nio.file.Path;

/**
 * The folders that output can show paths from, since each kind of reader looks in another.
 *
 * @param baseRoot where the base of a review is on disk; for a revision, the site's root
 */
public record PathStyles(Path workingDirectory, WorkArea area, Path baseRoot) {
  public static PathStyles of(Host host, WorkArea area) {
    return new PathStyles(host.realDirectory(), area, area.root());
  }

  PathStyles withBaseAt(Path root) {
    return new PathStyles(workingDirectory, area, root);
  }

  public ShownPaths fromWorkingDirectory() {
    return from(workingDirectory);
  }

  /** Outside git, from the working directory. */
  public ShownPaths fromRepository() {
    return from(LocalRepository.rootOf(area.root()).orElse(workingDirectory));
  }

  /** From the folder that was given or found. */
  public ShownPaths fromScope() {
    return ShownPaths.from(area.scope());
  }

  private ShownPaths from(Path start) {
    return new ShownPaths(whole(area.root()), whole(baseRoot), whole(start));
  }

  public static String whole(Path absolute) {
    return NativePaths.below(requireNonNull(absolute.getRoot()), absolute);
  }
}
