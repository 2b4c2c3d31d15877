package dev.elmfix.lsp;

import dev.elmfix.session.live.Document;
import dev.elmfix.session.live.Revision;
import dev.elmfix.support.Digest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PreviousResultId;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RelatedFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceUnchangedDocumentDiagnosticReport;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Gets diagnostics to the editor: it pushes those that changed, or answers when it is asked. */
final class Publisher {
  private static final int RESULT_ID_BYTES = 8;

  private final LanguageClient client;
  private final Editor editor;
  private final Diagnostics diagnostics;
  private Map<Path, Sent> sent = Map.of();
  private Set<String> warnings = Set.of();
  private Set<Path> failedFolders = Set.of();

  private record Sent(String uri, Optional<Document> document, List<Diagnostic> diagnostics) {
    @Nullable Integer version() {
      return document.map(Document::version).orElse(null);
    }
  }

  Publisher(LanguageClient client, Editor editor, Diagnostics diagnostics) {
    this.client = client;
    this.editor = editor;
    this.diagnostics = diagnostics;
  }

  /** Only the session's thread calls this. */
  void publish(Revision revision) {
    warn(revision);
    Map<Path, Sent> before = sent;
    sent = reports(revision);
    List<Sent> changed = new ArrayList<>();
    before.forEach(
        (file, old) -> {
          Sent now = sent.get(file);
          if (!old.diagnostics().isEmpty() && (now == null || !now.uri().equals(old.uri()))) {
            changed.add(new Sent(old.uri(), Optional.empty(), List.of()));
          }
        });
    // An edit is always answered, so that the editor knows that what it shows still holds.
    sent.forEach(
        (file, now) -> {
          if (!now.equals(before.get(file))) {
            changed.add(now);
          }
        });
    if (!editor.pulls()) {
      for (Sent file : changed) {
        client.publishDiagnostics(
            new PublishDiagnosticsParams(file.uri(), file.diagnostics(), file.version()));
      }
    } else if (editor.refreshes()
        && !changed.stream().allMatch(now -> isPulledAnyway(now, before))) {
      var unused = client.refreshDiagnostics();
    }
  }

  /** The editor asks about a document after each of its edits. */
  private static boolean isPulledAnyway(Sent now, Map<Path, Sent> before) {
    return now.document().isPresent()
        && before.values().stream()
            .anyMatch(old -> old.uri().equals(now.uri()) && !old.document().equals(now.document()));
  }

  private Map<Path, Sent> reports(Revision revision) {
    Map<Path, List<Diagnostic>> byFile = diagnostics.of(revision);
    Set<Path> files = new LinkedHashSet<>(byFile.keySet());
    files.addAll(revision.documents().keySet());
    Map<Path, Sent> reports = new HashMap<>();
    for (Path file : files) {
      reports.put(
          file,
          new Sent(
              editor.uris().uriOf(file),
              Optional.ofNullable(revision.documents().get(file)),
              byFile.getOrDefault(file, List.of())));
    }
    return reports;
  }

  /** Each trouble is shown once, and not again for every key that is pressed while it lasts. */
  private void warn(Revision revision) {
    Set<String> now = Diagnostics.warnings(revision);
    for (String warning : now) {
      if (!warnings.contains(warning)) {
        client.showMessage(new MessageParams(MessageType.Warning, "elm-fix: " + warning));
      }
    }
    warnings = now;
    // A new elm-fix.json is empty for a moment, before the edit that fills it arrives.
    if (revision.documents().values().stream().anyMatch(open -> open.text().isBlank())) {
      return;
    }
    revision
        .failures()
        .forEach(
            (folder, why) -> {
              if (!failedFolders.contains(folder)) {
                client.showMessage(new MessageParams(MessageType.Error, "elm-fix: " + why));
              }
            });
    failedFolders = revision.failures().keySet();
  }

  DocumentDiagnosticReport pull(Revision revision, Optional<Path> file) {
    return new DocumentDiagnosticReport(
        new RelatedFullDocumentDiagnosticReport(
            file.map(diagnostics.of(revision)::get).orElse(List.of())));
  }

  /** Files that the editor has a result for are named even when they are clean by now. */
  WorkspaceDiagnosticReport pullAll(Revision revision, List<PreviousResultId> previous) {
    Map<Path, Sent> reports = reports(revision);
    Map<Path, String> known = new HashMap<>();
    for (PreviousResultId result : previous) {
      Uris.pathOf(result.getUri())
          .ifPresent(
              file -> {
                known.put(file, result.getValue());
                reports.putIfAbsent(file, new Sent(result.getUri(), Optional.empty(), List.of()));
              });
    }
    List<WorkspaceDocumentDiagnosticReport> items = new ArrayList<>();
    reports.forEach(
        (file, report) -> {
          String id = Digest.of(report.diagnostics().toString(), RESULT_ID_BYTES);
          if (id.equals(known.get(file))) {
            items.add(
                new WorkspaceDocumentDiagnosticReport(
                    new WorkspaceUnchangedDocumentDiagnosticReport(
                        id, report.uri(), report.version())));
          } else {
            WorkspaceFullDocumentDiagnosticReport full =
                new WorkspaceFullDocumentDiagnosticReport(
                    report.diagnostics(), report.uri(), report.version());
            full.setResultId(id);
            items.add(new WorkspaceDocumentDiagnosticReport(full));
          }
        });
    return new WorkspaceDiagnosticReport(items);
  }
}
