package dev.elmfix.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What Java does not tell about its own process. Under the C locale it garbles every non-ASCII
 * argument and folder name, so on Linux these are read from /proc.
 */
final class ProcessFacts {
  private ProcessFacts() {}

  static Path workingDirectory() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/cwd"));
    } catch (IOException | UnsupportedOperationException e) {
      return Path.of("").toAbsolutePath();
    }
  }

  static List<String> arguments(String[] decoded) {
    if (String.join("", decoded).indexOf('\uFFFD') >= 0) {
      try {
        List<String> all =
            List.of(
                new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8)
                    .split("\0", -1));
        return all.subList(all.size() - 1 - decoded.length, all.size() - 1);
      } catch (IOException | IndexOutOfBoundsException e) {
        // Then a path that is not found is reported as Java decoded it.
      }
    }
    return List.of(decoded);
  }

  /** Whether a file descriptor is a terminal. Without /proc, the launcher says so. */
  static boolean isTerminal(int descriptor) {
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.getProperty("elmfix.terminals", "").contains(Integer.toString(descriptor));
    }
  }
}
