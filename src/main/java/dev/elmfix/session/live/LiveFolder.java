package dev.elmfix.session.live;

import static java.util.Objects.requireNonNull;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.check.Focus;
import dev.elmfix.engine.review.Review;
import dev.elmfix.git.LocalRepository;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.session.Host;
import dev.elmfix.session.ModuleEdits;
import dev.elmfix.session.Watcher;
import dev.elmfix.session.WorkArea;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.NativePaths;
import dev.elmfix.source.OverlayTree;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Lists;
import dev.elmfix.support.Parallel;
import dev.elmfix.types.Types;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps one folder's analysis up to date. Only the session's own thread uses it. */
final class LiveFolder implements Host, AutoCloseable {
  private final Path folder;
  private final Host host;
  private final boolean isOffline;
  private final Consumer<Set<Path>> onDiskChange;
  private @Nullable Watcher watcher;
  private @Nullable LocalRepository git;
  private @Nullable Loaded loaded;

  private record Loaded(
      WorkArea area, Analysis analysis, Optional<MergeBase> base, Optional<Review> review) {
    Loaded after(List<FileChange> edits) {
      Optional<Review> later = review.map(earlier -> earlier.after(edits));
      return new Loaded(
          area, later.map(Review::head).orElseGet(() -> analysis.after(edits)), base, later);
    }
  }

  LiveFolder(Path folder, Host host, boolean isOffline, Consumer<Set<Path>> onDiskChange) {
    this.folder = folder;
    this.host = host;
    this.isOffline = isOffline;
    this.onDiskChange = onDiskChange;
  }

  @Override
  public Path directory() {
    return folder;
  }

  @Override
  public Map<String, String> environment() {
    return host.environment();
  }

  @Override
  public void tell(String message) {
    host.tell(message);
  }

  /** Makes the next {@link #update} start afresh. */
  void forget() {
    loaded = null;
  }

  /** Parses and resolves what has changed. This is never cancelled, so no change is missed. */
  void update(Collection<Path> touched, Map<Path, String> unsaved, Optional<String> branch) {
    Loaded before = loaded;
    loaded = null;
    if (before != null && before.base().map(MergeBase::branch).equals(branch)) {
      Path root = before.area().root();
      List<Path> here = touched.stream().filter(file -> file.startsWith(root)).toList();
      loaded =
          ModuleEdits.since(before.analysis().workspace(), root, here, unsaved)
              .map(edits -> edits.isEmpty() ? before : before.after(edits))
              .orElse(null);
    }
    if (loaded == null) {
      loaded = load(unsaved, branch);
    }
  }

  /** Runs the rules. What they found in unchanged modules outlasts a cancellation. */
  CheckedFolder check() {
    Loaded now = requireNonNull(loaded);
    Types.of(now.analysis().codebase()).takeOverAll();
    // Screening every fix would take half of the time, so it waits until a fix is asked for.
    Analysis unscreened = now.analysis().focusedOn(Focus.EVERYTHING);
    List<Finding> findings =
        now.review().map(Review::findings).orElseGet(unscreened::findings).stream()
            .filter(now.area()::reportsOn)
            .toList();
    return new CheckedFolder(
        folder,
        now.area(),
        now.analysis(),
        now.base(),
        now.review(),
        Lists.groupBy(HalfTypedCode.spare(now.analysis().workspace(), findings), Finding::path),
        now.review().map(Review::notices).orElseGet(unscreened::notices));
  }

  private Loaded load(Map<Path, String> unsaved, Optional<String> branch) {
    closeRepository();
    WorkArea area = WorkArea.find(this, List.of());
    watch(area);
    List<FileChange> drafts = new ArrayList<>();
    unsaved.forEach(
        (file, text) -> {
          if (file.startsWith(area.root())) {
            String path = NativePaths.below(area.root(), file);
            drafts.add(new FileChange(path, Optional.empty(), Optional.of(text)));
          }
        });
    Engine engine =
        new Engine(
            Packages.from(environment(), isOffline), Options.of(area.scope(), Optional.empty()));
    Analysis analysis = engine.check(OverlayTree.draftOf(area.tree(), drafts));
    Optional<MergeBase> base = branch.map(name -> MergeBase.find(area, environment(), name));
    Optional<String> commit = base.flatMap(MergeBase::commit);
    if (commit.isEmpty()) {
      return new Loaded(area, analysis, base, Optional.empty());
    }
    LocalRepository repository = new LocalRepository(area.root(), environment());
    git = repository;
    // The working tree may change before the base is read, so the base takes nothing from it.
    Review review = engine.review(repository.tree(commit.get()), analysis);
    return new Loaded(area, review.head(), base, Optional.of(review));
  }

  private void watch(WorkArea area) {
    try {
      Watcher running = watcher != null ? watcher : startWatcher();
      watcher = running;
      running.addProjects(area);
    } catch (InputException e) {
      tell(e.getMessage() + " Changes on disk are seen only if the editor reports them.");
    }
  }

  private Watcher startWatcher() {
    Watcher started = new Watcher();
    var unused =
        Parallel.start(
            () -> {
              try {
                while (true) {
                  onDiskChange.accept(started.awaitChange());
                }
              } catch (ClosedWatchServiceException e) {
                return true;
              }
            });
    return started;
  }

  private void closeRepository() {
    if (git != null) {
      git.close();
      git = null;
    }
  }

  @Override
  public void close() {
    closeRepository();
    if (watcher != null) {
      watcher.close();
    }
  }
}
