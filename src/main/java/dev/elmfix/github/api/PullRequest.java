package dev.elmfix.github.api;

import dev.elmfix.support.Json;

/**
 * A pull request at one moment.
 *
 * @param headRepository owner/name; empty if the fork is deleted
 */
public record PullRequest(
    long number,
    boolean isOpen,
    String baseBranch,
    String baseSha,
    String headRepository,
    String headBranch,
    String headSha,
    boolean isFromFork,
    boolean maintainerCanModify) {

  /** Reads the object of an event or of the REST API. */
  public static PullRequest from(Json json) {
    String headRepository = Payloads.text(json, "head", "repo", "full_name");
    return new PullRequest(
        Payloads.id(json, "number"),
        json.string("state").equals("open"),
        Payloads.text(json, "base", "ref"),
        Payloads.sha(json, "base", "sha"),
        headRepository,
        Payloads.text(json, "head", "ref"),
        Payloads.sha(json, "head", "sha"),
        headRepository.isEmpty()
            || !headRepository.equalsIgnoreCase(Payloads.text(json, "base", "repo", "full_name")),
        Payloads.isTrue(json, "maintainer_can_modify"));
  }

  public static PullRequest read(Api api, long number) {
    return from(api.get("pulls/" + number));
  }
}
