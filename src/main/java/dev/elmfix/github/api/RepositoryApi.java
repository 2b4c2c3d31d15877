package dev.elmfix.github.api;

import dev.elmfix.source.FileChange;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.kohsuke.github.GHPermissionType;
import org.kohsuke.github.GHRepository;
import org.kohsuke.github.GHTreeBuilder;
import org.kohsuke.github.GitHubBuilder;
import org.kohsuke.github.extras.okhttp3.OkHttpGitHubConnector;

/**
 * Permissions and git objects, through github-api. A review needs neither, and so does not pay for
 * starting that library.
 */
public final class RepositoryApi {
  /** GitHub cuts a request off after ten seconds. */
  private static final int FILES_AT_ONCE = 100;

  private final Api api;
  private final Map<String, GHRepository> known = new HashMap<>();

  public RepositoryApi(Api api) {
    this.api = api;
  }

  /** Whether someone may push to the repository. Maintainers count as writers. */
  public boolean mayWrite(String login) {
    try {
      GHPermissionType permission = repository(api.repository()).getPermission(login);
      return permission == GHPermissionType.ADMIN || permission == GHPermissionType.WRITE;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Makes a tree from another one and some changes, and returns its id. */
  public String createTree(
      String repository,
      String baseTree,
      List<FileChange> changes,
      Predicate<String> isExecutable) {
    String tree = baseTree;
    for (int from = 0; from < changes.size(); from += FILES_AT_ONCE) {
      List<FileChange> some = changes.subList(from, Math.min(changes.size(), from + FILES_AT_ONCE));
      tree = extend(repository, tree, some, isExecutable);
    }
    return tree;
  }

  @SuppressWarnings("deprecation") // The successor of textEntry spends a request on every file.
  private String extend(
      String repository,
      String baseTree,
      List<FileChange> changes,
      Predicate<String> isExecutable) {
    try {
      GHTreeBuilder tree = repository(repository).createTree().baseTree(baseTree);
      for (FileChange change : changes) {
        if (change.after().isPresent()) {
          tree.textEntry(change.path(), change.after().get(), isExecutable.test(change.path()));
        } else {
          tree.delete(change.path());
        }
      }
      return tree.create().getSha();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Makes a commit and returns its id. With no author given, GitHub signs it for a bot. */
  public String createCommit(String repository, String parent, String tree, String message) {
    try {
      return repository(repository)
          .createCommit()
          .parent(parent)
          .tree(tree)
          .message(message)
          .create()
          .getSHA1();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private GHRepository repository(String name) throws IOException {
    GHRepository repository = known.get(name);
    if (repository == null) {
      repository =
          new GitHubBuilder()
              .withEndpoint(api.restUrl())
              // Any other way to give a token asks for GET /user, which a bot may not.
              .withAppInstallationToken(api.token())
              .withConnector(new OkHttpGitHubConnector(api.client()))
              .build()
              .getRepository(name);
      known.put(name, repository);
    }
    return repository;
  }

  private static ApiException unreadable(IOException cause) {
    return new ApiException(
        ApiException.NO_ANSWER,
        "GitHub's answer could not be read (" + cause.getClass().getSimpleName() + ").");
  }
}
