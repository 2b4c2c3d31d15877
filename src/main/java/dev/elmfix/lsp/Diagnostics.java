package dev.elmfix.lsp;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.Notice;
import dev.elmfix.report.RuleManual;
import dev.elmfix.session.live.CheckedFolder;
import dev.elmfix.session.live.Revision;
import dev.elmfix.source.SourceTree;
import dev.elmfix.syntax.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Turns findings, notices and failures into diagnostics. */
final class Diagnostics {
  private static final String SOURCE = "elm-fix";
  private static final Set<String> ERRORS =
      Set.of(Finding.BROKEN_FILE, Finding.CRASH, "CompileError");

  private final Editor editor;

  /** Most texts outlast many revisions. */
  private final Map<SourceText, Positions> positions = new WeakHashMap<>();

  Diagnostics(Editor editor) {
    this.editor = editor;
  }

  /** The files that have diagnostics, with them. */
  Map<Path, List<Diagnostic>> of(Revision revision) {
    Map<Path, List<Diagnostic>> byFile = new LinkedHashMap<>();
    revision
        .findingsByFile()
        .forEach(
            (file, findings) -> {
              CheckedFolder folder = revision.folderOf(file).orElseThrow();
              findings.forEach(finding -> add(byFile, file, of(revision, folder, finding)));
            });
    for (CheckedFolder folder : revision.folders()) {
      for (Notice notice : folder.notices()) {
        Diagnostic note = atStart(notice.message(), DiagnosticSeverity.Information);
        Path file = folder.fileAt(notice.path());
        if (isAboutFile(folder, notice) && !byFile.getOrDefault(file, List.of()).contains(note)) {
          add(byFile, file, note);
        }
      }
    }
    // A file without diagnostics would look clean.
    revision
        .failures()
        .forEach(
            (folder, why) -> {
              for (Path file : revision.documents().keySet()) {
                if (file.startsWith(folder) && revision.folderOf(file).isEmpty()) {
                  add(
                      byFile,
                      file,
                      atStart("Nothing is checked: " + why, DiagnosticSeverity.Error));
                }
              }
            });
    return byFile;
  }

  /** What the user should know, and what belongs to no file. */
  static Set<String> warnings(Revision revision) {
    Set<String> warnings = new LinkedHashSet<>();
    for (CheckedFolder folder : revision.folders()) {
      folder
          .base()
          .filter(base -> base.commit().isEmpty())
          .ifPresent(
              base ->
                  warnings.add(
                      "All findings are shown, not only those since `%s`. %s"
                          .formatted(base.branch(), base.fault())));
      for (Notice notice : folder.notices()) {
        if (!isAboutFile(folder, notice)) {
          warnings.add(folder.fileAt(notice.path()) + ": " + notice.message());
        }
      }
    }
    return warnings;
  }

  private static boolean isAboutFile(CheckedFolder folder, Notice notice) {
    SourceTree tree = folder.analysis().workspace().tree();
    return tree.kind(notice.path()).filter(SourceTree.Kind.FILE::equals).isPresent();
  }

  private static void add(Map<Path, List<Diagnostic>> byFile, Path file, Diagnostic diagnostic) {
    byFile.computeIfAbsent(file, key -> new ArrayList<>()).add(diagnostic);
  }

  private static Diagnostic atStart(String message, DiagnosticSeverity severity) {
    return new Diagnostic(
        new Range(new Position(0, 0), new Position(0, 0)), message, severity, SOURCE);
  }

  Diagnostic of(Revision revision, CheckedFolder folder, Finding finding) {
    // A rule's page explains its findings, but not why this question is asked, or what crashed.
    String message =
        finding.isQuestion() || finding.isCrash()
            ? finding.message() + "\n\n" + String.join("\n\n", finding.details())
            : finding.message();
    Diagnostic diagnostic =
        new Diagnostic(
            range(revision, folder, finding.place()),
            message,
            severityOf(finding),
            SOURCE,
            finding.rule());
    RuleManual.link(finding.rule())
        .ifPresent(link -> diagnostic.setCodeDescription(new DiagnosticCodeDescription(link)));
    if (!finding.isQuestion() && folder.analysis().checker.topicOf(finding) != Rule.Topic.OTHER) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    List<DiagnosticRelatedInformation> related = new ArrayList<>();
    for (Finding.Related other : finding.related()) {
      String uri = editor.uris().uriOf(folder.fileAt(other.place().path()));
      Location location = new Location(uri, range(revision, folder, other.place()));
      related.add(new DiagnosticRelatedInformation(location, other.label()));
    }
    if (!related.isEmpty()) {
      diagnostic.setRelatedInformation(related);
    }
    return diagnostic;
  }

  private static DiagnosticSeverity severityOf(Finding finding) {
    if (finding.isQuestion()) {
      return DiagnosticSeverity.Information;
    }
    return ERRORS.contains(finding.rule()) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  }

  private synchronized Range range(Revision revision, CheckedFolder folder, Place place) {
    return positions
        .computeIfAbsent(
            place.text(),
            text -> editor.positions(revision, folder.fileAt(place.path()), text.content()))
        .range(place.span());
  }
}
