package dev.elmfix.config.elmreview;

import dev.elmfix.config.JsonValues;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.rules.unused.UnusedModules;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code elm-review suppress} recorded: how many findings of a rule each file may have. One
 * more, and all of them are shown.
 */
public final class Suppressions {
  /** Where they lie, from their project. */
  public static final String FOLDER = "review/suppressed";

  private final Map<String, Integer> allowed = new HashMap<>();

  public Suppressions(ProjectLayout layout) {
    for (ProjectFiles project : layout.projects()) {
      String directory = project.elmJson().directory();
      String folder = TreePaths.child(directory, FOLDER);
      for (String name : layout.tree().list(folder).keySet()) {
        String path = TreePaths.child(folder, name);
        Optional<FileText> file =
            name.endsWith(".json") ? Links.read(layout.tree(), path) : Optional.empty();
        try {
          if (file.isPresent()) {
            add(
                name.substring(0, name.length() - ".json".length()),
                directory,
                JsonReader.read(file.get().content()));
          }
        } catch (JsonException e) {
          throw new InputException(e.describe(path, file.orElseThrow().content()), e);
        }
      }
    }
  }

  private void add(String rule, String directory, Json file) {
    for (Json entry : JsonValues.list(file, "suppressions")) {
      String path = TreePaths.resolve(directory, JsonValues.text(entry, "filePath").value());
      int count =
          entry
              .integer("count")
              .orElseThrow(
                  () -> new JsonException("`count` must be a whole number.", entry.start()));
      allowed.put(rule + '\0' + path, count);
      if (rule.equals("NoUnused.Exports")) {
        // That is the rule under which elm-review reports an unused module.
        allowed.put(UnusedModules.NAME + '\0' + path, count);
      }
    }
  }

  /** The findings that are not suppressed. */
  public List<Finding> filter(List<Finding> findings) {
    if (allowed.isEmpty()) {
      return findings;
    }
    Map<String, Integer> counts = new HashMap<>();
    findings.forEach(finding -> counts.merge(key(finding), 1, Integer::sum));
    return findings.stream()
        .filter(
            finding -> counts.getOrDefault(key(finding), 0) > allowed.getOrDefault(key(finding), 0))
        .toList();
  }

  private static String key(Finding finding) {
    return finding.rule() + '\0' + finding.path();
  }
}
