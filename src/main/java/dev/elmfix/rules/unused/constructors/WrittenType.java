package dev.elmfix.rules.unused.constructors;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.TypeExpr;
import java.util.Optional;

/** A type as a module spells it, found for an expression by following annotations and aliases. */
record WrittenType(ResolvedModule module, TypeExpr type) {
  /** Aliases and definitions cannot be cyclic, but code that does not compile may try. */
  private static final int MAX_STEPS = 50;

  /** The type of a local, or of a chain of fields of one, if annotations give it. */
  static Optional<WrittenType> of(Codebase codebase, ResolvedModule module, Expr expr) {
    return of(codebase, module, expr, MAX_STEPS);
  }

  private static Optional<WrittenType> of(
      Codebase codebase, ResolvedModule module, Expr expr, int steps) {
    if (expr.bare() instanceof Expr.Access access) {
      return of(codebase, module, access.target(), steps)
          .flatMap(record -> record.field(codebase, access.field().text(), steps));
    }
    Local local =
        expr.bare() instanceof Expr.Variable variable
            ? module.local(variable.name()).orElse(null)
            : null;
    Origins.Origin origin = local == null || steps == 0 ? null : Origins.of(module, local);
    if (origin == null || !origin.isWhole()) {
      return Optional.empty();
    } else if (origin.slot().isPresent()) {
      return of(codebase, module, origin.slot().get());
    }
    Node source = origin.sources().get(0);
    return source instanceof TypeExpr type
        ? Optional.of(new WrittenType(module, type))
        : of(codebase, module, (Expr) source, steps - 1);
  }

  /** The type of an argument of one of the projects' own constructors. */
  static Optional<WrittenType> of(Codebase codebase, ResolvedModule module, Origins.Slot slot) {
    Symbol constructor = module.symbol(slot.constructor()).orElse(null);
    ResolvedModule home =
        constructor == null ? null : codebase.module(constructor.home()).orElse(null);
    if (constructor != null
        && home != null
        && home.typeOf(constructor).flatMap(type -> home.declaration(type.name())).orElse(null)
            instanceof Declaration.CustomType type) {
      for (Declaration.Variant variant : type.variants()) {
        if (variant.name().text().equals(constructor.name())
            && slot.index() < variant.arguments().size()) {
          return Optional.of(new WrittenType(home, variant.arguments().get(slot.index())));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<WrittenType> field(Codebase codebase, String name, int steps) {
    if (type.bare() instanceof TypeExpr.RecordOf record) {
      return record.fields().stream()
          .filter(field -> field.name().text().equals(name))
          .findFirst()
          .map(field -> new WrittenType(module, field.type()));
    }
    Symbol symbol =
        type.bare() instanceof TypeExpr.Named named && steps > 0
            ? module.symbol(named.name()).orElse(null)
            : null;
    ResolvedModule home = symbol == null ? null : codebase.module(symbol.home()).orElse(null);
    return symbol != null
            && home != null
            && home.declaration(symbol.name()).orElse(null) instanceof Declaration.Alias alias
        ? new WrittenType(home, alias.type()).field(codebase, name, steps - 1)
        : Optional.empty();
  }
}
