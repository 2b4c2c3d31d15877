package dev.elmfix.github;

import dev.elmfix.github.actions.Inputs;
import dev.elmfix.github.actions.Log;
import dev.elmfix.github.actions.Runner;
import dev.elmfix.github.api.Api;
import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.Throttle;
import dev.elmfix.github.comment.Marker;
import dev.elmfix.github.comment.Permalinks;
import dev.elmfix.github.fetch.RemoteRepository;
import java.util.function.Supplier;

/** What every part of a run needs. */
record Job(
    Runner runner,
    Inputs inputs,
    Log log,
    Throttle throttle,
    Api api,
    Supplier<RemoteRepository> remote) {

  /** Keeps this job's comments apart from those of the other jobs of a matrix. */
  String scope() {
    return Marker.scope(inputs.path());
  }

  Permalinks links(String commit) {
    return new Permalinks(runner.serverUrl() + "/" + api.repository(), commit);
  }

  Conversation conversation(long number) {
    return new Conversation(api, throttle, number);
  }

  /**
   * Whether two commits have the same files under the input `path`. Other jobs may push elsewhere.
   */
  boolean agreeUnderPath(String commit, String other) {
    return commit.equals(other)
        || remote
            .get()
            .treeId(commit, inputs.path())
            .equals(remote.get().treeId(other, inputs.path()));
  }

  /** Does something that the run can do without. */
  void tryTo(String what, Runnable action) {
    try {
      action.run();
    } catch (ApiException e) {
      log.warn("Could not " + what + ". " + e.getMessage());
    }
  }
}
