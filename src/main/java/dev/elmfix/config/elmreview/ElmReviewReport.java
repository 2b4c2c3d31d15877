package dev.elmfix.config.elmreview;

import dev.elmfix.edit.Edit;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.Notice;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Reads the output of {@code elm-review --report=json}. It may come from a pull request, so every
 * path and position is checked against the tree; the engine limits which files a fix may edit.
 */
public final class ElmReviewReport {
  private static final int LONGEST_TEXT = 4_000;
  private static final int MOST_PARAGRAPHS = 12;

  private final ProjectLayout layout;
  private final Map<String, Optional<SourceText>> texts = new HashMap<>();
  private final Map<String, List<ReportedRule.Entry>> byRule = new TreeMap<>();
  private final Set<String> strangePaths = new TreeSet<>();
  private final String fileName;

  /** Reads a report on a layout's tree, or throws {@link InputException}. */
  public ElmReviewReport(String fileName, String content, ProjectLayout layout) {
    this.layout = layout;
    this.fileName = fileName;
    try {
      Json report = JsonReader.read(content);
      if (report.string("type").equals("error")) {
        throw new JsonException(
            "elm-review itself failed: " + clip(report.string("title")) + ".", report.start());
      } else if (!(report.get("errors").orElse(report) instanceof Json.Items)
          || report instanceof Json.Items) {
        throw new JsonException(
            "This is not the output of `elm-review --report=json`, which has a list `errors`.",
            report.start());
      }
      for (Json file : report.items("errors")) {
        file.items("errors").forEach(error -> add(file.string("path"), error));
      }
    } catch (JsonException e) {
      throw new InputException(e.describe(fileName, content), e);
    }
  }

  public List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    byRule.forEach((name, entries) -> rules.add(new ReportedRule(name, entries, texts)));
    return rules;
  }

  public List<Notice> notices() {
    return strangePaths.isEmpty()
        ? List.of()
        : List.of(
            new Notice(
                TreePaths.child(layout.scope(), TreePaths.name(fileName)),
                "The report's findings in "
                    + Words.names(strangePaths, 3)
                    + " are left out, because the project has no such file."));
  }

  private void add(String written, Json error) {
    String rule = clip(error.string("rule")).replaceAll("[^\\p{L}\\p{N}._]", "_");
    if (rule.isEmpty() || rule.equals(Finding.BROKEN_FILE) || error.isTrue("suppressed")) {
      return;
    }
    // An error about the project as a whole has no path.
    String relative = written.isEmpty() ? ElmJson.FILE_NAME : written;
    Optional<String> project = projectOf(relative);
    if (project.isEmpty()) {
      strangePaths.add(clip(written).replace('`', '\''));
      return;
    }
    String path = TreePaths.resolve(project.get(), relative);
    byRule
        .computeIfAbsent(rule.substring(0, Math.min(rule.length(), 100)), any -> new ArrayList<>())
        .add(
            new ReportedRule.Entry(
                path,
                error.get("region").flatMap(region -> span(path, region)).orElse(Span.at(0)),
                clip(error.string("message")),
                error.get("details").map(Json::strings).orElse(List.of()).stream()
                    .limit(MOST_PARAGRAPHS)
                    .map(ElmReviewReport::clip)
                    .toList(),
                fix(project.get(), path, error)));
  }

  /**
   * The folder that a path of the report starts from: the scope, or the one project that has it.
   */
  private Optional<String> projectOf(String relative) {
    if (textAt(layout.scope(), relative).isPresent()) {
      return Optional.of(layout.scope());
    }
    List<String> candidates =
        layout.projects().stream()
            .filter(ProjectFiles::inScope)
            .map(project -> project.elmJson().directory())
            .filter(directory -> textAt(directory, relative).isPresent())
            .toList();
    return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
  }

  private Optional<SourceText> textAt(String directory, String relative) {
    return relative.startsWith("/")
        ? Optional.empty()
        : text(TreePaths.resolve(directory, relative));
  }

  private Optional<SourceText> text(String path) {
    return texts.computeIfAbsent(
        path, any -> layout.tree().read(path).map(file -> new SourceText(file.content())));
  }

  /** A fix is taken whole or not at all. */
  private Optional<Fix> fix(String project, String ownPath, Json error) {
    List<Optional<Edit>> edits = new ArrayList<>();
    List<String> deletions = new ArrayList<>();
    for (Json file : error.items("fixV2")) {
      String path = TreePaths.resolve(project, file.string("path"));
      Json change = file.get("fix").orElse(file);
      if (textAt(project, file.string("path")).isEmpty()) {
        return Optional.empty();
      } else if (change.string("kind").equals("remove") && path.endsWith(".elm")) {
        deletions.add(path);
      } else if (change.string("kind").equals("edit")) {
        change.items("edits").forEach(edit -> edits.add(edit(path, edit)));
      } else {
        return Optional.empty();
      }
    }
    if (error.items("fixV2").isEmpty()) {
      error.items("fix").forEach(edit -> edits.add(edit(ownPath, edit)));
    }
    Fix fix =
        new Fix(edits.stream().flatMap(Optional::stream).toList(), deletions, Optional.empty());
    return edits.contains(Optional.<Edit>empty()) || fix.paths().isEmpty() || fix.overlapsItself()
        ? Optional.empty()
        : Optional.of(fix);
  }

  private Optional<Edit> edit(String path, Json edit) {
    return edit.get("string").orElse(edit) instanceof Json.Text text
        ? edit.get("range")
            .flatMap(range -> span(path, range))
            .map(span -> new Edit(path, span, text.value()))
        : Optional.empty();
  }

  private Optional<Span> span(String path, Json range) {
    SourceText text = text(path).orElseThrow();
    OptionalInt start = offset(text, range.get("start").orElse(range));
    OptionalInt end = offset(text, range.get("end").orElse(range));
    return start.isPresent() && end.isPresent() && start.getAsInt() <= end.getAsInt()
        ? Optional.of(new Span(start.getAsInt(), end.getAsInt()))
        : Optional.empty();
  }

  private static OptionalInt offset(SourceText text, Json position) {
    int line = position.integer("line").orElse(0);
    // A fix may replace a whole file by a range that ends far past its end.
    return line > text.lineCount()
        ? OptionalInt.of(text.content().length())
        : text.offset(line, position.integer("column").orElse(0));
  }

  private static String clip(String text) {
    return Words.clip(text, LONGEST_TEXT);
  }
}
