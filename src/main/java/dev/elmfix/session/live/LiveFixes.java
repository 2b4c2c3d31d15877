package dev.elmfix.session.live;

import dev.elmfix.config.ExceptionWriter;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.engine.fix.Protection;
import dev.elmfix.engine.fix.SingleFix;
import dev.elmfix.lint.Finding;
import dev.elmfix.session.DiskProtection;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.FileText;
import dev.elmfix.source.FolderTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The changes that an editor may offer in one revision. Nothing is written here. */
public final class LiveFixes implements Protection {
  private final Revision revision;
  private final CheckedFolder folder;
  private final DiskProtection onDisk;
  private final FolderTree disk;

  public LiveFixes(Revision revision, CheckedFolder folder, Map<String, String> environment) {
    this.revision = revision;
    this.folder = folder;
    onDisk = new DiskProtection(folder.area(), environment, false, false);
    disk = new FolderTree(folder.area().root());
  }

  /** A finding's fix. Deleting what could not be brought back counts as unsafe. */
  public Optional<SingleFix> fix(Finding finding) {
    Analysis analysis = folder.analysis();
    SingleFix fix =
        analysis.checker.screenedLate(analysis.codebase(), List.of(finding)).stream()
            .findFirst()
            .flatMap(screened -> SingleFix.of(analysis, screened))
            .orElse(null);
    if (fix == null || !canApply(fix.changes())) {
      return Optional.empty();
    }
    List<String> deleted =
        fix.changes().stream()
            .filter(file -> file.after().isEmpty())
            .map(FileChange::path)
            .toList();
    return Optional.of(
        new SingleFix(
            fix.changes(),
            fix.hazard().or(() -> Protection.explain(deleted, this::whyIrreplaceable))));
  }

  /** The safe fixes of some findings, and of those that they uncover. */
  public List<FileChange> fixAll(Predicate<String> rules, Predicate<Finding> wanted) {
    FixRequest request = new FixRequest(false, rules, wanted.and(folder.area()::reportsOn), this);
    List<FileChange> changes =
        folder
            .review()
            .map(review -> Fixer.introduced(review, request, FixApprover.NONE))
            .orElseGet(() -> Fixer.all(folder.analysis(), request, FixApprover.NONE))
            .changes();
    return canApply(changes) ? changes : List.of();
  }

  /** The change to elm-fix.json that makes an exception for a finding, if there can be one. */
  public List<FileChange> except(Finding finding) {
    Analysis analysis = folder.analysis();
    List<FileChange> changes =
        new ExceptionWriter(analysis.workspace().tree(), analysis.configuration())
            .add(List.of(finding), Optional.empty());
    return canApply(changes) ? changes : List.of();
  }

  /** A file that is not open has no version, so it must still be as it was when it was read. */
  private boolean canApply(List<FileChange> changes) {
    return changes.stream()
        .allMatch(
            change ->
                whyLocked(change.path()).isEmpty()
                    && (open(change.path()).isPresent()
                        || saved(change.path()).equals(change.before())));
  }

  @Override
  public Optional<String> whyLocked(String path) {
    return onDisk.whyLocked(path);
  }

  /** The editor does the deleting, so elm-fix keeps no copy to undo it with. */
  @Override
  public Optional<String> whyIrreplaceable(String path) {
    if (open(path).isPresent() && !open(path).equals(saved(path))) {
      return Optional.of("has changes that are not saved");
    }
    return folder.area().isRepository()
        ? onDisk.whyIrreplaceable(path)
        : Optional.of("is not in git, which could bring it back");
  }

  private Optional<String> open(String path) {
    return Optional.ofNullable(revision.documents().get(folder.fileAt(path))).map(Document::text);
  }

  private Optional<String> saved(String path) {
    return disk.read(path).map(FileText::content);
  }
}
