package dev.elmfix.project;

import static java.util.Objects.requireNonNull;

import dev.elmfix.project.frameworks.Frameworks;
import dev.elmfix.project.frameworks.UnmarkedGeneratedCode;
import dev.elmfix.source.FileText;
import dev.elmfix.source.GitPatterns;
import dev.elmfix.source.Links;
import dev.elmfix.source.OverlayTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads and parses the files of a layout, reusing what an earlier workspace holds. */
final class ModuleLoader {
  private final ProjectLayout layout;
  private final Map<String, ElmModule> earlier;
  private final Map<String, ParsedFile> earlierByContent = new HashMap<>();
  private final GitPatterns generated;

  /** How the projects list one file: links and shared folders give it several entries. */
  private static final class Listings {
    final List<ProjectFiles.Entry> entries = new ArrayList<>(1);
    boolean editable;
    boolean generated;
    boolean nearKernel;
    boolean mayBenchmark;
  }

  ModuleLoader(ProjectLayout layout, Map<String, ElmModule> earlier) {
    this.layout = layout;
    this.earlier = earlier;
    generated = GitPatterns.generated(layout.tree());
  }

  /** The modules by path. A stray file is among them only if it may have a {@code main}. */
  SortedMap<String, ElmModule> load() {
    Map<String, Listings> files = new LinkedHashMap<>();
    for (ProjectFiles project : layout.projects()) {
      Frameworks frameworks = new Frameworks(layout.tree(), project.elmJson());
      boolean hasKernel = hasKernel(project.elmJson());
      boolean mayBenchmark = project.elmJson().dependsOn("elm-explorations/benchmark");
      UnmarkedGeneratedCode output = new UnmarkedGeneratedCode(layout.tree(), project);
      for (ProjectFiles.Entry entry : project.entries()) {
        Listings listings = files.computeIfAbsent(entry.path(), path -> new Listings());
        listings.entries.add(entry);
        listings.editable |=
            project.inScope() && !entry.untracked() && entry.role() != ProjectFiles.Role.STRAY;
        listings.nearKernel |= hasKernel && entry.role() == ProjectFiles.Role.SOURCE;
        listings.mayBenchmark |= mayBenchmark;
        listings.generated |= output.includes(entry);
        listings.generated |=
            frameworks.generate(
                TreePaths.relative(project.elmJson().directory(), entry.path()),
                entry.moduleName());
      }
    }
    for (ElmModule module : earlier.values()) {
      if (!files.containsKey(module.path()) && module.fault().isEmpty()) {
        earlierByContent.put(module.text().content(), module.parsed());
      }
    }
    layout.tree().prefetch(files.keySet());
    SortedMap<String, ElmModule> modules = new TreeMap<>();
    for (Optional<ElmModule> module : Parallel.map(new ArrayList<>(files.values()), this::load)) {
      if (module.isPresent()) {
        modules.put(module.get().path(), module.get());
      }
    }
    return modules;
  }

  private boolean hasKernel(ElmJson elmJson) {
    return elmJson.isPackage()
        && Links.follow(layout.tree(), elmJson.directory(), "src/Elm/Kernel").isPresent();
  }

  private Optional<ElmModule> load(Listings listings) {
    ProjectFiles.Entry first = listings.entries.get(0);
    FileText file = layout.tree().read(first.path()).orElseThrow();
    ElmModule before = earlier.get(first.path());
    boolean unchanged =
        before != null
            && before.text().content().equals(file.content())
            && before.fault().isEmpty()
            && file.fault().isEmpty();
    if (!unchanged
        && first.role() == ProjectFiles.Role.STRAY
        && !file.content().contains("\nmain")) {
      return Optional.empty();
    }
    ParsedFile parsed =
        unchanged
            ? requireNonNull(before).parsed()
            : earlierByContent.isEmpty() || file.fault().isPresent()
                ? null
                : earlierByContent.get(file.content());
    parsed = parsed == null ? ParsedFile.parse(file, OverlayTree.isDraft(layout.tree())) : parsed;
    Optional<Header> header = parsed.syntax().flatMap(SyntaxTree::header);
    String name = first.moduleName();
    boolean inTests = true;
    boolean linked = false;
    for (ProjectFiles.Entry entry : listings.entries) {
      inTests &= entry.role() == ProjectFiles.Role.TESTS;
      linked |= entry.linked();
      if (header.isPresent() && header.get().name().text().equals(entry.moduleName())) {
        name = entry.moduleName();
      }
    }
    ElmModule.Traits traits =
        new ElmModule.Traits(
            inTests,
            !listings.editable || listings.generated || generated.matches(first.path(), false),
            linked,
            listings.nearKernel,
            listings.mayBenchmark);
    return Optional.of(
        before != null
                && unchanged
                && before.name().equals(name)
                && before.traits().isSameAs(traits)
            ? before
            : new ElmModule(first.path(), name, traits, parsed));
  }
}
