package dev.elmfix.engine.review;

import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.TypeExpr;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds where a module reads a field that a type declares, to point at the read that went. */
final class FieldReads {
  private FieldReads() {}

  /** The accesses, accessors and patterns that read it, but not those of another record's. */
  static Stream<Node> of(TypedModule module, Declaration type, String field) {
    Set<String> declared = fieldsBeside(field, type);
    List<Node> reads = new ArrayList<>();
    for (Declaration declaration : module.resolved().syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        value
            .body()
            .walk(
                expr -> {
                  if (expr instanceof Expr.Access access
                      && access.field().text().equals(field)
                      && mayBe(module.typeOf(access.target()), declared)) {
                    reads.add(access.field());
                  } else if (expr instanceof Expr.Accessor accessor
                      && accessor.field().text().equals(field)
                      && mayBe(module.typeOf(accessor).steps().get(0), declared)) {
                    reads.add(accessor);
                  }
                });
      }
    }
    for (Pattern whole : SyntaxIndex.of(module.resolved()).patterns()) {
      whole.walk(
          part -> {
            if (part instanceof Pattern.RecordOf record) {
              record.fields().stream()
                  .filter(name -> name.text().equals(field) && mayBe(module.typeOf(part), declared))
                  .forEach(reads::add);
            }
          });
    }
    return reads.stream();
  }

  /** Either may be a part of the other, if one is extensible. */
  private static boolean mayBe(Type type, Set<String> declared) {
    return !(type.expanded() instanceof Type.RecordOf record)
        || (record.base().isPresent() && declared.containsAll(record.fields().keySet()))
        || record.fields().keySet().containsAll(declared);
  }

  private static Set<String> fieldsBeside(String wanted, Declaration type) {
    List<TypeExpr> parts = new ArrayList<>();
    if (type instanceof Declaration.Alias alias) {
      alias.type().walk(parts::add);
    } else if (type instanceof Declaration.CustomType custom) {
      custom
          .variants()
          .forEach(variant -> variant.arguments().forEach(one -> one.walk(parts::add)));
    }
    Set<String> names = new HashSet<>();
    for (TypeExpr part : parts) {
      if (part instanceof TypeExpr.RecordOf record
          && record.fields().stream().anyMatch(field -> field.name().text().equals(wanted))) {
        record.fields().forEach(field -> names.add(field.name().text()));
      }
    }
    return names;
  }
}
