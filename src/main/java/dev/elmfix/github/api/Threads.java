package dev.elmfix.github.api;

import dev.elmfix.support.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The review threads of a pull request, which only GraphQL knows. */
public final class Threads {
  private static final String QUERY =
      """
      query($owner: String!, $name: String!, $number: Int!, $after: String) {
        repository(owner: $owner, name: $name) {
          pullRequest(number: $number) {
            reviewThreads(first: 100, after: $after) {
              pageInfo { hasNextPage endCursor }
              nodes { id isResolved comments(first: 1) { nodes { fullDatabaseId } } }
            }
          }
        }
      }
      """;
  private static final int MAX_PAGES = 100;

  /** Few enough to finish within GitHub's ten seconds for a request. */
  private static final int RESOLVED_AT_ONCE = 10;

  private final Api api;
  private final Map<String, Json> byFirstComment = new HashMap<>();

  /** Knows no thread until {@link #read}. */
  public Threads(Api api) {
    this.api = api;
  }

  public void read(long number) {
    String[] name = api.repository().split("/", 2);
    Map<String, Object> variables =
        new HashMap<>(Map.of("owner", name[0], "name", name[1], "number", number));
    for (int page = 1; page <= MAX_PAGES; page++) {
      Json threads =
          Payloads.at(api.graphql(QUERY, variables), "repository", "pullRequest", "reviewThreads");
      for (Json thread : threads.items("nodes")) {
        for (Json first : Payloads.at(thread, "comments").items("nodes")) {
          byFirstComment.putIfAbsent(Payloads.text(first, "fullDatabaseId"), thread);
        }
      }
      if (!Payloads.isTrue(threads, "pageInfo", "hasNextPage")) {
        return;
      }
      variables.put("after", Payloads.text(threads, "pageInfo", "endCursor"));
    }
  }

  public boolean isResolved(Conversation.Comment first) {
    Json thread = byFirstComment.get(String.valueOf(first.id()));
    return thread != null && Payloads.isTrue(thread, "isResolved");
  }

  /** Resolves the threads that some comments start. */
  public void resolve(List<Conversation.Comment> firsts) {
    List<String> ids = new ArrayList<>();
    for (Conversation.Comment first : firsts) {
      Json thread = byFirstComment.get(String.valueOf(first.id()));
      if (thread != null) {
        ids.add(thread.string("id"));
      }
    }
    for (int from = 0; from < ids.size(); from += RESOLVED_AT_ONCE) {
      StringJoiner parameters = new StringJoiner(", ", "mutation(", ")");
      StringJoiner calls = new StringJoiner(" ", " { ", " }");
      Map<String, String> variables = new HashMap<>();
      for (String id : ids.subList(from, Math.min(ids.size(), from + RESOLVED_AT_ONCE))) {
        String name = "t" + variables.size();
        variables.put(name, id);
        parameters.add("$" + name + ": ID!");
        calls.add(
            name + ": resolveReviewThread(input: {threadId: $" + name + "}) { thread { id } }");
      }
      api.graphql(parameters.toString() + calls, variables);
    }
  }
}
