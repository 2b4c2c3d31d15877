package dev.elmfix.rules.structure.setters;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.TopLevelEdits;
import dev.elmfix.generate.setters.RecordFields;
import dev.elmfix.generate.setters.SetterCalls;
import dev.elmfix.generate.setters.SetterModule;
import dev.elmfix.lint.Place;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.source.TreePaths;
import dev.elmfix.syntax.Span;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Holds a module of record setters against the fields of its project. */
public final class SetterAudit {
  private static final Function<ResolvedModule, Map<String, Span>> FIELDS = SetterAudit::fieldsOf;

  /**
   * A private field of elm/core. A module that has it was made from the packages' sources, so any
   * other unknown field may be a private one too.
   */
  private static final String PRIVATE_CORE_FIELD = "nodeList";

  private final Codebase codebase;
  private final ResolvedModule module;
  private final SetterModule setters;
  private final List<Project> projects;
  private final Map<String, Place> sourceFields = new HashMap<>();
  private final Map<String, Place> testFields = new HashMap<>();

  public SetterAudit(Codebase codebase, ResolvedModule module, SetterModule setters) {
    this.codebase = codebase;
    this.module = module;
    this.setters = setters;
    projects = owners(codebase.workspace().projectsOf(module.module()), module.module());
    for (Project project : projects) {
      for (ElmModule source : project.modules()) {
        Optional<ResolvedModule> parsed = codebase.module(source.path());
        if (parsed.isPresent() && project.modulesNamed(source.name()).contains(source)) {
          Map<String, Place> fields = project.isInTests(source) ? testFields : sourceFields;
          for (Map.Entry<String, Span> field : parsed.get().cached(FIELDS).entrySet()) {
            fields.putIfAbsent(field.getKey(), Place.in(source, field.getValue()));
          }
        }
      }
    }
  }

  private static Map<String, Span> fieldsOf(ResolvedModule source) {
    return SetterModule.read(source.syntax()).isPresent()
        ? Map.of()
        : RecordFields.of(source.syntax());
  }

  /** The project that holds the file; others, such as its examples, only borrow it. */
  private static List<Project> owners(List<Project> listing, ElmModule module) {
    return listing.stream()
        .filter(project -> TreePaths.isWithin(module.path(), project.elmJson().directory()))
        .max(Comparator.comparingInt(project -> project.elmJson().directory().length()))
        .map(List::of)
        .orElse(listing);
  }

  /** The fields that need a setter, each with a place that has it. */
  public SortedMap<String, Place> missing() {
    SortedMap<String, Place> missing = new TreeMap<>();
    if (setters.style().usedOnly() || !sourceFields.keySet().containsAll(setters.fields())) {
      missing.putAll(testFields);
    }
    missing.putAll(sourceFields);
    if (setters.style().usedOnly()) {
      Set<String> called = calledFields();
      missing.keySet().retainAll(called);
      called.removeAll(setters.fields());
      called.removeAll(missing.keySet());
      if (!called.isEmpty()) {
        called.retainAll(packageFields().orElse(Set.of()));
        called.forEach(
            field -> missing.put(field, Place.in(module.module(), module.module().nameSpan())));
      }
    }
    missing.keySet().removeAll(setters.style().fieldsOf(module.module().exposed().values()));
    missing.keySet().removeIf(field -> !setters.style().canSet(field));
    return missing;
  }

  /** Rewrites the setters or, so as to lose nothing that someone added, appends to them. */
  public Edit update(Set<String> missing) {
    SortedSet<String> fields = new TreeSet<>(missing);
    if (!setters.isUntouched()) {
      return TopLevelEdits.appendDeclarations(module, setters.style().declarationsFor(fields));
    }
    fields.addAll(setters.fields());
    fields.removeAll(obsolete());
    return TopLevelEdits.replaceDeclarations(module, setters.style().declarationsFor(fields));
  }

  /** The fields whose setters certainly serve nothing any more. */
  private Set<String> obsolete() {
    Set<String> obsolete = new HashSet<>(setters.fields());
    obsolete.removeAll(calledFields());
    if (!setters.style().usedOnly()) {
      obsolete.removeAll(sourceFields.keySet());
      obsolete.removeAll(testFields.keySet());
      if (obsolete.isEmpty() || setters.fields().contains(PRIVATE_CORE_FIELD)) {
        return Set.of();
      }
      obsolete.removeAll(packageFields().orElse(setters.fields()));
    }
    return hasUnseenUsers() ? Set.of() : obsolete;
  }

  private boolean hasUnseenUsers() {
    Workspace workspace = codebase.workspace();
    for (Project project : workspace.projectsOf(module.module())) {
      if (workspace.gap(project).isPresent()
          || project.modules().stream().anyMatch(source -> source.fault().isPresent())) {
        return true;
      }
    }
    // Being generated makes any module an uncertain entry point, unless something imports it.
    return workspace.graph().entryPointsAt(module.module()).stream()
        .anyMatch(
            entry ->
                entry.kind() != EntryPoint.Kind.UNCERTAIN
                    || !workspace.graph().importersOf(module.module()).isEmpty());
  }

  private Set<String> calledFields() {
    Set<String> names = new HashSet<>();
    for (ImportGraph.Edge edge : codebase.workspace().graph().importersOf(module.module())) {
      edge.from()
          .syntax()
          .ifPresent(
              syntax -> names.addAll(SetterCalls.in(syntax, syntax.text().slice(edge.span()))));
    }
    return setters.style().fieldsOf(names);
  }

  /** The fields that the dependencies expose, if all of them are known. */
  private Optional<Set<String>> packageFields() {
    Set<String> fields = new HashSet<>();
    for (Project project : projects) {
      for (Dependency dependency : project.elmJson().dependencies()) {
        Optional<Set<String>> exposed =
            RecordFields.exposedBy(dependency, codebase.workspace().packages());
        if (exposed.isEmpty()) {
          return Optional.empty();
        }
        fields.addAll(exposed.get());
      }
    }
    return Optional.of(fields);
  }
}
