package dev.elmfix.rules.change.records;

import dev.elmfix.project.ElmModule;
import dev.elmfix.rules.change.growth.Definition;
import dev.elmfix.rules.change.growth.GrownType;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeChoice;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypedModule;
import dev.elmfix.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
  private final Codebase head;
  private final boolean isExtensible;

  public GrownRecord(GrownType growth, Codebase base, Codebase head) {
    this.head = head;
    alias = growth.now().symbol();
    Type.RecordOf now = recordOf(growth.now(), head);
    isExtensible = now.base().isPresent();
    fields = now.fields().keySet();
    fieldsBefore = recordOf(growth.before(), base).fields().keySet();
    fieldsBefore.forEach(field -> keptFields.add(growth.kept().getOrDefault(field, field)));
    keptFields.retainAll(fields);
  }

  /** The record that an alias stands for, or one without fields if it is something else. */
  private static Type.RecordOf recordOf(Definition alias, Codebase codebase) {
    return Types.of(codebase).module(alias.module()).definitionOf(alias.symbol())
                instanceof TypeDefinition.Alias definition
            && definition.body().expanded() instanceof Type.RecordOf record
        ? record
        : new Type.RecordOf(Optional.empty(), Map.of());
  }

  /** Whether an update that sets all the kept fields works on this record, not on a lookalike. */
  public boolean isTargetOf(RecordUpdate update) {
    ResolvedModule module = update.owner().module();
    Expr.Variable base = update.expression().base();
    if (module.local(base.name()).isEmpty()) {
      // An update of a constant takes the new field's first value from there.
      return false;
    }
    Type type = Types.of(head).module(module).typeOf(base);
    if (isNamedIn(type)) {
      return true;
    }
    if (!(type.expanded() instanceof Type.RecordOf record)
        || !fields.containsAll(update.fields())) {
      return false;
    }
    if (type instanceof Type.Named || isAnnotatedWith(record, update)) {
      // The author chose another type for it, which counts only if it has this one inside.
      return isExtensible && record.fields().keySet().containsAll(fields);
    }
    List<Set<String>> given = new ArrayList<>();
    addGivenRecords(Set.of(), record, module, base, new HashSet<>(), given);
    return given.isEmpty()
        ? isOnlyCandidate(record, module.module())
        : given.stream()
            .anyMatch(theirs -> isExtensible ? theirs.containsAll(fields) : theirs.equals(fields));
  }

  /** Whether a type is this alias, or stands for it or extends it through other aliases. */
  private boolean isNamedIn(Type type) {
    if (type instanceof Type.Named named) {
      return named.symbol().equals(alias)
          || (named.definition() instanceof TypeDefinition.Alias other
              && isNamedIn(other.body().with(named.bindings())));
    }
    return type instanceof Type.RecordOf record
        && record.base().filter(this::isNamedIn).isPresent();
  }

  /** Whether an annotation leaves the record open, so that the function cannot see a new field. */
  private boolean isAnnotatedWith(Type.RecordOf record, RecordUpdate update) {
    ResolvedModule module = update.owner().module();
    TypedModule typed = Types.of(head).module(module);
    return record.base().orElse(null) instanceof Type.Variable rest
        && SyntaxIndex.of(module).functionsIn(update.owner().declaration()).stream()
            .filter(function -> function.annotation().isPresent())
            .anyMatch(function -> typed.typeOf(function).variables().contains(rest.name()));
  }

  /** Adds the fields of each record that an open one becomes, as its callers fill in the rest. */
  private void addGivenRecords(
      Set<String> known,
      Type.RecordOf record,
      ResolvedModule module,
      Node at,
      Set<TypeChoice> seen,
      List<Set<String>> given) {
    Set<String> all = new HashSet<>(known);
    all.addAll(record.fields().keySet());
    if (!(record.base().orElse(null) instanceof Type.Variable rest) || all.containsAll(fields)) {
      given.add(all);
      return;
    }
    for (TypeChoice choice : TypeChoice.of(head, module, at, rest.name())) {
      Type more = seen.add(choice) ? choice.type(Types.of(head)).orElse(null) : null;
      if (more != null) {
        // A caller that is generic too chooses a variable, which is a record without fields.
        Type.RecordOf asRecord =
            more.expanded() instanceof Type.RecordOf chosen
                ? chosen
                : new Type.RecordOf(Optional.of(more), Map.of());
        addGivenRecords(all, asRecord, choice.module(), choice.use(), seen, given);
      }
    }
  }

  /**
   * For an open record that no caller settles: whether the module declares or imports the alias,
   * and no other alias there fits the record without having the new fields.
   */
  private boolean isOnlyCandidate(Type.RecordOf open, ElmModule module) {
    List<ElmModule> inSight = new ArrayList<>(List.of(module));
    head.workspace().graph().importsOf(module).forEach(edge -> inSight.add(edge.to()));
    List<Definition> fitting = new ArrayList<>();
    for (ElmModule other : inSight) {
      for (ResolvedModule home : head.module(other.path()).stream().toList()) {
        for (Declaration declaration : home.syntax().declarations()) {
          Definition candidate = new Definition(home, declaration);
          if (declaration instanceof Declaration.Alias
              && fieldsOf(candidate).containsAll(open.fields().keySet())) {
            fitting.add(candidate);
          }
        }
      }
    }
    return fitting.stream().anyMatch(candidate -> candidate.symbol().equals(alias))
        && fitting.stream().allMatch(candidate -> fieldsOf(candidate).containsAll(fields));
  }

  private Set<String> fieldsOf(Definition otherAlias) {
    return recordOf(otherAlias, head).fields().keySet();
  }
}
