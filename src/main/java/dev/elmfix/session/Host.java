package dev.elmfix.session;

import dev.elmfix.source.NativePaths;
import dev.elmfix.support.InputException;
import java.nio.file.Path;
import java.util.Map;

/** What a session needs from the front end that runs it, such as a terminal or an editor. */
public interface Host {
  /** The working directory; absolute. */
  Path directory();

  Map<String, String> environment();

  /** Shows the user a message that is no result. */
  void tell(String message);

  /** The working directory with its links followed. */
  default Path realDirectory() {
    return WorkArea.real(directory(), ".");
  }

  /** A file or folder that the user named. */
  default Path resolve(String path) {
    try {
      return NativePaths.resolveWritten(directory(), path);
    } catch (IllegalArgumentException e) {
      throw new InputException("`" + path + "` is not a valid path.", e);
    }
  }
}
