package dev.elmfix.github;

import dev.elmfix.github.actions.Inputs;
import dev.elmfix.github.actions.Log;
import dev.elmfix.github.actions.Runner;
import dev.elmfix.github.api.Api;
import dev.elmfix.github.api.Throttle;
import dev.elmfix.github.fetch.GitServer;
import dev.elmfix.github.fetch.RemoteRepository;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Parallel;
import dev.elmfix.support.Proxies;
import dev.elmfix.support.Words;
import java.io.PrintStream;
import java.util.Map;
import java.util.function.Supplier;

/** Handles the event that the Actions environment describes. */
public final class Action {
  private static final int COULD_NOT_RUN = 2;

  private final Runner runner;
  private final Throttle throttle;
  private final String token;
  private final Log log;

  public Action(Map<String, String> environment, PrintStream out, Throttle throttle) {
    runner = new Runner(environment);
    this.throttle = throttle;
    token = runner.input("token").orElse("");
    log = new Log(out, token);
  }

  /** Returns the exit status. */
  public int run() {
    try {
      return Parallel.deep(this::connect);
    } catch (InputException e) {
      log.error(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      log.error(
          "elm-fix ran out of memory. Split the repository with the input `path`, or set -Xmx in JAVA_TOOL_OPTIONS.");
    } catch (RuntimeException | StackOverflowError e) {
      // The terminal's handler would print the pull request's text where the runner reads commands.
      StackTraceElement[] frames = e.getStackTrace();
      log.error(
          "This is a bug in elm-fix; please report it: "
              + e
              + (frames.length == 0 ? "" : " in " + frames[0]));
    }
    return COULD_NOT_RUN;
  }

  private int connect() {
    String name = runner.eventName();
    if (token.isEmpty() || !token.chars().allMatch(unit -> unit > ' ' && unit <= '~')) {
      throw new InputException(
          "The input `token` is empty or is not a token. Set it to `${{ github.token }}`; a secret is empty in runs from forks.");
    }
    Inputs inputs = Inputs.from(runner);
    String repository = runner.repository();
    String url = runner.serverUrl() + "/" + repository + ".git";
    Proxies proxies = new Proxies(runner.environment());
    for (String variable : proxies.unusableVariables()) {
      log.warn("`" + variable + "` is ignored, because it does not look like `http://host:port`.");
    }
    // JGit loads while the API is asked for the merge base.
    Supplier<RemoteRepository> remote =
        Parallel.start(() -> new RemoteRepository(new GitServer(url, token, throttle, proxies)));
    try (Api api =
        new Api(runner.apiUrl(), runner.graphqlUrl(), repository, token, throttle, proxies)) {
      Job job = new Job(runner, inputs, log, throttle, api, remote);
      JobReport report = new JobReport(job);
      try {
        return handle(name, job, report);
      } finally {
        report.setOutputs();
        log.info(
            Words.count(api.requestCount(), "API request")
                + ", "
                + throttle.waited().toMillis()
                + " ms of pauses.");
      }
    } finally {
      remote.get().close();
    }
  }

  private int handle(String name, Job job, JobReport report) {
    return switch (name) {
      case "pull_request", "pull_request_target" ->
          ReviewRun.pullRequest(job, report, runner.event());
      case "workflow_run" -> ReviewRun.workflowRun(job, report, runner.event());
      case "issue_comment", "pull_request_review_comment" ->
          CommandRun.run(job, report, runner.event());
      case "merge_group" -> CommitRun.mergeGroup(job, report, runner.event());
      case "push" -> CommitRun.push(job, report, runner.event());
      default ->
          throw new InputException(
              "The event `"
                  + name
                  + "` describes no change. Run elm-fix on `pull_request`, `issue_comment`, `pull_request_review_comment`, `workflow_run`, `merge_group` or `push`.");
    };
  }
}
