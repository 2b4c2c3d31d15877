package dev.elmfix.github.api;

import dev.elmfix.support.Json;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Where GitHub takes comments on a pull request. It lists 3,000 files at most and leaves out large
 * patches; those files have no such place.
 */
public final class Diff {
  private static final Hunks NOTHING = new Hunks("");

  private final Map<String, String> patches = new HashMap<>();
  private final Map<String, String> newNames = new HashMap<>();
  private final Set<String> deleted = new HashSet<>();
  private final Map<String, Hunks> parsed = new HashMap<>();

  /** Reads the entries of GitHub's list of a pull request's files. */
  public Diff(List<Json> files) {
    for (Json file : files) {
      String path = file.string("filename");
      patches.put(path, file.string("patch"));
      if (file.string("status").equals("renamed")) {
        newNames.put(file.string("previous_filename"), path);
      } else if (file.string("status").equals("removed")) {
        deleted.add(path);
      }
    }
  }

  public static Diff read(Api api, long number) {
    return new Diff(api.list("pulls/" + number + "/files"));
  }

  /** Whether this can be the diff of a head in which a file has a text, or does not exist. */
  public boolean agreesWith(String path, Optional<String> text) {
    return text.isEmpty()
        ? deleted.contains(path) || !patches.containsKey(path)
        : !deleted.contains(path) && hunks(path).agreesWith(text.get());
  }

  public boolean adds(String path, int line) {
    return hunks(path).adds(line);
  }

  /** A line of the head, if the diff shows it. */
  public Optional<Anchor> inHead(String path, int line) {
    return hunks(path).shows(line)
        ? Optional.of(new Anchor(path, Anchor.Side.RIGHT, line, line))
        : Optional.empty();
  }

  /** A line of the base, if the diff shows it. */
  public Optional<Anchor> inBase(String basePath, int line) {
    String path = newNames.getOrDefault(basePath, basePath);
    return hunks(path).removes(line)
        ? Optional.of(new Anchor(path, Anchor.Side.LEFT, line, line))
        : hunks(path).headLineOf(line).flatMap(kept -> inHead(path, kept));
  }

  /** Lines of the head, if GitHub can apply a suggestion to them. */
  public Optional<Anchor> forSuggestion(String path, int first, int last) {
    return hunks(path).isUnbroken(first, last)
        ? Optional.of(new Anchor(path, Anchor.Side.RIGHT, first, last))
        : Optional.empty();
  }

  private Hunks hunks(String path) {
    String patch = patches.get(path);
    return patch == null ? NOTHING : parsed.computeIfAbsent(path, key -> new Hunks(patch));
  }
}
