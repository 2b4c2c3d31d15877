package dev.elmfix.source;

import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;

/** No files at all, as before a repository's first commit. */
public final class EmptyTree implements SourceTree {
  @Override
  public SortedMap<String, Kind> list(String directory) {
    return Collections.emptySortedMap();
  }

  @Override
  public Optional<FileText> read(String path) {
    return Optional.empty();
  }

  @Override
  public Optional<String> linkTarget(String path) {
    return Optional.empty();
  }
}
