package dev.elmfix.github;

import dev.elmfix.github.api.Api;
import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.fetch.MergeBaseSearch;

/** Finds where two lines of history parted, which commits fetched at depth 1 cannot tell. */
final class MergeBases {
  private MergeBases() {}

  /**
   * The merge base of a commit and a branch or another commit. GitHub's API tells it in one
   * request, but may refuse when the diff is slow to make. Then it is found through git.
   *
   * @param fallback stands in for a base that no longer exists
   */
  static String find(Job job, String base, String fallback, String head) {
    try {
      return compare(job.api(), base, fallback, head);
    } catch (ApiException e) {
      if (e.isBadToken()) {
        throw e;
      }
      job.log().info("Looking for the merge base through git. " + e.getMessage());
      return MergeBaseSearch.find(job.remote().get().server(), base, fallback, head);
    }
  }

  private static String compare(Api api, String base, String fallback, String head) {
    try {
      return api.mergeBase(base, head);
    } catch (ApiException e) {
      if (!e.isNotFound()) {
        throw e;
      }
      return api.mergeBase(fallback, head);
    }
  }
}
