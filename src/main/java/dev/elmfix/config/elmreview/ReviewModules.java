package dev.elmfix.config.elmreview;

import dev.elmfix.config.Catalogue;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.Version;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.ConflictMarkers;
import dev.elmfix.support.JsonException;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The Elm project that holds a ReviewConfig.elm. Its modules are parsed as they are asked for. */
final class ReviewModules {
  static final String ROOT = "ReviewConfig";

  private static final int LONGEST_QUOTE = 50;
  private static final Set<String> RULE_FUNCTIONS =
      Set.of(
          "ignoreErrorsForDirectories",
          "ignoreErrorsForFiles",
          "ignoreFixesFor",
          "filterErrorsForFiles");

  private final SourceTree tree;
  private final String directory;
  private final Optional<ElmJson> elmJson;
  private final Set<String> sourceDirectories = new LinkedHashSet<>(List.of("src"));
  private final Map<String, Optional<Source>> modules = new HashMap<>();
  private final Set<String> syntaxErrors = new LinkedHashSet<>();

  /** One module, with its values by name. */
  record Source(
      String name, SourceText text, List<Import> imports, Map<String, Declaration.Value> values) {
    /** The start of some code, and where it is. */
    String quote(Span span) {
      String code = text.slice(span).lines().findFirst().orElse("").replace('`', '\'');
      return "`"
          + code.substring(0, Math.min(code.length(), LONGEST_QUOTE))
          + "` at "
          + line(name, text, span.start());
    }
  }

  /** Opens the project in a folder, such as {@code review}. */
  ReviewModules(SourceTree tree, String directory) {
    this.tree = tree;
    this.directory = directory;
    elmJson = readElmJson();
    elmJson.ifPresent(known -> sourceDirectories.addAll(known.sourceDirectories()));
  }

  private Optional<ElmJson> readElmJson() {
    String path = TreePaths.child(directory, ElmJson.FILE_NAME);
    try {
      return Links.read(tree, path).map(file -> ElmJson.parse(path, file.content()));
    } catch (JsonException e) {
      // It is a project like any other, so its fault is told where projects are found.
      return Optional.empty();
    }
  }

  /** The version of a package that its elm.json pins. */
  Optional<Version> versionOf(String packageName) {
    return elmJson.stream()
        .flatMap(known -> known.dependencies().stream())
        .filter(dependency -> dependency.name().equals(packageName))
        .map(Dependency::lowest)
        .findFirst();
  }

  /** Where the modules that were asked for do not parse. */
  Set<String> syntaxErrors() {
    return syntaxErrors;
  }

  Optional<Source> module(String name) {
    return modules.computeIfAbsent(name, this::parse);
  }

  /** The module whose definition of a value is to be followed. A rule's own code is not. */
  Optional<Source> helperWith(String module, String value) {
    if (module.isEmpty() || Catalogue.has(module)) {
      return Optional.empty();
    }
    return module(module)
        .filter(source -> source.values().containsKey(value))
        .filter(
            source ->
                !ReviewConfig.RULE_MAKERS.contains(value)
                    || !source.text().content().contains("RuleSchema"));
  }

  /** The module that a name comes from, if not from its own; empty for the default imports. */
  String homeOf(Source user, Name name) {
    Optional<String> inPackage = Optional.empty();
    for (Import line : user.imports()) {
      String module = line.module().text();
      Optional<Exposing> exposing = line.exposing();
      boolean isCertain =
          name.isQualified()
              ? line.qualifier().equals(name.qualifier())
              : exposing.stream()
                  .flatMap(list -> list.items().stream())
                  .anyMatch(item -> item.name().text().equals(name.text()));
      boolean isPossible =
          !name.isQualified() && exposing.isPresent() && exposing.get().isEverything();
      if ((isCertain || isPossible) && helperWith(module, name.text()).isPresent()) {
        return module;
      } else if (isCertain && inPackage.isEmpty()) {
        inPackage = Optional.of(module);
      }
    }
    return inPackage.orElse(
        !name.isQualified() && RULE_FUNCTIONS.contains(name.text())
            ? "Review.Rule"
            : name.qualifier());
  }

  private Optional<Source> parse(String name) {
    for (String folder : sourceDirectories) {
      Optional<FileText> file =
          Links.follow(tree, directory, folder + "/" + name.replace('.', '/') + ".elm")
              .flatMap(tree::read);
      if (file.isPresent()) {
        return parse(name, new SourceText(file.get().content()));
      }
    }
    return Optional.empty();
  }

  private Optional<Source> parse(String name, SourceText text) {
    try {
      SyntaxTree syntax = Parser.parseModule(text);
      Map<String, Declaration.Value> values = new HashMap<>();
      for (Declaration declaration : syntax.declarations()) {
        if (declaration instanceof Declaration.Value value) {
          values.put(value.name().text(), value);
        }
      }
      return Optional.of(new Source(name, text, syntax.imports(), values));
    } catch (SyntaxException e) {
      OptionalInt conflict = ConflictMarkers.blamedFor(text.content(), e.offset());
      String fault = conflict.isPresent() ? "a merge conflict" : "a syntax error";
      syntaxErrors.add(line(name, text, conflict.orElse(e.offset())) + ", which has " + fault);
      return Optional.empty();
    }
  }

  private static String line(String module, SourceText text, int offset) {
    return "line " + text.line(offset) + (module.equals(ROOT) ? "" : " of `" + module + "`");
  }
}
