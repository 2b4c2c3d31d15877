package dev.elmfix.github.api;

/** Asks GitHub where two lines of history parted, which commits fetched at depth 1 cannot tell. */
public final class MergeBases {
  private MergeBases() {}

  /**
   * The merge base of a commit and a branch or another commit.
   *
   * @param fallback stands in for a base that no longer exists
   */
  public static String find(Api api, String base, String fallback, String head) {
    try {
      return find(api, base, head);
    } catch (ApiException e) {
      if (!e.isNotFound()) {
        throw e;
      }
      return find(api, fallback, head);
    }
  }

  private static String find(Api api, String base, String head) {
    return Payloads.sha(api.get("compare/" + base + "..." + head), "merge_base_commit", "sha");
  }
}
