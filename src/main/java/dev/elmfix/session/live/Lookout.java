package dev.elmfix.session.live;

import dev.elmfix.project.Workspace;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.session.ModuleEdits;
import dev.elmfix.support.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Notices what changes without any watched file changing: an unknown package turns up, or the merge
 * base moves. It has its own thread, so that a slow package server delays no edit.
 */
final class Lookout implements AutoCloseable {
  private static final Duration AFTER_EDIT = Duration.ofSeconds(1);
  private static final Duration WHEN_IDLE = Duration.ofSeconds(30);

  private final Map<String, String> environment;
  private final boolean isOffline;
  private final Consumer<Path> onOutdated;
  private final AtomicBoolean isDue = new AtomicBoolean();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "elm-fix lookout");
            thread.setDaemon(true);
            return thread;
          });
  private volatile List<CheckedFolder> folders = List.of();

  Lookout(Map<String, String> environment, boolean isOffline, Consumer<Path> onOutdated) {
    this.environment = environment;
    this.isOffline = isOffline;
    this.onOutdated = onOutdated;
    long idle = WHEN_IDLE.toMillis();
    var unused = timer.scheduleWithFixedDelay(() -> look(true), idle, idle, TimeUnit.MILLISECONDS);
  }

  /** Follows a new revision, and soon looks at what is on this machine. */
  void follow(Revision revision) {
    folders = revision.folders();
    if (isDue.compareAndSet(false, true)) {
      schedule(
          () -> {
            isDue.set(false);
            look(false);
          },
          AFTER_EDIT);
    }
  }

  /** Looks at once, and asks the package server too. */
  void lookNow() {
    schedule(() -> look(true), Duration.ZERO);
  }

  private void schedule(Runnable work, Duration delay) {
    try {
      var unused = timer.schedule(work, delay.toMillis(), TimeUnit.MILLISECONDS);
    } catch (RejectedExecutionException e) {
      // The session is over.
    }
  }

  private void look(boolean mayAskServer) {
    for (CheckedFolder folder : folders) {
      try {
        if (hasBaseMoved(folder) || findsPackage(folder.analysis().workspace(), mayAskServer)) {
          onOutdated.accept(folder.folder());
        }
      } catch (InputException e) {
        // What cannot be looked at now is looked at again later.
      }
    }
  }

  private boolean hasBaseMoved(CheckedFolder folder) {
    return folder
        .base()
        .filter(base -> !MergeBase.find(folder.area(), environment, base.branch()).equals(base))
        .isPresent();
  }

  private boolean findsPackage(Workspace workspace, boolean mayAskServer) {
    List<Dependency> unknown = ModuleEdits.missingPackages(workspace);
    if (unknown.isEmpty()) {
      return false;
    }
    Packages afresh = Packages.from(environment, isOffline || !mayAskServer);
    return unknown.stream().anyMatch(dependency -> afresh.modules(dependency).isPresent());
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
