package dev.elmfix.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One example for a rule: code, what is found in it, and what the fixes make of it. */
public final class Case {
  final String name;
  final Map<String, String> files;
  final Map<String, String> changed = new TreeMap<>();
  final List<String> deleted = new ArrayList<>();
  final List<String> phrases = new ArrayList<>();
  List<String> regions = List.of();
  Map<String, String> base;
  String droppedBecause;
  boolean unsafe;
  boolean compiles = true;

  private Case(String name, String code) {
    this.name = name;
    files = Trees.project(code);
  }

  /** Code as {@link Trees#modules} splits it. With nothing more said, it has no findings. */
  public static Case of(String name, String code) {
    return new Case(name, code);
  }

  /** Adds or replaces a file, such as elm.json or elm-fix.json. */
  public Case file(String path, String text) {
    files.put(path, text);
    return this;
  }

  /** Runs a rule with some options, given as JSON members, and every module as an entry point. */
  public Case with(String rule, String options) {
    return file(
        "elm-fix.json",
        "{ \"entryPoints\": [\"**\"], \"rules\": [{ \"rule\": \"%s\", %s }] }"
            .formatted(rule, options));
  }

  /** Makes every module an entry point. */
  public Case allUsed() {
    return file("elm-fix.json", "{ \"entryPoints\": [\"**\"] }");
  }

  /** Moves the modules from src/ to another source directory. */
  public Case under(String directory) {
    for (String path : List.copyOf(files.keySet())) {
      files.put(path.replaceFirst("^src/", directory + "/"), files.remove(path));
    }
    return file("elm.json", Trees.APPLICATION.replace("\"src\"", '"' + directory + '"'));
  }

  /** Makes it a review against a base, which has these modules in place of the head's. */
  public Case since(String code) {
    base = Trees.modules(code);
    return this;
  }

  /** The text that each finding covers, by path and position. */
  public Case finds(String... covered) {
    regions = List.of(covered);
    return this;
  }

  /** Phrases that the messages or details must hold. */
  public Case saying(String... wanted) {
    phrases.addAll(List.of(wanted));
    return this;
  }

  /** The modules that differ after all fixes. Without this, fixing must change nothing. */
  public Case becomes(String code) {
    changed.putAll(Trees.modules(code));
    return this;
  }

  public Case becomes(String path, String text) {
    changed.put(path, text);
    return this;
  }

  public Case deleting(String... paths) {
    deleted.addAll(List.of(paths));
    return this;
  }

  /** The fixes apply only with {@code --unsafe}. */
  public Case unsafe() {
    unsafe = true;
    return this;
  }

  /** A fix fails verification, with this phrase in the reason. */
  public Case dropped(String phrase) {
    droppedBecause = phrase;
    return this;
  }

  /** The compiler rejects the input, or lacks its packages. A changed result must still compile. */
  public Case broken() {
    compiles = false;
    return this;
  }
}
