package dev.elmfix.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import dev.elmfix.config.Exemption;
import dev.elmfix.engine.fix.SingleFix;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.session.live.CheckedFolder;
import dev.elmfix.session.live.Document;
import dev.elmfix.session.live.LiveFixes;
import dev.elmfix.session.live.Revision;
import dev.elmfix.source.FileChange;
import dev.elmfix.syntax.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The code actions for one file in one revision. */
final class CodeActions {
  static final String FIX_ALL = CodeActionKind.SourceFixAll + ".elm-fix";
  static final List<String> KINDS =
      List.of(CodeActionKind.QuickFix, CodeActionKind.SourceFixAll, FIX_ALL);

  /** Each fix is verified on its own, so a large selection gets only its first ones. */
  private static final int MOST_FINDINGS = 20;

  private final Editor editor;
  private final Diagnostics diagnostics;
  private final Revision revision;
  private final CheckedFolder folder;
  private final Path file;
  private final LiveFixes fixes;
  private final WorkspaceEdits edits;

  /**
   * A fix of many findings. An editor that can, gets this as the action's data, and asks for the
   * edit only once the action is chosen.
   *
   * @param rule the empty string for all rules, whose fixes then stay within the file
   */
  record Bulk(String uri, String rule, boolean isEverywhere) {
    static Optional<Bulk> in(CodeAction action) {
      return Optional.ofNullable(action.getData())
          .filter(data -> data instanceof JsonElement json && json.isJsonObject())
          .map(data -> new Gson().fromJson((JsonElement) data, Bulk.class))
          .filter(bulk -> bulk.uri() != null && bulk.rule() != null);
    }
  }

  CodeActions(
      Editor editor,
      Diagnostics diagnostics,
      Revision revision,
      CheckedFolder folder,
      Path file,
      Map<String, String> environment) {
    this.editor = editor;
    this.diagnostics = diagnostics;
    this.revision = revision;
    this.folder = folder;
    this.file = file;
    fixes = new LiveFixes(revision, folder, environment);
    edits = new WorkspaceEdits(editor, revision, folder);
  }

  List<CodeAction> at(Range range, CodeActionContext context) {
    List<String> only = context.getOnly() == null ? List.of() : context.getOnly();
    // Editors ask whenever the cursor moves, and should not wait for work that nobody wants.
    boolean mayWorkLong =
        editor.resolvesEdits() || context.getTriggerKind() != CodeActionTriggerKind.Automatic;
    List<CodeAction> actions = new ArrayList<>();
    if (isWanted(CodeActionKind.QuickFix, only)) {
      List<Finding> findings = findingsAt(range);
      findings.forEach(finding -> quickFix(finding).ifPresent(actions::add));
      for (String rule : findings.stream().map(Finding::rule).distinct().toList()) {
        actions.addAll(allOfRule(rule, mayWorkLong));
      }
      findings.forEach(finding -> exception(finding).ifPresent(actions::add));
    }
    if (isWanted(FIX_ALL, only)
        && (mayWorkLong || !only.isEmpty())
        && folder.findingsIn(file).stream().anyMatch(one -> one.suggestibleFix().isPresent())) {
      String kind = only.contains(FIX_ALL) ? FIX_ALL : CodeActionKind.SourceFixAll;
      // Asked for by kind, it is about to be applied, as on saving.
      bulk("Apply all safe fixes in this file", kind, "", false, only.isEmpty())
          .ifPresent(actions::add);
    }
    return actions;
  }

  private static boolean isWanted(String kind, List<String> only) {
    return only.isEmpty()
        || only.stream().anyMatch(asked -> kind.equals(asked) || kind.startsWith(asked + "."));
  }

  /** Those under the cursor or, if there are none, those on its line. */
  private List<Finding> findingsAt(Range range) {
    List<Finding> all = folder.findingsIn(file);
    if (all.isEmpty()) {
      return all;
    }
    Document open = revision.documents().get(file);
    String text = open != null ? open.text() : all.get(0).place().text().content();
    Span asked = editor.positions(revision, file, text).span(range);
    int lineEnd = text.indexOf('\n', asked.end());
    Span lines =
        new Span(
            text.lastIndexOf('\n', asked.start() - 1) + 1, lineEnd < 0 ? text.length() : lineEnd);
    List<Finding> touching = touching(all, asked);
    return touching.isEmpty() ? touching(all, lines) : touching;
  }

