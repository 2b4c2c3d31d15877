package dev.elmfix.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One command to measure, as a whole process. */
final class Job {
  private static final long POLL_MILLIS = 2;

  final String name;
  private final ProcessBuilder process;
  private final List<String> reset;
  private final List<Double> seconds = new ArrayList<>();
  private long peakKibibytes;

  /** A job with a command, perhaps none, that undoes its effect and is not measured. */
  Job(String name, Path folder, List<String> command, List<String> reset) {
    this.name = name;
    this.reset = reset;
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  Job with(String variable, String value) {
    process.environment().put(variable, value);
    return this;
  }

  /** Runs it once without timing it, which also warms the caches, and watches its memory. */
  void warmUp() throws IOException, InterruptedException {
    finish(process.start());
    Process running = process.start();
    while (!running.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      peakKibibytes =
          Math.max(
              peakKibibytes,
              Stream.concat(Stream.of(running.toHandle()), running.descendants())
                  .mapToLong(Job::peakOf)
                  .max()
                  .orElse(0));
    }
    finish(running);
  }

  void measure() throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process running = process.start();
    running.waitFor();
    seconds.add((System.nanoTime() - start) / 1e9);
    finish(running);
  }

  private void finish(Process running) throws IOException, InterruptedException {
    if (running.waitFor() > 1) {
      throw new IOException(
          String.join(" ", process.command()) + " failed in " + process.directory());
    }
    if (!reset.isEmpty()) {
      new ProcessBuilder(reset).directory(process.directory()).inheritIO().start().waitFor();
    }
  }

  double median() {
    return median(seconds);
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  /** The largest resident set, which only Linux tells. */
  String peak() {
    return peakKibibytes == 0 ? "" : peakKibibytes / 1024 + " MiB";
  }

  /** A process's resident set now, which only Linux tells. */
  static String resident(ProcessHandle handle) {
    long kibibytes = status(handle, "VmRSS:");
    return kibibytes == 0 ? "" : kibibytes / 1024 + " MiB";
  }

  private static long peakOf(ProcessHandle handle) {
    return status(handle, "VmHWM:");
  }

  private static long status(ProcessHandle handle, String field) {
    try {
      return Files.readAllLines(Path.of("/proc/" + handle.pid() + "/status")).stream()
          .filter(line -> line.startsWith(field))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }
}
