package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Functions;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Simplifies record updates and field access. */
public final class Records {
  private Records() {}

  static List<Term> fieldsOf(Term record) {
    return record.parts.subList(record.kind == Kind.UPDATE ? 1 : 0, record.parts.size());
  }

  public static @Nullable Simplification ofUpdate(Term update) {
    Term base = update.part(0);
    List<Term> kept = new ArrayList<>(List.of(base));
    Term needless = null;
    for (Term field : fieldsOf(update)) {
      Term value = field.last();
      if (value.head().kind != Kind.ACCESSOR
          || value.parts.size() != 2
          || !value.head().text.equals(field.text)
          || !value.last().equals(base)) {
        kept.add(field);
      } else if (needless == null) {
        needless = field;
      }
    }
    return needless == null
        ? null
        : Simplification.of(
            needless.span(),
            "This update sets `" + needless.text + "` to the value that it already has",
            "If another value was meant, correct it; otherwise leave the field out.",
            kept.size() == 1 ? base : update.with(kept));
  }

  public static @Nullable Simplification ofAccess(Term access, ResolvedModule module) {
    Term accessor = access.head();
    Term record = access.part(1);
    List<Term> extra = access.parts.subList(2, access.parts.size());
    if (record.kind == Kind.LET) {
      Term inside = accessed(accessor, record.last());
      return Simplification.of(
          access,
          "`." + accessor.text + "` can go inside this `let`",
          "It is easy to miss after a whole block, and plain to see on the block's result.",
          Functions.call(Term.of(Kind.PATCHED, List.of(record, record.last(), inside)), extra));
    }
    Term value = valueOf(accessor, record, module);
    return value == null
        ? null
        : Simplification.of(
            access,
            "This record is built only to read its field `" + accessor.text + "`",
            "You can use the field's value itself.",
            Functions.call(value, extra));
  }

  private static @Nullable Term valueOf(Term accessor, Term record, ResolvedModule module) {
    if (record.kind == Kind.RECORD || record.kind == Kind.UPDATE) {
      for (Term field : fieldsOf(record)) {
        if (field.text.equals(accessor.text)) {
          return field.last();
        }
      }
      return record.kind == Kind.UPDATE ? accessed(accessor, record.part(0)) : null;
    }
    List<TypeExpr.Field> fields =
        record.kind == Kind.APPLY ? aliasFields(record.head(), module) : List.of();
    for (int index = 0;
        index < fields.size() && fields.size() == record.parts.size() - 1;
        index++) {
      if (fields.get(index).name().text().equals(accessor.text)) {
        return record.part(index + 1);
      }
    }
    return null;
  }

  /** The fields of one of the module's own record aliases. */
  private static List<TypeExpr.Field> aliasFields(Term constructor, ResolvedModule module) {
    if (!constructor.isConstructor() || !constructor.moduleName().equals(module.module().name())) {
      return List.of();
    }
    return module.declaration(constructor.bareName()).orElse(null)
                instanceof Declaration.Alias alias
            && alias.type().bare() instanceof TypeExpr.RecordOf record
        ? record.fields()
        : List.of();
  }

  private static Term accessed(Term accessor, Term record) {
    return Term.written(Kind.APPLY, List.of(accessor, record), Term.Notation.DOT, null);
  }
}
