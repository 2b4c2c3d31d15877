package dev.elmfix.project.frameworks;

import dev.elmfix.project.ElmModule;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.ImportScanner;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What elm-verify-examples turns into tests: the examples in doc comments and Markdown files. */
public final class DocExamples {
  private static final String SETTINGS = "elm-verify-examples.json";

  private final Set<String> words = new HashSet<>();

  private DocExamples() {}

  /** Whether a project has elm-verify-examples' settings. */
  public static boolean areConfigured(SourceTree tree, String directory) {
    return tree.kind(TreePaths.child(directory, SETTINGS)).isPresent()
        || tree.kind(TreePaths.child(directory, "tests/" + SETTINGS)).isPresent();
  }

  public static Optional<DocExamples> find(
      SourceTree tree, String directory, List<ElmModule> modules) {
    Optional<FileText> settings = tree.read(TreePaths.child(directory, "tests/" + SETTINGS));
    settings = settings.isPresent() ? settings : tree.read(TreePaths.child(directory, SETTINGS));
    if (settings.isEmpty()) {
      return Optional.empty();
    }
    DocExamples examples = new DocExamples();
    for (String quoted : settings.get().content().split("\"", -1)) {
      examples.words.add(quoted);
      if (!quoted.endsWith(".md")) {
        continue;
      }
      for (String from : List.of(directory, TreePaths.child(directory, "tests"))) {
        Links.read(tree, TreePaths.resolve(from, quoted))
            .ifPresent(file -> examples.add(file.content()));
      }
    }
    for (ElmModule module : modules) {
      if (module.syntax().isPresent() && module.text().content().contains("-->")) {
        examples.words.add(module.name());
        for (Comment comment : module.syntax().get().comments()) {
          examples.add(module.text().slice(comment));
        }
      }
    }
    return Optional.of(examples);
  }

  /** Examples are not resolved: a module that they mention counts as used in full. */
  public boolean mentions(ElmModule module) {
    return words.contains(module.name());
  }

  private void add(String text) {
    for (Identifier imported : ImportScanner.scan(text)) {
      words.add(imported.text());
    }
  }
}
