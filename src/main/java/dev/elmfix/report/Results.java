package dev.elmfix.report;

import dev.elmfix.edit.Edit;
import dev.elmfix.engine.fix.ParseCheck;
import dev.elmfix.engine.fix.Patcher;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Place;
import dev.elmfix.project.Notice;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.support.Lists;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.SourceText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a report shows.
 *
 * @param codebase the code that the findings are in
 * @param paths how paths are written
 * @param review the comparison, if only new findings are shown
 */
public record Results(
    List<Finding> findings,
    List<Notice> notices,
    Codebase codebase,
    ShownPaths paths,
    Optional<Review> review) {
  /** A longer declaration is not formatted, since that is done again for each finding in it. */
  private static final int LONGEST_FORMATTED = 8_000;

  /** Results whose paths start at a folder of the tree. */
  public Results(
      List<Finding> findings,
      List<Notice> notices,
      Codebase codebase,
      String directory,
      Optional<Review> review) {
    this(findings, notices, codebase, ShownPaths.from(directory), review);
  }

  public Results withPaths(ShownPaths other) {
    return new Results(findings, notices, codebase, other, review);
  }

  /** For the formats whose fixes other tools apply. */
  Results withReadableFixes() {
    List<Finding> checked = new ArrayList<>();
    Parallel.map(List.copyOf(byFile().values()), inFile -> ParseCheck.filter(codebase, inFile))
        .forEach(checked::addAll);
    return new Results(checked, notices, codebase, paths, review);
  }

  /** Whether anything but questions was found. */
  public boolean hasFailures() {
    return findings.size() > questions();
  }

  int questions() {
    return (int) findings.stream().filter(Finding::isQuestion).count();
  }

  public String shown(String path) {
    return paths.of(path);
  }

  /** The findings by the path that is shown. */
  Map<String, List<Finding>> byFile() {
    return Lists.groupBy(findings, finding -> shown(finding.path()));
  }

  /** What replaces a place. */
  record Replacement(Place place, String text) {}

  /** A fix's exact edits, by the path that is shown. */
  Map<String, List<Replacement>> replacements(Fix fix) {
    Map<String, List<Edit>> byPath = new TreeMap<>(Lists.groupBy(fix.edits(), Edit::path));
    Map<String, List<Replacement>> files = new LinkedHashMap<>();
    for (Map.Entry<String, List<Edit>> file : byPath.entrySet()) {
      SourceText text = Patcher.textOf(codebase, file.getKey());
      List<Replacement> replacements = new ArrayList<>();
      for (Edit edit :
          Patcher.finished(codebase, file.getKey(), file.getValue(), LONGEST_FORMATTED)) {
        replacements.add(new Replacement(new Place(file.getKey(), text, edit.span()), edit.text()));
      }
      files.put(shown(file.getKey()), replacements);
    }
    return files;
  }

  /** A finding's message and details as plain paragraphs. */
  static String fullText(Finding finding) {
    return finding.details().isEmpty()
        ? finding.message()
        : finding.message() + "\n\n" + String.join("\n\n", finding.details());
  }
}
