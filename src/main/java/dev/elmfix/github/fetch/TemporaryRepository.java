package dev.elmfix.github.fetch;

import dev.elmfix.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FileUtils;

/** A bare repository in a temporary folder, which is removed on closing. */
record TemporaryRepository(Repository git) implements AutoCloseable {
  static TemporaryRepository create() {
    IsolatedGitSettings.install();
    try {
      Path directory = Files.createTempDirectory("elm-fix-");
      // Repository.create would probe the file system for what only a work tree needs.
      Files.createDirectories(directory.resolve("objects/pack"));
      Repository git = new FileRepositoryBuilder().setGitDir(directory.toFile()).setBare().build();
      git.getConfig().setBoolean("http", null, "followRedirects", false);
      return new TemporaryRepository(git);
    } catch (IOException e) {
      throw InputException.failedTo("make a temporary repository", e);
    }
  }

  @Override
  public void close() {
    git.close();
    try {
      FileUtils.delete(git.getDirectory(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
    } catch (IOException e) {
      throw InputException.failedTo("remove the temporary repository", e);
    }
  }
}
