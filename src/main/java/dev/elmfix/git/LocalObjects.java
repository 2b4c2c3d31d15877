package dev.elmfix.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.source.FileText;
import dev.elmfix.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The objects of the user's repository, through one long-running {@code git cat-file}. */
final class LocalObjects implements ObjectStore, AutoCloseable {
  private final Git git;
  private @Nullable Process reader;

  LocalObjects(Git git) {
    this.git = git;
  }

  @Override
  public List<Entry> entries(String commit) {
    List<Entry> entries = new ArrayList<>();
    for (String row : git.rows("ls-tree", "-r", "-z", "--full-tree", commit)) {
      int tab = row.indexOf('\t');
      String id = row.substring(row.lastIndexOf(' ', tab) + 1, tab);
      entries.add(new Entry(row.substring(tab + 1), row.substring(0, row.indexOf(' ')), id));
    }
    return entries;
  }

  @Override
  public synchronized FileText read(String id) {
    if (reader == null) {
      reader = git.start(List.of("cat-file", "--batch"), ProcessBuilder.Redirect.DISCARD);
    }
    try {
      reader.getOutputStream().write((id + "\n").getBytes(UTF_8));
      reader.getOutputStream().flush();
      InputStream in = reader.getInputStream();
      StringBuilder header = new StringBuilder();
      for (int unit = in.read(); unit != '\n' && unit >= 0; unit = in.read()) {
        header.append((char) unit);
      }
      if (header.indexOf(" blob ") < 0) {
        throw new InputException(
            "The repository lacks the file " + id + ". Run `git fetch --refetch`, or `git fsck`.");
      }
      long size = Long.parseLong(header.substring(header.lastIndexOf(" ") + 1));
      FileText text = FileText.read(in, size);
      in.skipNBytes(size - FileText.bytesRead(size) + 1);
      return text;
    } catch (IOException e) {
      throw InputException.failedTo("read from git", e);
    }
  }

  @Override
  public synchronized void close() {
    if (reader != null) {
      reader.destroy();
    }
  }
}
