package dev.elmfix.git;

import dev.elmfix.source.FileText;
import java.util.Collection;
import java.util.List;

/** Where a repository's files come from. Safe for several threads. */
public interface ObjectStore {
  /**
   * A file, link or submodule of a commit.
   *
   * @param mode git's octal mode, such as {@code 100644}
   * @param id the blob's hash
   */
  record Entry(String path, String mode, String id) {}

  /** All entries of a commit, at every depth. */
  List<Entry> entries(String commit);

  /**
   * Says that these blobs will be read, so that a store on a server can get them in one request.
   */
  default void prefetch(Collection<String> blobs) {}

  /** A blob, through {@link FileText#read}. */
  FileText read(String id);
}
