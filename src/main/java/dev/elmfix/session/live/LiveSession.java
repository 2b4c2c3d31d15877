package dev.elmfix.session.live;

import static java.util.Objects.requireNonNull;

import dev.elmfix.session.Host;
import dev.elmfix.support.Cancelled;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Checks some folders again after every change, on a thread of its own. A change cancels the work
 * on older revisions, and only the newest one is kept. Any thread may call; all paths are real.
 */
public final class LiveSession implements AutoCloseable {
  private final Host host;
  private final boolean isOffline;
  private final Consumer<Revision> listener;
  private final Lookout lookout;

  private final Map<Path, Document> documents = new HashMap<>();
  private final Set<Path> touched = new HashSet<>();
  private final Set<Path> outdatedFolders = new HashSet<>();
  private List<Path> folders = List.of();
  private Optional<String> base = Optional.empty();
  private CompletableFuture<Numbered> newest = new CompletableFuture<>();
  private boolean isClosed;
  private volatile long changes;

  private record Numbered(long number, Revision revision) {}

  /** All that has changed up to one moment. */
  private record Job(
      long number,
      Map<Path, Document> documents,
      Set<Path> touched,
      Set<Path> outdatedFolders,
      List<Path> folders,
      Optional<String> base) {}

  private LiveSession(Host host, boolean isOffline, Consumer<Revision> listener) {
    this.host = host;
    this.isOffline = isOffline;
    this.listener = listener;
    lookout =
        new Lookout(
            host.environment(), isOffline, folder -> change(() -> outdatedFolders.add(folder)));
  }

  /** Starts a session, whose listener gets each revision that was checked to its end. */
  public static LiveSession start(Host host, boolean isOffline, Consumer<Revision> listener) {
    LiveSession session = new LiveSession(host, isOffline, listener);
    var unused = Parallel.start(session::run);
    return session;
  }

  public void setFolders(Collection<Path> wanted) {
    List<Path> innermostFirst =
        wanted.stream()
            .distinct()
            .sorted(Comparator.comparing(Path::getNameCount).reversed())
            .toList();
    change(() -> folders = innermostFirst);
  }

  /** Shows only what is new since HEAD parted from a branch, or else everything. */
  public void setBase(Optional<String> branch) {
    change(() -> base = branch);
  }

  public void edit(Path file, Document document) {
    change(
        () -> {
          documents.put(file, document);
          touched.add(file);
        });
  }

  /** Goes back to what is on disk. */
  public void discard(Path file) {
    change(
        () -> {
          documents.remove(file);
          touched.add(file);
        });
  }

  public synchronized Optional<Document> document(Path file) {
    return Optional.ofNullable(documents.get(file));
  }

  /** Takes note that some files or folders may have changed on disk. */
  public void touch(Collection<Path> files) {
    change(() -> touched.addAll(files));
  }

  /** Asks again for the packages that are unknown, and for the merge base. */
  public void lookAgain() {
    lookout.lookNow();
  }

  /**
   * Works something out from the newest revision, and starts again if a change comes first.
   * Cancelling the result stops the work.
   */
  public <T> CompletableFuture<T> ask(Function<Revision, T> question) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    var unused = Parallel.start(() -> answer(question, answer));
    return answer;
  }

  private <T> boolean answer(Function<Revision, T> question, CompletableFuture<T> answer) {
    while (!answer.isDone()) {
      try {
        Numbered now = newest().join();
        T result =
            Parallel.unless(
                () -> changes != now.number() || answer.isDone(),
                () -> question.apply(now.revision()));
        if (changes == now.number()) {
          answer.complete(result);
        }
      } catch (Cancelled e) {
        // The loop goes on with the newer revision.
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError e) {
        answer.completeExceptionally(e);
      }
    }
    return true;
  }

  private synchronized CompletableFuture<Numbered> newest() {
    return newest;
  }

  private synchronized void change(Runnable update) {
    if (!isClosed) {
      update.run();
      changes = changes + 1;
      newest = newest.isDone() ? new CompletableFuture<>() : newest;
      notifyAll();
    }
  }

  private boolean run() {
    Map<Path, LiveFolder> live = new HashMap<>();
    try {
      for (Optional<Job> job = nextJob(0); job.isPresent(); job = nextJob(job.get().number())) {
        try {
          Revision revision = check(job.get(), live);
          if (finish(job.get(), revision)) {
            lookout.follow(revision);
            listener.accept(revision);
          }
        } catch (Cancelled e) {
          // A newer job is waiting.
        } catch (RuntimeException e) {
          host.tell(describe(e));
        }
      }
    } finally {
      live.values().forEach(LiveFolder::close);
    }
    return true;
  }

  private synchronized Optional<Job> nextJob(long done) {
    try {
      while (changes == done && !isClosed) {
        wait();
      }
    } catch (InterruptedException e) {
      throw InputException.interrupted(e);
    }
    Job job =
        new Job(
            changes,
            Map.copyOf(documents),
            Set.copyOf(touched),
            Set.copyOf(outdatedFolders),
            folders,
            base);
    touched.clear();
    outdatedFolders.clear();
    return isClosed ? Optional.empty() : Optional.of(job);
  }

  private synchronized boolean finish(Job job, Revision revision) {
    return changes == job.number() && newest.complete(new Numbered(job.number(), revision));
  }

  private Revision check(Job job, Map<Path, LiveFolder> live) {
    for (Path gone : List.copyOf(live.keySet())) {
      if (!job.folders().contains(gone)) {
        requireNonNull(live.remove(gone)).close();
      }
    }
    Map<Path, String> unsaved = new HashMap<>();
    job.documents().forEach((file, document) -> unsaved.put(file, document.text()));
    Map<Path, String> failures = new LinkedHashMap<>();
    List<LiveFolder> updated = new ArrayList<>();
    // Every folder takes in the changes before anything that can be cancelled starts.
    for (Path path : job.folders()) {
      LiveFolder folder =
          live.computeIfAbsent(path, key -> new LiveFolder(key, host, isOffline, this::touch));
      if (job.outdatedFolders().contains(path)) {
        folder.forget();
      }
      attempt(
          folder,
          failures,
          () -> {
            folder.update(job.touched(), unsaved, job.base());
            updated.add(folder);
          });
    }
    List<CheckedFolder> checked = new ArrayList<>();
    for (LiveFolder folder : updated) {
      attempt(
          folder,
          failures,
          () -> checked.add(Parallel.unless(() -> changes != job.number(), folder::check)));
    }
    return new Revision(job.documents(), checked, failures);
  }

  private static void attempt(LiveFolder folder, Map<Path, String> failures, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError e) {
      folder.forget();
      failures.put(folder.directory(), describe(e));
    }
  }

  /** A failure in words for the user. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more, as with ELM_FIX_JAVA_OPTS=-Xmx4g.";
    }
    return failure instanceof InputException
        ? String.valueOf(failure.getMessage())
        : "This is a bug in elm-fix. Please report it: " + failure;
  }

  @Override
  public synchronized void close() {
    change(() -> isClosed = true);
    newest.cancel(false);
    lookout.close();
  }
}
