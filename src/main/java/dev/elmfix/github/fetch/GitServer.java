package dev.elmfix.github.fetch;

import dev.elmfix.github.api.Throttle;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Proxies;
import java.io.IOException;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.errors.PackProtocolException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectIdRef;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.FilterSpec;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.TransportHttp;
import org.eclipse.jgit.transport.URIish;
import org.jspecify.annotations.Nullable;

/** The git side of one repository on GitHub. A request that fails is tried again. */
public final class GitServer {
  /** The depth that asks for all of a commit's history. */
  static final int FULL_DEPTH = 0;

  private static final int TIMEOUT_SECONDS = 120;
  private static final int MAX_TRIES = 3;

  private final String url;
  private final String token;
  private final Throttle throttle;
  private final GitConnections connections;
  private boolean hasFilters = true;

  /** How much of a commit to fetch. A server without filters sends everything. */
  enum Content {
    COMMIT_ONLY("tree:0"),
    TREES("blob:none"),
    EVERYTHING("");

    private final String filter;

    Content(String filter) {
      this.filter = filter;
    }
  }

  private interface Exchange<T> {
    T over(Transport transport) throws IOException;
  }

  public GitServer(String url, String token, Throttle throttle, Proxies proxies) {
    this.url = url;
    this.token = token;
    this.throttle = throttle;
    connections = new GitConnections(url, proxies);
  }

  /**
   * Fetches commits or blobs by their ids.
   *
   * @param held commits whose objects the server need not send again
   * @param what names the objects in an error
   */
  void fetch(
      Repository into,
      Collection<ObjectId> wanted,
      Set<ObjectId> held,
      Content content,
      int depth,
      String what) {
    List<Ref> refs = new ArrayList<>();
    wanted.forEach(id -> refs.add(new ObjectIdRef.Unpeeled(Ref.Storage.NETWORK, id.name(), id)));
    exchange(
        into,
        what,
        transport -> {
          if (depth != FULL_DEPTH) {
            transport.setDepth(depth);
          }
          if (hasFilters && content != Content.EVERYTHING) {
            transport.setFilterSpec(FilterSpec.fromFilterLine(content.filter));
          }
          // Naming one ref spares the list of all the others.
          try (FetchConnection connection = transport.openFetch(List.of(), Constants.HEAD)) {
            connection.fetch(NullProgressMonitor.INSTANCE, refs, held);
          }
          return refs;
        });
  }

  /** Whether the server still has a commit. */
  boolean hasCommit(Repository into, ObjectId commit) {
    try {
      fetch(into, List.of(commit), Set.of(), Content.COMMIT_ONLY, 1, commit.name());
      return true;
    } catch (InputException e) {
      if (wasLastRequestAnswered()) {
        return false;
      }
      throw e;
    }
  }

  /** After a failure, whether git itself refused, rather than HTTP or the network. */
  boolean wasLastRequestAnswered() {
    return connections.lastStatus() == 200;
  }

  /** Where a branch is, if it exists. */
  Optional<ObjectId> tipOf(Repository into, String branch) {
    String name = Constants.R_HEADS + branch;
    return exchange(
        into,
        "the branch `" + branch + "`",
        transport -> {
          try (FetchConnection connection = transport.openFetch(List.of(), name)) {
            return Optional.ofNullable(connection.getRef(name)).map(Ref::getObjectId);
          }
        });
  }

  private synchronized <T> T exchange(Repository local, String what, Exchange<T> exchange) {
    int failures = 0;
    while (true) {
      try (TransportHttp transport = (TransportHttp) Transport.open(local, new URIish(url))) {
        transport.setHttpConnectionFactory(connections);
        transport.setPreemptiveBasicAuthentication("x-access-token", token);
        transport.setTimeout(TIMEOUT_SECONDS);
        return exchange.over(transport);
      } catch (IOException | URISyntaxException e) {
        if (hasFilters && isAboutFilters(e)) {
          hasFilters = false;
        } else if (++failures < MAX_TRIES) {
          throttle.pause(Duration.ofSeconds(2L * failures));
        } else {
          throw new InputException(
              "Could not fetch " + what + " (" + e.getMessage() + ")." + advice(), e);
        }
      }
    }
  }

  /** JGit has no way to ask for the server's capabilities but to need one. */
  private static boolean isAboutFilters(@Nullable Throwable failure) {
    return failure != null
        && ((failure instanceof PackProtocolException
                && String.valueOf(failure.getMessage()).contains("filter"))
            || isAboutFilters(failure.getCause()));
  }

  private String advice() {
    int status = connections.lastStatus();
    return switch (status) {
      case 0 ->
          " GitHub did not answer. Check the runner's network and proxy, or run the job again.";
      case 401 -> " Check the `token` input.";
      case 403, 404 -> " The token needs `contents: read`.";
      case 407 -> " The proxy wants a user and password in `https_proxy`.";
      default ->
          status >= 500 || status == 429
              ? " GitHub answered with " + status + ", which usually passes. Run the job again."
              : "";
    };
  }
}