  private static List<Finding> touching(List<Finding> findings, Span span) {
    return findings.stream()
        .filter(one -> one.place().span().start() <= span.end())
        .filter(one -> span.start() <= one.place().span().end())
        .limit(MOST_FINDINGS)
        .toList();
  }

  private Optional<CodeAction> quickFix(Finding finding) {
    SingleFix fix = fixes.fix(finding).orElse(null);
    if (fix == null) {
      return Optional.empty();
    }
    boolean deletes = fix.changes().stream().anyMatch(change -> change.after().isEmpty());
    String what = finding.message() + (deletes ? " (deletes the file)" : "");
    String title =
        fix.hazard().map(why -> "Unsafe fix: " + what + ". " + why).orElse("Fix: " + what);
    Optional<CodeAction> action = action(title, fix.changes(), finding);
    action.ifPresent(made -> made.setIsPreferred(fix.hazard().isEmpty() && !deletes));
    return action;
  }

  private Optional<CodeAction> exception(Finding finding) {
    String title =
        "Make an exception: allow %s for `%s`"
            .formatted(finding.rule(), Exemption.declarationOf(finding));
    return action(title, fixes.except(finding), finding);
  }

  private Optional<CodeAction> action(String title, List<FileChange> changes, Finding finding) {
    return edits
        .of(changes)
        .map(
            edit -> {
              CodeAction action = new CodeAction(title);
              action.setKind(CodeActionKind.QuickFix);
              action.setDiagnostics(List.of(diagnostics.of(revision, folder, finding)));
              action.setEdit(edit);
              return action;
            });
  }

  private List<CodeAction> allOfRule(String rule, boolean mayWorkLong) {
    Predicate<Finding> isFixable =
        finding -> finding.rule().equals(rule) && finding.fix().filter(Fix::isSafe).isPresent();
    long here = folder.findingsIn(file).stream().filter(isFixable).count();
    long everywhere =
        folder.findingsByPath().values().stream().flatMap(List::stream).filter(isFixable).count();
    List<CodeAction> actions = new ArrayList<>();
    if (here > 1) {
      bulk("Fix all " + rule + " in this file", CodeActionKind.QuickFix, rule, false, true)
          .ifPresent(actions::add);
    }
    if (everywhere > here && mayWorkLong) {
      bulk("Fix all " + rule + " in all files", CodeActionKind.QuickFix, rule, true, true)
          .ifPresent(actions::add);
    }
    return actions;
  }

  private Optional<CodeAction> bulk(
      String title, String kind, String rule, boolean isEverywhere, boolean mayWait) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    Bulk bulk = new Bulk(editor.uris().uriOf(file), rule, isEverywhere);
    if (mayWait && editor.resolvesEdits()) {
      action.setData(bulk);
      return Optional.of(action);
    }
    Optional<WorkspaceEdit> edit = editFor(bulk);
    edit.ifPresent(action::setEdit);
    return edit.map(made -> action);
  }

  Optional<WorkspaceEdit> editFor(Bulk bulk) {
    String path = folder.pathOf(file);
    Predicate<Finding> isInScope = finding -> bulk.isEverywhere() || finding.path().equals(path);
    if (bulk.rule().isEmpty()) {
      // This one runs on saving, when nobody expects other files to change.
      return edits.of(
          fixes.fixAll(rule -> true, isInScope.and(one -> one.suggestibleFix().isPresent())));
    }
    Predicate<Finding> isPossible =
        finding ->
            edits.canDelete() || finding.fix().filter(fix -> fix.deletions().isEmpty()).isPresent();
    return edits.of(fixes.fixAll(bulk.rule()::equals, isInScope.and(isPossible)));
  }
}
