package dev.elmfix.project.packages;

import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Span;
import java.util.Optional;

/**
 * One dependency in an elm.json. Its name is checked, so it is safe in a path or a URL.
 *
 * @param lowest the first version that is allowed
 * @param limit the first version that is too new
 */
public record Dependency(
    String name, Section section, Version lowest, Version limit, Json.Member entry) {
  /** Where a dependency is listed. A package has only the direct sections. */
  public enum Section {
    DIRECT,
    INDIRECT,
    TEST_DIRECT,
    TEST_INDIRECT;

    public boolean isImportable() {
      return this == DIRECT || this == TEST_DIRECT;
    }
  }

  /** Where elm.json has its name, without the quotes. */
  public Span nameSpan() {
    return new Span(entry.keyStart() + 1, entry.keyEnd() - 1);
  }

  public static Dependency read(Json.Member entry, Section section) {
    if (!isPackageName(entry.key())) {
      throw new JsonException(
          "A dependency's name must look like `author/package`.", entry.keyStart());
    }
    String[] words = (entry.value() instanceof Json.Text text ? text.value() : "").split(" ", -1);
    Optional<Version> low = Version.parse(words[0]);
    Optional<Version> high = Version.parse(words[words.length - 1]);
    if (low.isEmpty() || high.isEmpty() || (words.length != 1 && words.length != 5)) {
      throw new JsonException(
          "The version of `" + entry.key() + "` must look like `1.0.0` or `1.0.0 <= v < 2.0.0`.",
          entry.keyStart());
    }
    boolean isRange = words.length == 5;
    return new Dependency(
        entry.key(),
        section,
        isRange && words[1].equals("<") ? after(low.get()) : low.get(),
        isRange && words[3].equals("<") ? high.get() : after(high.get()),
        entry);
  }

  boolean allows(Version version) {
    return lowest.compareTo(version) <= 0 && version.compareTo(limit) < 0;
  }

  boolean isExact() {
    return after(lowest).compareTo(limit) == 0;
  }

  private static Version after(Version version) {
    return new Version(version.major(), version.minor(), version.patch() + 1);
  }

  private static boolean isPackageName(String name) {
    int slash = name.indexOf('/');
    for (int at = 0; at < name.length(); at++) {
      char letter = name.charAt(at);
      if (at != slash && letter != '-' && (letter > 127 || !Characters.isInner(letter))) {
        return false;
      }
    }
    return slash > 0 && slash < name.length() - 1 && name.length() < 256;
  }

  /** A package that is known by name alone. The official ones need only first major versions. */
  public static Dependency firstMajorOf(String name) {
    return new Dependency(
        name,
        Section.INDIRECT,
        new Version(1, 0, 0),
        new Version(2, 0, 0),
        JsonReader.read("{\"\":0}").members().get(0));
  }
}
