package dev.elmfix.generate.setters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.elmfix.project.ElmJson;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.source.FolderWriter;
import dev.elmfix.source.NativePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.SyntaxTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Generates a module of record setters from files on disk. All paths are absolute. */
public final class Setters {
  private final SetterStyle style;
  private final Path file;
  private final Packages packages;
  private final Consumer<String> notes;

  /** A module's text, how many setters it has, and the files that it was made from. */
  public record Generated(String text, int count, List<Path> sources) {}

  /**
   * Checks the style.
   *
   * @param folder the source directory that the module belongs in
   * @param notes is told what was left out, and why
   */
  public Setters(SetterStyle style, Path folder, Packages packages, Consumer<String> notes) {
    if (!Characters.isModuleName(style.module())) {
      throw new InputException(
          "`" + style.module() + "` cannot name a module. Use one such as `Lib.Setters`.");
    }
    String sample = style.prefix() + "x";
    if (!Characters.isLower(sample.codePointAt(0))
        || !sample.codePoints().allMatch(Characters::isInner)) {
      throw new InputException(
          "`" + style.prefix() + "` cannot start a function's name. Use a prefix such as `set_`.");
    }
    this.style = style;
    this.packages = packages;
    this.notes = notes;
    file = NativePaths.resolve(folder, style.module().replace('.', '/') + ".elm");
  }

  /** Where the module is written. */
  public Path file() {
    return file;
  }

  /** From some files and folders or, without any, from a project and its dependencies. */
  public Generated generate(List<Path> paths, Path elmJsonFile) {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new InputException("There is no file or folder " + path + ".");
      }
    }
    Set<String> fields = new HashSet<>();
    List<Path> roots = paths;
    if (paths.isEmpty()) {
      ElmJson elmJson = elmJson(elmJsonFile);
      roots = foldersOf(elmJson, elmJsonFile);
      elmJson.dependencies().forEach(dependency -> fields.addAll(fieldsOf(dependency)));
    }
    List<Path> sources = filesIn(roots);
    List<SyntaxTree> trees = new ArrayList<>(Parallel.map(sources, ElmFiles::parse));
    Parallel.map(trees, RecordFields::of).forEach(found -> fields.addAll(found.keySet()));

    // Dropping a setter that is called would break the build, wherever its field comes from.
    Set<String> droppable = new HashSet<>(existingFields());
    if (style.usedOnly()) {
      droppable.addAll(fields);
      fields.clear();
    }
    droppable.removeAll(fields);
    if (!droppable.isEmpty()) {
      trees.addAll(otherCallers(sources, elmJsonFile));
      droppable.retainAll(calledFields(trees));
      fields.addAll(droppable);
    }
    SortedSet<String> settable = settable(fields);
    return new Generated(style.moduleFor(settable), settable.size(), sources);
  }

  /** Writes the module, keeping its line ends, and says whether that changed it. */
  public boolean write(Generated generated) {
    String before = Files.exists(file) ? ElmFiles.read(file) : "";
    if (!before.isBlank() && !isReplaceable(before)) {
      throw new InputException(
          file
              + " has code that neither elm-fix nor setem generated, so it was left alone. Move that"
              + " code, or choose another --module or --output.");
    }
    String after = generated.text().replace("\n", new SourceText(before).newline());
    try {
      if (!after.equals(before)) {
        FolderWriter.replace(before.isEmpty() ? file : file.toRealPath(), after.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw InputException.failedTo("write " + file, e);
    }
    return !after.equals(before);
  }

  /** A generated module that no longer parses, as after a merge conflict, is replaceable too. */
  private static boolean isReplaceable(String content) {
    try {
      SyntaxTree syntax = Parser.parseModule(content);
      return SetterModule.read(syntax)
          .filter(old -> old.isUntouched() || old.fields().size() == syntax.declarations().size())
          .isPresent();
    } catch (SyntaxException e) {
      return SetterModule.isHeader(content.lines().findFirst().orElse(""));
    }
  }

  private Set<String> existingFields() {
    return parsed(file).flatMap(SetterModule::read).map(SetterModule::fields).orElse(Set.of());
  }

  /** The project's files that the given paths leave out. */
  private List<SyntaxTree> otherCallers(List<Path> sources, Path elmJsonFile) {
    if (!Files.exists(elmJsonFile)) {
      return List.of();
    }
    List<Path> others = filesIn(foldersOf(elmJson(elmJsonFile), elmJsonFile));
    others.removeAll(new HashSet<>(sources));
    others.removeIf(other -> !ElmFiles.read(other).contains(style.module()));
    return Parallel.map(others, ElmFiles::parse);
  }

  private Set<String> calledFields(List<SyntaxTree> callers) {
    Set<String> fields = new HashSet<>();
    Parallel.map(callers, caller -> SetterCalls.in(caller, style.module()))
        .forEach(names -> fields.addAll(style.fieldsOf(names)));
    return fields;
  }

  private SortedSet<String> settable(Set<String> fields) {
    SortedSet<String> settable = new TreeSet<>();
    for (String field : fields) {
      if (style.canSet(field)) {
        settable.add(field);
      } else {
        notes.accept(
            "The field `%s` gets no setter, because one cannot be named `%s%s`."
                .formatted(field, style.prefix(), field));
      }
    }
    return settable;
  }

  private Set<String> fieldsOf(Dependency dependency) {
    Optional<Path> folder = packages.sourceFolder(dependency);
    Set<String> fields = new HashSet<>();
    if (folder.isPresent()) {
      Parallel.map(
              List.copyOf(ElmFiles.under(folder.get())),
              source -> parsed(source).map(RecordFields::of).orElse(Map.of()))
          .forEach(found -> fields.addAll(found.keySet()));
      return fields;
    }
    Optional<Set<String>> exposed = RecordFields.exposedBy(dependency, packages);
    if (exposed.isEmpty()) {
      notes.accept(
          "The fields of `"
              + dependency.name()
              + "` are left out, because the package is not here. Run `elm make` once, or allow"
              + " the network.");
    }
    return exposed.orElse(fields);
  }

  /** The module's own file is no source, or no field would ever leave it. */
  private List<Path> filesIn(List<Path> roots) {
    Set<Path> files = new LinkedHashSet<>();
    roots.forEach(root -> files.addAll(ElmFiles.under(root)));
    files.remove(file);
    return new ArrayList<>(files);
  }

  private static List<Path> foldersOf(ElmJson elmJson, Path elmJsonFile) {
    Path project = requireNonNull(elmJsonFile.getParent());
    return Stream.concat(elmJson.sourceDirectories().stream(), Stream.of("tests"))
        .map(folder -> NativePaths.resolve(project, folder.replace('\\', '/')).normalize())
        .toList();
  }

  private static ElmJson elmJson(Path elmJsonFile) {
    if (!Files.isRegularFile(elmJsonFile)) {
      throw new InputException(
          "There is no file "
              + elmJsonFile
              + ". Name an elm.json with --elm-json, or the files and folders to read.");
    }
    String content = ElmFiles.read(elmJsonFile);
    try {
      return ElmJson.parse(ElmJson.FILE_NAME, content);
    } catch (JsonException e) {
      throw new InputException(e.describe(elmJsonFile.toString(), content), e);
    }
  }

  /** For files that a run can do without. */
  private static Optional<SyntaxTree> parsed(Path source) {
    try {
      return Optional.of(ElmFiles.parse(source));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
