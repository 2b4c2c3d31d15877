package dev.elmfix.cli;

import dev.elmfix.support.Parallel;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Says on the standard error what is going on, once that has taken a second. */
final class Progress {
  private static final long SECOND_MILLIS = 1_000;

  private Progress() {}

  static <T> T during(Terminal terminal, String activity, Supplier<T> work) {
    if (terminal.isQuiet()) {
      return work.get();
    }
    CountDownLatch done = new CountDownLatch(1);
    Supplier<Integer> ticker = Parallel.start(() -> tick(terminal, activity, done));
    try {
      return work.get();
    } finally {
      done.countDown();
      if (ticker.get() > 0 && terminal.errIsTerminal()) {
        terminal.err().print("\r" + " ".repeat(activity.length() + 12) + "\r");
      }
    }
  }

  /** A terminal gets a running count, and a log one line. Gives the seconds that passed. */
  private static int tick(Terminal terminal, String activity, CountDownLatch done) {
    int seconds = 0;
    try {
      while (!done.await(SECOND_MILLIS, TimeUnit.MILLISECONDS)) {
        seconds++;
        if (terminal.errIsTerminal()) {
          terminal.err().print("\r" + activity + "... " + seconds + " s");
        } else if (seconds == 1) {
          terminal.err().println(activity + "...");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return seconds;
  }
}
