package dev.elmfix.session;

import dev.elmfix.engine.fix.FixCommit;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.git.LocalRepository;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.FolderWriter;
import dev.elmfix.source.NativePaths;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes fixes and, if asked, commits them. Ctrl-C waits until a fix is written in full. */
public final class FixWriter implements AutoCloseable {
  private final Host host;
  private final ShownPaths paths;
  private final FolderWriter writer;
  private final Optional<LocalRepository> repository;
  private final String prefix;
  private final Set<String> uncommitted;
  private final List<String> commits = new ArrayList<>();
  private final Thread onInterrupt = new Thread(this::stop);
  private final DiskProtection protection;
  private final UndoLog undoLog;
  private boolean stopped;

  public FixWriter(Host host, WorkArea area, DiskProtection protection, boolean commits) {
    this.protection = protection;
    undoLog = new UndoLog(host, area, commits);
    this.host = host;
    paths = area.shownPaths(host);
    writer = new FolderWriter(area.root());
    Optional<Path> root = commits ? LocalRepository.rootOf(area.root()) : Optional.empty();
    if (commits && root.isEmpty()) {
      throw new InputException(
          "--commit needs a git repository, and " + area.root() + " is not in one.");
    }
    prefix = root.isPresent() ? NativePaths.below(root.get(), area.root()) : "";
    repository = root.map(top -> new LocalRepository(top, host.environment()));
    uncommitted = repository.isPresent() ? repository.get().uncommittedFiles() : Set.of();
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  public void apply(FixPlan plan) {
    if (repository.isEmpty()) {
      write(plan.changes());
      return;
    }
    checkClean(plan.changes());
    for (FixCommit commit : plan.commits()) {
      write(commit.changes());
      commit(commit);
    }
  }

  /** Refuses changes that a commit would mix with the user's own. */
  public void checkClean(List<FileChange> changes) {
    List<String> mixed = new ArrayList<>();
    for (FileChange change : changes) {
      if (uncommitted.contains(TreePaths.child(prefix, change.path()))) {
        mixed.add(paths.of(change.path()));
      }
    }
    if (!mixed.isEmpty()) {
      throw new InputException(
          "The fixes would mix with uncommitted changes in "
              + Words.names(mixed, 5)
              + ". Commit or stash those first, or leave out --commit.");
    }
    if (repository.isPresent() && commits.isEmpty() && !changes.isEmpty()) {
      repository.get().checkCanCommit();
    }
  }

  public synchronized void write(List<FileChange> changes) {
    if (stopped) {
      throw new InputException("Interrupted. What was accepted is kept.");
    }
    writer.checkUnchanged(changes);
    undoLog.add(changes);
    writer.write(changes);
  }

  /** Writes some changes while later ones are still to be planned. */
  public void writeEarly(List<FileChange> changes) {
    checkClean(changes);
    changes.forEach(change -> protection.beforeWriting(change.path()));
    write(changes);
  }

  public boolean makesCommits() {
    return repository.isPresent();
  }

  public boolean canBeUndone() {
    return undoLog.isComplete();
  }

  /** Commits what has been written for a rule, if commits were asked for. */
  public void commit(FixCommit commit) {
    if (repository.isPresent()) {
      List<String> paths =
          commit.changes().stream().map(change -> TreePaths.child(prefix, change.path())).toList();
      commits.add(repository.get().commit(paths, commit.message()));
    }
  }

  /** The short hashes of the commits so far. */
  public List<String> commits() {
    return commits;
  }

  private synchronized void stop() {
    stopped = true;
    host.tell(
        "\nStopped. The fixes that were written are kept"
            + (repository.isPresent() ? "; `git status` shows any that have no commit yet." : "."));
  }

  @Override
  public synchronized void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException e) {
      // The process is ending already.
    }
  }
}
