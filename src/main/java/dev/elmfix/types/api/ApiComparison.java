package dev.elmfix.types.api;

import dev.elmfix.project.ElmJson;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.types.TypedModule;
import dev.elmfix.types.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Compares the exposed modules of one package with those that it had in the base. */
final class ApiComparison {
  private final Codebase base;
  private final Codebase head;
  private final Project project;
  private final List<ApiChange> changes = new ArrayList<>();
  private final List<String> unseen = new ArrayList<>();

  ApiComparison(Codebase base, Codebase head, Project project) {
    this.base = base;
    this.head = head;
    this.project = project;
  }

  ApiDiff run() {
    Optional<Project> earlier = earlierProject();
    String path = project.elmJson().path();
    if (earlier.isEmpty()
        && base.workspace().tree().kind(path).isPresent()
        && base.workspace().projects().stream()
            .noneMatch(one -> one.elmJson().path().equals(path))) {
      unseen.add("In the base, `" + path + "` cannot be read.");
      return new ApiDiff(project, false, Optional.empty(), changes, unseen);
    }
    Set<String> before = earlier.map(old -> old.elmJson().exposedModules()).orElse(Set.of());
    Set<String> after = project.elmJson().exposedModules();
    Set<String> names = new TreeSet<>(before);
    names.addAll(after);
    for (String name : names) {
      String line = "module " + name;
      if (!before.contains(name)) {
        changes.add(new ApiChange(name, "", "", line));
      } else if (!after.contains(name)) {
        changes.add(new ApiChange(name, "", line, ""));
      } else {
        Optional<TypedModule> old = read(base, earlier.orElseThrow(), name, "base");
        Optional<TypedModule> now = read(head, project, name, "head");
        if (old.isPresent() && now.isPresent()) {
          compare(old.get(), now.get());
        }
      }
    }
    return new ApiDiff(
        project, earlier.isEmpty(), earlier.flatMap(ApiDiff::versionOf), changes, unseen);
  }

  /** The package at the same place or, if it has moved, the one of the same name. */
  private Optional<Project> earlierProject() {
    ElmJson now = project.elmJson();
    List<Project> packages = new ArrayList<>(base.workspace().projects());
    packages.removeIf(old -> !old.elmJson().isPackage());
    return packages.stream()
        .filter(old -> old.elmJson().path().equals(now.path()))
        .findFirst()
        .or(
            () ->
                packages.stream()
                    .filter(old -> old.elmJson().packageName().equals(now.packageName()))
                    .findFirst());
  }

  private Optional<TypedModule> read(Codebase codebase, Project owner, String name, String side) {
    Optional<ElmModule> file = ApiDiff.moduleOf(owner, name);
    Optional<ResolvedModule> module = file.flatMap(one -> codebase.module(one.path()));
    if (module.isEmpty()) {
      unseen.add(
          "In the "
              + side
              + (file.isPresent()
                  ? ", `" + file.get().path() + "` does not parse."
                  : ", the exposed module `" + name + "` has no file."));
    }
    return module.map(Types.of(codebase)::module);
  }

  private void compare(TypedModule before, TypedModule after) {
    String module = after.resolved().module().name();
    Map<String, ApiItem> gone = new LinkedHashMap<>();
    ApiItem.exposedBy(before).forEach(item -> gone.put(item.kind() + item.name(), item));
    for (ApiItem now : ApiItem.exposedBy(after)) {
      ApiItem old = gone.remove(now.kind() + now.name());
      if (old == null) {
        changes.add(new ApiChange(module, now.name(), "", now.print(spellingIn(after))));
      } else if (old.hasUnknownPart() || now.hasUnknownPart()) {
        unseen.add(
            "The type of `" + module + "." + now.name() + "` is not known without an annotation.");
      } else if (!Compatibility.isUnchanged(old, now)) {
        changes.add(
            new ApiChange(
                module, now.name(), old.print(spellingIn(before)), now.print(spellingIn(after))));
      }
    }
    for (ApiItem old : gone.values()) {
      changes.add(new ApiChange(module, old.name(), old.print(spellingIn(before)), ""));
    }
  }

  private static Function<Symbol, String> spellingIn(TypedModule module) {
    return symbol -> module.resolved().spelling(symbol).orElseGet(() -> inFull(symbol));
  }

  private static String inFull(Symbol symbol) {
    return symbol.module().isEmpty() ? symbol.name() : symbol.qualifiedName();
  }
}
