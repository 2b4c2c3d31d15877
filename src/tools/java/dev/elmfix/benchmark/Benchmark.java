package dev.elmfix.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.training.LoopbackReview;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jgit.api.errors.GitAPIException;

/**
 * Measures bin/elm-fix against elm-format and elm make, and on very large projects. bin/benchmark
 * starts it.
 */
public final class Benchmark {
  private static final int TYPICAL_LINES = 44_000;
  private static final int COPIES = 20;

  private final String elmFix;
  private final String elmFormat;
  private final String elm;
  private final Path scratch = Files.createTempDirectory("elm-fix-benchmark");

  private Benchmark(Path checkout) throws IOException {
    elmFix = checkout.resolve("bin/elm-fix").toString();
    elmFormat = checkout.resolve("src/test/tools/node_modules/.bin/elm-format").toString();
    elm = checkout.resolve("src/test/tools/node_modules/.bin/elm").toString();
  }

  /** Takes the checkout's root, and perhaps a project's folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Benchmark benchmark = new Benchmark(Path.of(arguments[0]));
    try {
      System.out.printf(
          "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
      if (arguments.length > 1) {
        Path project = benchmark.copyOf(Path.of(arguments[1]).toAbsolutePath());
        benchmark.againstElmFormat(project);
        benchmark.againstElmMake(project);
        benchmark.amongCopies(project);
      } else {
        benchmark.againstElmFormat(benchmark.generate(TYPICAL_LINES));
        benchmark.atScale();
      }
    } catch (IOException e) {
      System.err.println("benchmark: " + e.getMessage());
      System.exit(2);
    } finally {
      run(benchmark.scratch, "rm", "-rf", benchmark.scratch.toString());
    }
  }

  private void againstElmFormat(Path project) throws IOException, InterruptedException {
    List<String> format = new ArrayList<>(List.of(elmFormat, "--elm-version=0.19", "--validate"));
    format.addAll(run(project, "git", "ls-files", "*.elm").lines().toList());
    String commit = run(project, "git", "log", "-1", "--format=%H", "--", "*.elm");
    Job baseline = new Job("elm-format --validate", project, format, List.of());
    List<Job> jobs =
        List.of(
            baseline,
            job("check", project, "check"),
            job("check --format json", project, "check", "--format", "json"),
            job(
                "review of one commit",
                project,
                "review",
                "--base",
                commit + "^",
                "--head",
                commit),
            new Job(
                "fix of everything",
                project,
                List.of(elmFix, "fix"),
                List.of("git", "checkout", "--quiet", "--", ".")));
    measure(jobs, 9);
    System.out.printf("%n%d files%n", format.size() - 3);
    jobs.forEach(job -> print(job, baseline));
    print("github, less its waits", github(project), "", baseline);
    editor(project, jobs.get(1));
  }

  /** The compiler builds the application's programs, or the package, from nothing. */
  private void againstElmMake(Path project) throws IOException, InterruptedException {
    List<String> make = new ArrayList<>(List.of(elm, "make", "--output=/dev/null"));
    for (String path : run(project, "git", "ls-files", "*.elm").lines().toList()) {
      if (!path.startsWith("tests/")
          && Files.readString(project.resolve(path)).contains("\nmain ")) {
        make.add(path);
      }
    }
    try {
      run(project, make.toArray(String[]::new));
    } catch (IOException e) {
      System.out.printf("%nelm make fails here, so it is left out%n");
      return;
    }
    Job compiler = new Job("elm make", project, make, List.of("rm", "-rf", "elm-stuff"));
    Job check =
        job("check with CompileError", project, "check", "--rules", "recommended,CompileError");
    measure(List.of(compiler, check), 9);
    System.out.printf("%nWithout elm-stuff%n");
    print(compiler, compiler);
    print(check, compiler);
  }

  private void amongCopies(Path project) throws IOException, InterruptedException {
    Path repository = Files.createDirectory(scratch.resolve("copies"));
    for (int copy = 1; copy <= COPIES; copy++) {
      run(
          project,
          "git",
          "checkout-index",
          "--all",
          "--prefix=" + repository + "/app" + copy + "/");
    }
    commitWithChange(repository, largestModule(repository.resolve("app1")));
    Job check = job("check", repository, "check");
    Job review = job("review of one file", repository, "review", "--base", "HEAD^");
    measure(List.of(check, review), 5);
    System.out.printf("%nAmong %d copies%n", COPIES);
    print(check, check);
    print(review, check);
  }

