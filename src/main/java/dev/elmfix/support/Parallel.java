package dev.elmfix.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs work on all cores, on threads whose stacks can hold the deepest tree the parser allows. */
public final class Parallel {
  /** Address space only: a page is used when a walk reaches it. */
  private static final long STACK_BYTES = 512L << 20;

  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final ExecutorService POOL = Executors.newCachedThreadPool(Worker::new);

  private Parallel() {}

  /** Runs work on a large stack and waits for it. */
  public static <T> T deep(Supplier<T> work) {
    return Thread.currentThread() instanceof Worker ? work.get() : start(work).get();
  }

  /** Starts work in the background; the supplier waits for its result. */
  public static <T> Supplier<T> start(Supplier<T> work) {
    BooleanSupplier isCancelled =
        Thread.currentThread() instanceof Worker worker ? worker.isCancelled : () -> false;
    Future<T> future = POOL.submit(() -> unless(isCancelled, work));
    return () -> await(future);
  }

  /**
   * Runs work that may stop being wanted. Every {@link #map} inside it asks before each item, and
   * throws {@link Cancelled} once the answer is yes.
   */
  public static <T> T unless(BooleanSupplier isCancelled, Supplier<T> work) {
    return deep(
        () -> {
          Worker worker = (Worker) Thread.currentThread();
          BooleanSupplier outer = worker.isCancelled;
          worker.isCancelled = isCancelled;
          try {
            return work.get();
          } finally {
            worker.isCancelled = outer;
          }
        });
  }

  /** Applies a function to each item; the results keep the items' order. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> function) {
    return map(items, CORES, function);
  }

  /** The same on a number of threads, for work that waits more than it computes. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> function) {
    return deep(
        () -> {
          List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
          BooleanSupplier isCancelled = ((Worker) Thread.currentThread()).isCancelled;
          AtomicInteger next = new AtomicInteger();
          Supplier<Boolean> drain =
              () -> {
                for (int index = next.getAndIncrement();
                    index < items.size();
                    index = next.getAndIncrement()) {
                  if (isCancelled.getAsBoolean()) {
                    throw new Cancelled();
                  }
                  results.set(index, function.apply(items.get(index)));
                }
                return true;
              };
          List<Supplier<Boolean>> workers = new ArrayList<>(List.of(drain));
          while (workers.size() < Math.min(threads, items.size())) {
            workers.add(start(drain));
          }
          for (Supplier<Boolean> worker : workers) {
            var unused = worker.get();
          }
          return results;
        });
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      throw InputException.interrupted(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  private static final class Worker extends Thread {
    BooleanSupplier isCancelled = () -> false;

    Worker(Runnable work) {
      super(null, work, "elm-fix", STACK_BYTES);
      setDaemon(true);
    }
  }
}
