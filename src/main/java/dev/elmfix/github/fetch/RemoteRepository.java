package dev.elmfix.github.fetch;

import dev.elmfix.git.ObjectStore;
import dev.elmfix.source.FileText;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * Single commits of a repository on the server. Their trees are fetched first, and a file's content
 * only when it is needed. Nothing is checked out, so no hook, filter or link has any effect.
 */
public final class RemoteRepository implements ObjectStore, AutoCloseable {
  private final GitServer server;
  private final TemporaryRepository local = TemporaryRepository.create();
  private final Repository repository = local.git();
  private final Set<ObjectId> fetched = new HashSet<>();

  public RemoteRepository(GitServer server) {
    this.server = server;
  }

  public GitServer server() {
    return server;
  }

  /** Makes commits readable, without their history. */
  public synchronized void fetch(String... commits) {
    Set<ObjectId> wanted = new HashSet<>();
    for (String commit : commits) {
      wanted.add(ObjectId.fromString(commit));
    }
    wanted.removeAll(fetched);
    if (!wanted.isEmpty()) {
      server.fetch(
          repository, wanted, fetched, GitServer.Content.TREES, 1, String.join(" and ", commits));
      fetched.addAll(wanted);
    }
  }

  @Override
  public synchronized void prefetch(Collection<String> blobs) {
    List<ObjectId> missing =
        blobs.stream().distinct().map(ObjectId::fromString).filter(id -> !has(id)).toList();
    if (missing.isEmpty()) {
      return;
    }
    // No commit is named as held: the server would take that to mean its files too.
    String what = Words.count(missing.size(), "file");
    try {
      server.fetch(
          repository, missing, Set.of(), GitServer.Content.EVERYTHING, GitServer.FULL_DEPTH, what);
    } catch (InputException e) {
      if (!server.wasLastRequestAnswered()) {
        throw e;
      }
      // A server can have filters and yet refuse to send a blob by its id.
      server.fetch(repository, fetched, Set.of(), GitServer.Content.EVERYTHING, 1, what);
    }
  }

  private boolean has(ObjectId id) {
    try {
      return repository.getObjectDatabase().has(id);
    } catch (IOException e) {
      throw InputException.failedTo("read the git object " + id.name(), e);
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
    if (!has(ObjectId.fromString(id))) {
      prefetch(List.of(id));
    }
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
    local.close();
  }
}