  private void editor(Path project, Job check) throws IOException, InterruptedException {
    List<Path> modules =
        run(project, "git", "ls-files", "*.elm").lines().map(project::resolve).toList();
    Typist.Outcome outcome = Typist.type(List.of(elmFix, "lsp"), project, modules);
    System.out.printf(
        Locale.ROOT,
        "%nIn an editor, %,d edits%n  answered in %.0f ms at the median, %.2f x check; 9 in 10 within %.0f ms%n",
        Typist.EDITS,
        outcome.percentile(50) * 1e3,
        outcome.percentile(50) / check.median(),
        outcome.percentile(90) * 1e3);
    outcome.memory().forEach(line -> System.out.println("  " + line));
  }

  /** The median time to review a pull request that adds a finding to the largest module. */
  private double github(Path base) throws IOException, InterruptedException {
    Path head = scratch.resolve("head");
    run(scratch, "git", "clone", "--quiet", base.toString(), head.toString());
    addHelper(largestModule(head));
    List<Double> seconds = new ArrayList<>();
    try {
      for (int round = 0; round <= 5; round++) {
        LoopbackReview.Outcome outcome =
            LoopbackReview.perform(base, head, List.of(elmFix, "github"));
        seconds.add(
            outcome.seconds()
                - Integer.parseInt(outcome.log().replaceAll("(?s).*, (\\d+) ms of pauses.*", "$1"))
                    / 1e3);
      }
    } catch (GeneralSecurityException | GitAPIException e) {
      throw new IOException(e);
    }
    // The first run makes the start-up cache.
    return Job.median(seconds.subList(1, seconds.size()));
  }

  private void atScale() throws IOException, InterruptedException {
    Path large = generate(1_000_000);
    Job tenth = job("check, 100,000 lines", generate(100_000), "check");
    Job check = job("check, 1,000,000 lines", large, "check");
    Job review = job("review of one file there", large, "review", "--base", "HEAD^");
    measure(
        Stream.of(tenth, check, review)
            .map(job -> job.with("ELM_FIX_JAVA_OPTS", "-Xmx1g"))
            .toList(),
        5);
    System.out.printf("%nWith a heap of 1 GB%n");
    print(tenth, tenth);
    print(check, tenth);
    print(review, check);
  }

  private Job job(String name, Path project, String... arguments) {
    return new Job(
        name, project, Stream.concat(Stream.of(elmFix), Stream.of(arguments)).toList(), List.of());
  }

  /** The jobs take turns, so that a busy moment slows them all alike. */
  private static void measure(List<Job> jobs, int rounds) throws IOException, InterruptedException {
    for (Job job : jobs) {
      job.warmUp();
    }
    for (int round = 0; round < rounds; round++) {
      for (Job job : jobs) {
        job.measure();
      }
    }
  }

  private static void print(Job job, Job baseline) {
    print(job.name, job.median(), job.peak(), baseline);
  }

  private static void print(String name, double seconds, String peak, Job baseline) {
    String ratio =
        name.equals(baseline.name)
            ? ""
            : String.format(Locale.ROOT, "%.2f x %s", seconds / baseline.median(), baseline.name);
    System.out.printf(Locale.ROOT, "  %-26s %6.2f s %9s  %s%n", name, seconds, peak, ratio);
  }

  private Path generate(int lines) throws IOException, InterruptedException {
    Path project = Files.createDirectory(scratch.resolve("lines-" + lines));
    commitWithChange(project, GeneratedProject.write(project, lines));
    return project;
  }

  /** A clone, so that fixing leaves the original alone; a folder outside git gets a history. */
  private Path copyOf(Path project) throws IOException, InterruptedException {
    Path copy = scratch.resolve("project");
    if (Files.exists(project.resolve(".git"))) {
      run(scratch, "git", "clone", "--quiet", project.toString(), copy.toString());
      return copy;
    }
    run(scratch, "cp", "-R", project.toString(), copy.toString());
    commitWithChange(copy, largestModule(copy));
    return copy;
  }

  private static Path largestModule(Path project) throws IOException {
    try (Stream<Path> files = Files.walk(project)) {
      return files
          .filter(file -> file.toString().endsWith(".elm"))
          .max(Comparator.comparingLong(file -> file.toFile().length()))
          .orElseThrow(() -> new IOException(project + " has no Elm files"));
    }
  }

  private static void addHelper(Path module) throws IOException {
    String name = "benchmarkHelper" + Files.size(module);
    Files.writeString(module, "\n\n" + name + " unused =\n    1\n", StandardOpenOption.APPEND);
  }

  private static void commitWithChange(Path project, Path file)
      throws IOException, InterruptedException {
    run(project, "git", "init", "--quiet");
    for (String message : List.of("Start", "Add a helper")) {
      run(project, "git", "add", "--all");
      run(
          project,
          "git",
          "-c",
          "user.name=benchmark",
          "-c",
          "user.email=benchmark@example.com",
          "-c",
          "commit.gpgSign=false",
          "commit",
          "--quiet",
          "--message",
          message);
      if (message.equals("Start")) {
        addHelper(file);
      }
    }
  }

  private static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
    return output.strip();
  }
}
