package dev.elmfix.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.session.live.CheckedFolder;
import dev.elmfix.session.live.Document;
import dev.elmfix.session.live.Revision;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.LineEdits;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.DeleteFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Turns changed files into one workspace edit, for the versions that they were made from. */
record WorkspaceEdits(Editor editor, Revision revision, CheckedFolder folder) {

  boolean canDelete() {
    return editor.fileOperations().contains(ResourceOperationKind.Delete);
  }

  /** Empty if nothing changes, or if the editor cannot create or delete a file that it must. */
  Optional<WorkspaceEdit> of(List<FileChange> changes) {
    boolean canCreate = editor.fileOperations().contains(ResourceOperationKind.Create);
    List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
    Map<String, List<TextEdit>> unversioned = new LinkedHashMap<>();
    for (FileChange change : changes) {
      if ((change.before().isEmpty() && !canCreate) || (change.after().isEmpty() && !canDelete())) {
        return Optional.empty();
      }
      Path file = folder.fileAt(change.path());
      String uri = editor.uris().uriOf(file);
      if (change.after().isEmpty()) {
        steps.add(Either.forRight(new DeleteFile(uri)));
        continue;
      }
      if (change.before().isEmpty()) {
        steps.add(Either.forRight(new CreateFile(uri)));
      }
      Document open = revision.documents().get(file);
      VersionedTextDocumentIdentifier document =
          new VersionedTextDocumentIdentifier(uri, open == null ? null : open.version());
      List<TextEdit> edits = lineEdits(file, change.before().orElse(""), change.after().get());
      steps.add(Either.forLeft(new TextDocumentEdit(document, edits)));
      unversioned.put(uri, edits);
    }
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        editor.takesVersionedEdits() ? new WorkspaceEdit(steps) : new WorkspaceEdit(unversioned));
  }

  /** Only the lines that differ, so that the cursor, folds and marks stay where they are. */
  private List<TextEdit> lineEdits(Path file, String before, String after) {
    Positions positions = editor.positions(revision, file, before);
    SourceText old = new SourceText(before);
    SourceText now = new SourceText(after);
    List<TextEdit> edits = new ArrayList<>();
    for (Edit edit :
        LineEdits.between(
            new RawText(before.getBytes(UTF_8)),
            new RawText(after.getBytes(UTF_8)),
            RawTextComparator.DEFAULT)) {
      Span removed = lines(old, edit.getBeginA(), edit.getEndA());
      Span added = lines(now, edit.getBeginB(), edit.getEndB());
      edits.add(new TextEdit(positions.range(removed), now.slice(added)));
    }
    return edits;
  }

  private static Span lines(SourceText text, int first, int end) {
    return new Span(startOf(text, first), startOf(text, end));
  }

  /** Takes a line that counts from 0. A byte-order mark is no part of the first one. */
  private static int startOf(SourceText text, int line) {
    if (line == 0) {
      return text.content().startsWith("\uFEFF") ? 1 : 0;
    }
    return line < text.lineCount() ? text.lineStart(line + 1) : text.content().length();
  }
}
