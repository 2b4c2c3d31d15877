package dev.elmfix.rules.change.records;

import dev.elmfix.generate.ElmType;
import dev.elmfix.generate.TypeCatalog;
import dev.elmfix.project.ElmModule;
import dev.elmfix.rules.change.growth.Definition;
import dev.elmfix.rules.change.growth.GrownType;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A record alias that gained fields, and which updates are updates of it. */
public final class GrownRecord {
  /** All the fields of the base, with those of aliases that it extends. */
  public final Set<String> fieldsBefore;

  /** The names in the head of those that were not removed. */
  public final Set<String> keptFields = new HashSet<>();

  public final Set<String> fields;

  private final Symbol alias;
  private final RecordAliases head;
  private final boolean isExtensible;

  public GrownRecord(GrownType growth, RecordAliases base, RecordAliases head) {
    this.head = head;
    alias = growth.now().symbol();
    ElmType.RecordOf now = head.record(growth.now().module().module(), alias.name());
    isExtensible = now.base().isPresent();
    fields = now.fields().keySet();
    fieldsBefore =
        base.record(growth.before().module().module(), growth.before().name()).fields().keySet();
    fieldsBefore.forEach(field -> keptFields.add(growth.kept().getOrDefault(field, field)));
    keptFields.retainAll(fields);
  }

  /** Whether an update that sets all the kept fields works on this record, not on a lookalike. */
  public boolean isTargetOf(RecordUpdate update) {
    Expr.Variable base = update.expression().base();
    if (update.owner().module().local(base.name()).isEmpty()) {
      // An update of a constant takes the new field's first value from there.
      return false;
    }
    boolean setsNothingElse = fields.containsAll(update.fields());
    TypeCatalog catalog = head.catalogOf(update.owner().module().module());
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

  private boolean isNamedBy(Definition function) {
    return function.module().usesOf(alias).stream()
        .anyMatch(use -> function.declaration().span().contains(use.name().span()));
  }

  /**
   * For code without annotations: whether the module declares or imports the alias, and no other
   * alias there has the updated fields without the new ones.
   */
  private boolean isOnlyCandidate(RecordUpdate update) {
    ElmModule module = update.owner().module().module();
    List<ElmModule> inSight = new ArrayList<>(List.of(module));
    head.codebase.workspace().graph().importsOf(module).forEach(edge -> inSight.add(edge.to()));
    return inSight.stream().anyMatch(other -> other.path().equals(alias.home()))
        && inSight.stream()
            .flatMap(other -> head.having(update.fields(), other).stream())
            .allMatch(theirs -> theirs.containsAll(fields));
  }
}
