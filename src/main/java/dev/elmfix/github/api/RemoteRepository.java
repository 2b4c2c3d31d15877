package dev.elmfix.github.api;

import dev.elmfix.git.ObjectStore;
import dev.elmfix.source.FileText;
import dev.elmfix.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectIdRef;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.TransportHttp;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.util.FileUtils;

/**
 * Single commits of a repository on the server, fetched into a temporary bare repository. Nothing
 * is checked out, so no hook, filter or link of theirs has any effect.
 */
public final class RemoteRepository implements ObjectStore, AutoCloseable {
  private static final int TIMEOUT_SECONDS = 120;
  private static final int MAX_FETCHES = 3;

  private final String url;
  private final String token;
  private final Throttle throttle;
  private final Repository repository;
  private final Set<ObjectId> fetched = new HashSet<>();

  public RemoteRepository(String url, String token, Throttle throttle) {
    this.url = url;
    this.token = token;
    this.throttle = throttle;
    IsolatedGitSettings.install();
    try {
      Path directory = Files.createTempDirectory("elm-fix-");
      // Repository.create would probe the file system for what only a work tree needs.
      Files.createDirectories(directory.resolve("objects/pack"));
      repository = new FileRepositoryBuilder().setGitDir(directory.toFile()).setBare().build();
      repository.getConfig().setBoolean("http", null, "followRedirects", false);
    } catch (IOException e) {
      throw InputException.failedTo("make a temporary repository", e);
    }
  }

  /** Makes commits readable, without their history. */
  public void fetch(String... commits) {
    Map<ObjectId, Ref> wanted = new HashMap<>();
    for (String commit : commits) {
      ObjectId id = ObjectId.fromString(commit);
      if (!fetched.contains(id)) {
        wanted.put(id, new ObjectIdRef.Unpeeled(Ref.Storage.NETWORK, commit, id));
      }
    }
    for (int tries = 1; !fetched.containsAll(wanted.keySet()); tries++) {
      try {
        transfer(wanted.values());
        fetched.addAll(wanted.keySet());
      } catch (IOException | URISyntaxException e) {
        if (tries == MAX_FETCHES) {
          throw new InputException(
              "Could not fetch "
                  + String.join(" and ", commits)
                  + " ("
                  + e.getMessage()
                  + "). The token needs `contents: read`.",
              e);
        }
        throttle.pause(Duration.ofSeconds(2L * tries));
      }
    }
  }

  private void transfer(Collection<Ref> wanted) throws IOException, URISyntaxException {
    try (Transport transport = Transport.open(repository, new URIish(url))) {
      ((TransportHttp) transport).setPreemptiveBasicAuthentication("x-access-token", token);
      transport.setTimeout(TIMEOUT_SECONDS);
      transport.setDepth(1);
      // Naming one ref spares the list of all the others.
      try (FetchConnection connection = transport.openFetch(List.of(), Constants.HEAD)) {
        connection.fetch(NullProgressMonitor.INSTANCE, wanted, fetched);
      }
    }
  }

  public String message(String commit) {
    return commit(commit).getFullMessage();
  }

  /**
   * The id of a folder's tree, which is the same wherever its content is; empty if it is missing.
   */
  public String treeId(String commit, String folder) {
    ObjectId root = commit(commit).getTree();
    if (folder.isEmpty()) {
      return root.name();
    }
    try (TreeWalk walk = TreeWalk.forPath(repository, folder, root)) {
      return walk == null ? "" : walk.getObjectId(0).name();
    } catch (IOException e) {
      throw InputException.failedTo("read " + folder + " in commit " + commit, e);
    }
  }

  @Override
  public List<Entry> entries(String commit) {
    List<Entry> entries = new ArrayList<>();
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(commit(commit).getTree());
      walk.setRecursive(true);
      while (walk.next()) {
        entries.add(
            new Entry(
                walk.getPathString(),
                Integer.toOctalString(walk.getRawMode(0)),
                walk.getObjectId(0).name()));
      }
    } catch (IOException e) {
      throw InputException.failedTo("list the files of commit " + commit, e);
    }
    return entries;
  }

  @Override
  public FileText read(String id) {
    try {
      ObjectLoader blob = repository.open(ObjectId.fromString(id), Constants.OBJ_BLOB);
      try (InputStream in = blob.openStream()) {
        return FileText.read(in, blob.getSize());
      }
    } catch (IOException e) {
      throw InputException.failedTo("read the git object " + id, e);
    }
  }

  private RevCommit commit(String id) {
    fetch(id);
    try {
      return repository.parseCommit(ObjectId.fromString(id));
    } catch (IOException e) {
      throw InputException.failedTo("read commit " + id, e);
    }
  }

  @Override
  public void close() {
    repository.close();
    try {
      FileUtils.delete(repository.getDirectory(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
    } catch (IOException e) {
      throw InputException.failedTo("remove the temporary repository", e);
    }
  }
}
