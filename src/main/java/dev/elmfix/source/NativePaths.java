package dev.elmfix.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * Converts between text and file names as UTF-8, whatever the locale. Under the C locale Java
 * garbles other names than ASCII ones, but its file URIs keep the bytes.
 */
public final class NativePaths {
  private static final boolean NEEDS_URIS =
      File.separatorChar == '/'
          && !"UTF-8".equalsIgnoreCase(System.getProperty("sun.jnu.encoding"));

  private NativePaths() {}

  /** A file below an absolute directory. */
  public static Path resolve(Path directory, String path) {
    if (!NEEDS_URIS || isAscii(path)) {
      return directory.resolve(path);
    }
    String base = directory.toUri().toString();
    StringBuilder uri = new StringBuilder(base.endsWith("/") ? base : base + "/");
    for (byte unit : path.getBytes(UTF_8)) {
      uri.append(unit == '/' ? "/" : "%" + HexFormat.of().toHexDigits(unit));
    }
    return Path.of(URI.create(uri.toString()));
  }

  /** A path that starts with a slash, or else lies below an absolute directory. */
  public static Path resolveWritten(Path directory, String path) {
    return path.startsWith("/")
        ? resolveWritten(requireNonNull(directory.getRoot()), path.substring(1))
        : resolve(directory, path);
  }

  /** The last part of an absolute path. */
  public static String name(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!NEEDS_URIS || isAscii(name)) {
      return name;
    }
    String path = file.toUri().getPath();
    return TreePaths.name(path.endsWith("/") ? path.substring(0, path.length() - 1) : path);
  }

  /** The tree path of a file below a root. */
  public static String below(Path root, Path file) {
    Path parent = file.getParent();
    return file.equals(root) || parent == null
        ? ""
        : TreePaths.child(below(root, parent), name(file));
  }

  /** A command to run in an absolute directory; through a shell where Java would garble it. */
  public static ProcessBuilder process(Path directory, List<String> command) {
    String folder = NEEDS_URIS ? directory.toUri().getPath() : "";
    if (!NEEDS_URIS || isAscii(folder + command)) {
      return new ProcessBuilder(command).directory(directory.toFile());
    }
    StringBuilder script = new StringBuilder("cd " + shellWord(folder) + " && exec");
    for (String word : command) {
      script.append(' ').append(shellWord(word));
    }
    return new ProcessBuilder("/bin/sh", "-c", script.toString());
  }

  private static String shellWord(String text) {
    StringBuilder word = new StringBuilder("\"$(printf '");
    for (byte unit : text.getBytes(UTF_8)) {
      word.append('\\').append(Integer.toOctalString(unit & 0xFF));
    }
    return word.append("')\"").toString();
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 128) {
        return false;
      }
    }
    return true;
  }
}
