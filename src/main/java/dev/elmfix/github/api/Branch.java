package dev.elmfix.github.api;

import java.util.Map;

/** The branch that a pull request proposes, in the repository that really holds it. */
public final class Branch {
  private final Api api;
  private final Throttle throttle;
  private final String name;

  public Branch(Api api, Throttle throttle, PullRequest pull) {
    this.api = api.forRepository(pull.headRepository());
    this.throttle = throttle;
    this.name = pull.headBranch();
  }

  public String tip() {
    return Payloads.sha(api.get("git/ref/heads/" + name), "object", "sha");
  }

  /**
   * Moves the branch forward, if it is still at the expected commit.
   *
   * @return where the branch is afterwards
   */
  public String advance(String expected, String commit) {
    // Without force GitHub refuses a branch that moved on, but not one that was rewound.
    throttle.awaitWriteSlot();
    String tip = tip();
    if (!tip.equals(expected)) {
      return tip;
    }
    try {
      api.write("PATCH", "git/refs/heads/" + name, Map.of("sha", commit, "force", false));
      return commit;
    } catch (ApiException e) {
      tip = tip();
      if (tip.equals(expected)) {
        throw e;
      }
      return tip;
    }
  }
}
