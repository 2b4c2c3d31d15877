package dev.elmfix.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** What the .gitignore or .gitattributes files of a tree say about a path. */
public final class GitPatterns {
  private final SourceTree tree;
  private final String fileName;
  private final Function<String, Optional<Line>> parser;
  private final Map<String, List<Line>> byDirectory = new ConcurrentHashMap<>();

  private record Line(GitPattern pattern, boolean verdict) {}

  private GitPatterns(SourceTree tree, String fileName, Function<String, Optional<Line>> parser) {
    this.tree = tree;
    this.fileName = fileName;
    this.parser = parser;
  }

  public static GitPatterns ignores(SourceTree tree) {
    return new GitPatterns(
        tree,
        ".gitignore",
        line -> Optional.of(new Line(new GitPattern(line), !line.startsWith("!"))));
  }

  /** The files marked {@code linguist-generated}. */
  public static GitPatterns generated(SourceTree tree) {
    return new GitPatterns(tree, ".gitattributes", GitPatterns::generatedLine);
  }

  /** The last matching line of the nearest file decides, as in git. */
  public boolean matches(String path, boolean isDirectory) {
    String directory = path;
    while (!directory.isEmpty()) {
      directory = TreePaths.parent(directory);
      List<Line> lines = byDirectory.computeIfAbsent(directory, this::load);
      String relative = lines.isEmpty() ? path : TreePaths.relative(directory, path);
      for (int index = lines.size() - 1; index >= 0; index--) {
        if (lines.get(index).pattern().matches(relative, isDirectory)) {
          return lines.get(index).verdict();
        }
      }
    }
    return false;
  }

  private List<Line> load(String directory) {
    Optional<FileText> file = tree.read(TreePaths.child(directory, fileName));
    List<Line> lines = new ArrayList<>();
    for (String line :
        (file.isPresent() ? file.get().content() : "").replace("\uFEFF", "").split("\n", -1)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        parser.apply(line.strip()).ifPresent(lines::add);
      }
    }
    return lines;
  }

  private static Optional<Line> generatedLine(String line) {
    if (!line.contains("linguist-generated")) {
      return Optional.empty();
    }
    int closingQuote = line.startsWith("\"") ? line.indexOf('"', 1) : -1;
    List<String> words = List.of(line.substring(closingQuote + 1).split("\\s+", -1));
    String pattern = closingQuote < 0 ? words.get(0) : line.substring(1, closingQuote);
    boolean generated =
        words.contains("linguist-generated") || words.contains("linguist-generated=true");
    return Optional.of(new Line(new GitPattern(pattern), generated));
  }
}
