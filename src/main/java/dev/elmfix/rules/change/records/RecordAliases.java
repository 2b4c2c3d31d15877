package dev.elmfix.rules.change.records;

import dev.elmfix.generate.ElmType;
import dev.elmfix.generate.TypeCatalog;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The records that one side's aliases stand for. */
public final class RecordAliases {
  final Codebase codebase;

  private final Map<Project, TypeCatalog> catalogs = new HashMap<>();
  private final Map<ElmModule, Map<String, List<Set<String>>>> byField = new HashMap<>();

  public RecordAliases(Codebase codebase) {
    this.codebase = codebase;
  }

  TypeCatalog catalogOf(ElmModule module) {
    return catalogs.computeIfAbsent(
        codebase.workspace().projectsOf(module).get(0),
        project -> new TypeCatalog(codebase, project));
  }

  /** The record that a type of a module is, or one without fields if it is something else. */
  ElmType.RecordOf record(ElmModule module, String type) {
    ElmType named = new ElmType.Named(Symbol.of(module, Symbol.Kind.TYPE, type), List.of());
    return catalogOf(module).expand(named) instanceof ElmType.RecordOf record
        ? record
        : new ElmType.RecordOf(Optional.empty(), Map.of());
  }

  /** The fields of each of a module's aliases that has all of some fields. */
  List<Set<String>> having(Set<String> fields, ElmModule module) {
    return withRarest(fields, byField.computeIfAbsent(module, this::index)).stream()
        .filter(theirs -> theirs.containsAll(fields))
        .toList();
  }

  /** The shortest list that an index has for any of some fields. */
  public static <T> List<T> withRarest(Set<String> fields, Map<String, List<T>> index) {
    return fields.stream()
        .map(field -> index.getOrDefault(field, List.of()))
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private Map<String, List<Set<String>>> index(ElmModule module) {
    Map<String, List<Set<String>>> index = new HashMap<>();
    for (String type : module.declared().types().keySet()) {
      Set<String> fields = record(module, type).fields().keySet();
      fields.forEach(field -> index.computeIfAbsent(field, key -> new ArrayList<>()).add(fields));
    }
    return index;
  }
}
