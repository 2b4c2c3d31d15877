package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Branches;
import dev.elmfix.match.Functions;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypedModule;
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

  public static @Nullable Simplification ofAccess(Term access, TypedModule module) {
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
    Term value =
        Branches.isBranching(record)
            ? inBranches(accessor, record, module)
            : valueOf(accessor, record, module);
    return value == null
        ? null
        : Simplification.of(
            access,
            "This record is built only to read its field `" + accessor.text + "`",
            "You can use the field's value itself.",
            Functions.call(value, extra));
  }

  /** The same choice between values, if every branch builds a record. */
  private static @Nullable Term inBranches(Term accessor, Term choice, TypedModule module) {
    List<Term> patches = new ArrayList<>(List.of(choice));
    for (Term record : Branches.finalResults(choice)) {
      Term value = valueOf(accessor, record, module);
      if (value == null) {
        return null;
      }
      patches.addAll(List.of(record, value));
    }
    return Term.of(Kind.PATCHED, patches);
  }

  private static @Nullable Term valueOf(Term accessor, Term record, TypedModule module) {
    if (record.kind == Kind.RECORD || record.kind == Kind.UPDATE) {
      for (Term field : fieldsOf(record)) {
        if (field.text.equals(accessor.text)) {
          return field.last();
        }
      }
      return record.kind == Kind.UPDATE ? accessed(accessor, record.part(0)) : null;
    }
    List<String> fields =
        record.kind == Kind.APPLY ? aliasFields(record.head(), module) : List.of();
    int index = fields.size() == record.parts.size() - 1 ? fields.indexOf(accessor.text) : -1;
    return index < 0 ? null : record.part(index + 1);
  }

  /** The fields of one of the project's own record aliases, in the order of its constructor. */
  private static List<String> aliasFields(Term constructor, TypedModule module) {
    Symbol symbol =
        constructor.isConstructor()
            ? module.resolved().symbol(constructor.expr()).orElse(null)
            : null;
    return symbol != null
            && symbol.isOwn()
            && module.definitionOf(symbol.sibling(Symbol.Kind.TYPE, symbol.name()))
                instanceof TypeDefinition.Alias alias
            && alias.body() instanceof Type.RecordOf record
        ? List.copyOf(record.fields().keySet())
        : List.of();
  }

  private static Term accessed(Term accessor, Term record) {
    return Term.written(Kind.APPLY, List.of(accessor, record), Term.Notation.DOT, null);
  }
}
