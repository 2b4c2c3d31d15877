package dev.elmfix.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Reads the files that the jar holds. */
public final class Resources {
  private Resources() {}

  /** A file in the folder of a class. Unlike the class, its module does not search the JDK too. */
  public static Optional<byte[]> bytes(Class<?> neighbour, String name) {
    String path = neighbour.getPackageName().replace('.', '/') + "/" + name;
    try (InputStream in = neighbour.getModule().getResourceAsStream(path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same for a text that is sure to be there. */
  public static String text(Class<?> neighbour, String name) {
    return new String(bytes(neighbour, name).orElseThrow(), UTF_8);
  }
}
