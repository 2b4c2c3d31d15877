package dev.elmfix.github.api;

import dev.elmfix.support.InputException;
import java.time.Duration;
import java.util.function.Consumer;

/** Keeps the second that GitHub asks for between writes, and counts what a run waits. */
public final class Throttle {
  private static final Duration BETWEEN_WRITES = Duration.ofSeconds(1);

  private final Consumer<Duration> sleep;
  private Duration waited = Duration.ZERO;
  private long nextWrite = System.nanoTime();

  public Throttle(Consumer<Duration> sleep) {
    this.sleep = sleep;
  }

  /** The throttle of a real run. Tests pass a function that only records the pauses. */
  public static Throttle real() {
    return new Throttle(
        time -> {
          try {
            Thread.sleep(time.toMillis());
          } catch (InterruptedException e) {
            throw InputException.interrupted(e);
          }
        });
  }

  public void pause(Duration time) {
    waited = waited.plus(time);
    sleep.accept(time);
  }

  public Duration waited() {
    return waited;
  }

  /** Waits until a write may follow at once. */
  void awaitWriteSlot() {
    long early = nextWrite - System.nanoTime();
    if (early > 0) {
      pause(Duration.ofNanos(early));
      nextWrite = System.nanoTime();
    }
  }

  void beforeWrite() {
    awaitWriteSlot();
    nextWrite = System.nanoTime() + BETWEEN_WRITES.toNanos();
  }
}
