package dev.elmfix.rules.change;

import dev.elmfix.generate.ElmType;
import dev.elmfix.generate.TypeCatalog;
import dev.elmfix.project.ElmModule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A record alias that gained fields, and which updates are updates of it. */
final class GrownRecord {
  /** All the fields of the base, with those of aliases that it extends. */
  final Set<String> fieldsBefore;

  /** What those are called in the head, but for the removed ones. */
  final Set<String> keptFields = new HashSet<>();

  final Set<String> fields;

  private final Symbol alias;
  private final Codebase head;
  private final TypeCatalog catalog;
  private final boolean isExtensible;

  GrownRecord(Growth growth, Lineage lineage) {
    alias = growth.now().symbol();
    head = lineage.head;
    catalog = catalogOf(growth.now(), head);
    Optional<ElmType.RecordOf> now = record(alias, catalog);
    isExtensible = now.flatMap(ElmType.RecordOf::base).isPresent();
    fields = fieldsOf(now);
    fieldsBefore =
        fieldsOf(record(growth.before().symbol(), catalogOf(growth.before(), lineage.base)));
    fieldsBefore.forEach(field -> keptFields.add(growth.kept().getOrDefault(field, field)));
    keptFields.retainAll(fields);
  }

  private static TypeCatalog catalogOf(Declared type, Codebase codebase) {
    return new TypeCatalog(
        codebase, codebase.workspace().projectsOf(type.module().module()).get(0));
  }

  private static Optional<ElmType.RecordOf> record(Symbol alias, TypeCatalog catalog) {
    return catalog.expand(new ElmType.Named(alias, List.of())) instanceof ElmType.RecordOf record
        ? Optional.of(record)
        : Optional.empty();
  }

  private static Set<String> fieldsOf(Optional<ElmType.RecordOf> record) {
    return record.map(known -> known.fields().keySet()).orElse(Set.of());
  }

  /** Whether an update that sets all the kept fields works on this record, not on a lookalike. */
  boolean isTargetOf(RecordUpdate update) {
    Expr.Variable base = update.expression().base();
    if (update.owner().module().local(base.name()).isEmpty()) {
      // An update of a constant takes the new field's first value from there.
      return false;
    }
    boolean setsNothingElse = fields.containsAll(update.fields());
    Optional<ElmType> type = LocalDefinitions.of(update.owner()).typeOf(base, catalog);
    List<Symbol> aliases = new ArrayList<>();
    if (type.isPresent()
        && catalog.expand(type.get(), aliases) instanceof ElmType.RecordOf record) {
      return aliases.contains(alias)
          || (isExtensible && setsNothingElse && record.fields().keySet().containsAll(fields));
    }
    return (setsNothingElse || isExtensible)
        && (isNamedBy(update.owner()) || (setsNothingElse && isOnlyCandidate(update)));
  }

  private boolean isNamedBy(Declared function) {
    return function.module().usesOf(alias).stream()
        .anyMatch(use -> function.declaration().span().contains(use.name().span()));
  }

  /**
   * With no annotation to go by: whether the alias is in sight, and no other that is in sight could
   * be meant and lacks the new fields.
   */
  private boolean isOnlyCandidate(RecordUpdate update) {
    ElmModule module = update.owner().module().module();
    List<ElmModule> inSight = new ArrayList<>(List.of(module));
    head.workspace().graph().importsOf(module).forEach(edge -> inSight.add(edge.to()));
    for (ElmModule other : inSight) {
      for (String name : other.declared().types().keySet()) {
        Set<String> theirs = fieldsOf(record(Symbol.of(other, Symbol.Kind.TYPE, name), catalog));
        if (theirs.containsAll(update.fields()) && !theirs.containsAll(fields)) {
          return false;
        }
      }
    }
    return inSight.stream().anyMatch(other -> other.path().equals(alias.home()));
  }
}
