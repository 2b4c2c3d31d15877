package dev.elmfix.rules.unused.fields;

import dev.elmfix.support.Memo;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds the records in types. For one thread. */
final class Shapes {
  /** Aliases can describe a type too large to walk. */
  private static final int MAX_DEPTH = 40;

  /** The body of a large alias is met at every access to one of its fields. */
  private final IdentityHashMap<Type.RecordOf, RecordShape> known = new IdentityHashMap<>();

  private final Map<Type.Named, Type> bodies = new HashMap<>();
  private final Map<TypeDefinition.Alias, Boolean> aliasHasRecord = new HashMap<>();
  private final Map<TypeDefinition.Alias, Boolean> aliasHasExtensible = new HashMap<>();

  /** The shape of a type that is a record. */
  Optional<RecordShape> of(Type type) {
    // An alias with arguments gets a new body each time that it is expanded.
    Type body =
        type instanceof Type.Named named ? Memo.of(bodies, named, Type::expanded) : type.expanded();
    return body instanceof Type.RecordOf record ? Optional.of(shapeOf(record)) : Optional.empty();
  }

  private RecordShape shapeOf(Type.RecordOf record) {
    return known.computeIfAbsent(record, RecordShape::new);
  }

  /** Whether a record, or an extensible one, is written in a type or in its aliases. */
  boolean hasRecord(Type type, boolean onlyExtensible) {
    if (type instanceof Type.RecordOf record && (!onlyExtensible || record.base().isPresent())) {
      return true;
    } else if (type instanceof Type.Named named
        && named.definition() instanceof TypeDefinition.Alias alias
        && hasRecord(alias, onlyExtensible)) {
      return true;
    }
    List<Type> children = type.children();
    for (int index = 0; index < children.size(); index++) {
      if (hasRecord(children.get(index), onlyExtensible)) {
        return true;
      }
    }
    return false;
  }

  boolean hasRecord(TypeDefinition.Alias alias, boolean onlyExtensible) {
    return Memo.of(
        onlyExtensible ? aliasHasExtensible : aliasHasRecord,
        alias,
        key -> hasRecord(key.body(), onlyExtensible));
  }

  /** Visits each record that is written in a signature, with what one use makes of it. */
  void pairRecords(
      Type signature,
      Type use,
      boolean onlyExtensible,
      BiConsumer<RecordShape, RecordShape> visitor) {
    if (hasRecord(signature, onlyExtensible)) {
      pair(
          signature,
          use,
          onlyExtensible,
          visitor,
          Collections.newSetFromMap(new IdentityHashMap<>()),
          0);
    }
  }

  private void pair(
      Type signature,
      Type use,
      boolean onlyExtensible,
      BiConsumer<RecordShape, RecordShape> visitor,
      Set<Type> seen,
      int depth) {
    if (depth > MAX_DEPTH || !hasRecord(signature, onlyExtensible) || !seen.add(signature)) {
      return;
    }
    Type general = signature.expanded();
    Type instance = use.expanded();
    if (general instanceof Type.RecordOf part && instance instanceof Type.RecordOf whole) {
      visitor.accept(shapeOf(part), shapeOf(whole));
      part.fields()
          .forEach(
              (name, field) ->
                  pair(
                      field,
                      whole.fields().getOrDefault(name, field),
                      onlyExtensible,
                      visitor,
                      seen,
                      depth + 1));
    } else if (general.children().size() == instance.children().size()) {
      // A chain of arrows is long rather than deep.
      int below = general instanceof Type.Arrow ? depth : depth + 1;
      for (int index = 0; index < general.children().size(); index++) {
        pair(
            general.children().get(index),
            instance.children().get(index),
            onlyExtensible,
            visitor,
            seen,
            below);
      }
    }
  }
}
