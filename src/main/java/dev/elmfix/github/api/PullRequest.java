package dev.elmfix.github.api;

import dev.elmfix.support.Json;
import java.util.List;
import java.util.Map;

/**
 * A pull request at one moment.
 *
 * @param headRepository owner/name; empty if the fork is deleted
 */
public record PullRequest(
    long number,
    String author,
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
        Payloads.text(json, "user", "login"),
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

  /**
   * The open pull requests whose head is a commit on a branch of a repository, given as owner/name.
   */
  public static List<PullRequest> withHead(Api api, String repository, String branch, String sha) {
    String owner = repository.split("/", 2)[0];
    return api.list("pulls", Map.of("state", "open", "head", owner + ":" + branch)).stream()
        .map(PullRequest::from)
        .filter(pull -> pull.isOpen() && pull.headRepository().equalsIgnoreCase(repository))
        .filter(pull -> pull.headBranch().equals(branch) && pull.headSha().equals(sha))
        .toList();
  }

  /** This pull request, with the base that it has at another moment. */
  public PullRequest withBaseOf(PullRequest other) {
    return new PullRequest(
        number,
        author,
        isOpen,
        other.baseBranch,
        other.baseSha,
        headRepository,
        headBranch,
        headSha,
        isFromFork,
        maintainerCanModify);
  }
}
