package dev.elmfix.source;

import java.util.Optional;
import java.util.SortedMap;

/** One folder of a tree, as a tree of its own. */
public record SubTree(SourceTree whole, String folder) implements SourceTree {
  @Override
  public SortedMap<String, Kind> list(String directory) {
    return whole.list(inWhole(directory));
  }

  @Override
  public Optional<FileText> read(String path) {
    return whole.read(inWhole(path));
  }

  @Override
  public Optional<String> linkTarget(String path) {
    return whole.linkTarget(inWhole(path));
  }

  @Override
  public boolean isIgnored(String path, boolean isDirectory) {
    return whole.isIgnored(inWhole(path), isDirectory);
  }

  private String inWhole(String path) {
    return path.isEmpty() ? folder : TreePaths.child(folder, path);
  }
}
