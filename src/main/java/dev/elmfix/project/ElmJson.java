package dev.elmfix.project;

import dev.elmfix.project.packages.Dependency;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An elm.json.
 *
 * @param packageName empty for an application
 * @param sourceDirectories as written, relative to the file
 */
public record ElmJson(
    String path,
    SourceText text,
    Json json,
    Optional<String> packageName,
    List<String> sourceDirectories,
    Set<String> exposedModules,
    List<Dependency> dependencies) {
  public static final String FILE_NAME = "elm.json";

  /** Reads an elm.json, or throws {@link JsonException}. */
  public static ElmJson parse(String path, String content) {
    Json json = JsonReader.read(content);
    String type = json.string("type");
    if (!type.equals("package") && !type.equals("application")) {
      throw new JsonException(
          "`type` must be `application` or `package`.", json.get("type").orElse(json).start());
    }
    boolean isPackage = type.equals("package");
    List<String> directories =
        isPackage ? List.of("src") : json.get("source-directories").orElse(json).strings();
    if (directories.isEmpty()) {
      throw new JsonException(
          "`source-directories` must list at least one folder.",
          json.get("source-directories").orElse(json).start());
    }
    Set<String> exposed = new LinkedHashSet<>();
    Optional<Json> modules = json.get("exposed-modules");
    if (isPackage && modules.isPresent()) {
      exposed.addAll(modules.get().strings());
      for (Json.Member group : modules.get().members()) {
        exposed.addAll(group.value().strings());
      }
    }
    List<Dependency> dependencies = new ArrayList<>();
    for (Dependency.Section section : Dependency.Section.values()) {
      Optional<Json> listed = section(json, isPackage, section);
      for (Json.Member entry : listed.map(Json::members).orElse(List.of())) {
        dependencies.add(Dependency.read(entry, section));
      }
    }
    return new ElmJson(
        path,
        new SourceText(content),
        json,
        isPackage ? Optional.of(json.string("name")) : Optional.empty(),
        directories,
        exposed,
        dependencies);
  }

  public String directory() {
    return TreePaths.parent(path);
  }

  public boolean isPackage() {
    return packageName.isPresent();
  }

  public boolean dependsOn(String name) {
    for (Dependency dependency : dependencies) {
      if (dependency.section().isImportable() && dependency.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Where a top-level key stands, or the start of the file if it is missing. */
  public Span spanOfKey(String key) {
    return json.members().stream()
        .filter(member -> member.key().equals(key))
        .map(member -> new Span(member.keyStart(), member.keyEnd()))
        .findFirst()
        .orElse(Span.at(0));
  }

  /** The object that holds a section's entries. */
  public Optional<Json> section(Dependency.Section section) {
    return section(json, isPackage(), section);
  }

  private static Optional<Json> section(Json json, boolean isPackage, Dependency.Section section) {
    boolean forTests =
        section == Dependency.Section.TEST_DIRECT || section == Dependency.Section.TEST_INDIRECT;
    Optional<Json> group = json.get(forTests ? "test-dependencies" : "dependencies");
    if (isPackage || group.isEmpty()) {
      return section.isImportable() ? group : Optional.empty();
    }
    return group.get().get(section.isImportable() ? "direct" : "indirect");
  }
}
