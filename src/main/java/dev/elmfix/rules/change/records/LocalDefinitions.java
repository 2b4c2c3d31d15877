package dev.elmfix.rules.change.records;

import dev.elmfix.generate.ElmType;
import dev.elmfix.generate.TypeCatalog;
import dev.elmfix.rules.change.growth.Definition;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.TypeExpr;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a function's local names stand for.
 *
 * @param types as far as annotations give them
 * @param bodies of the {@code let} definitions
 */
record LocalDefinitions(
    ResolvedModule module, Map<Local, TypeExpr> types, Map<Local, Expr> bodies) {
  static LocalDefinitions of(Definition declared) {
    LocalDefinitions locals =
        new LocalDefinitions(declared.module(), new HashMap<>(), new HashMap<>());
    SyntaxIndex.of(declared.module()).functionsIn(declared.declaration()).forEach(locals::add);
    return locals;
  }

  private void add(Declaration.Value value) {
    TypeExpr rest = value.annotation().map(Declaration.Annotation::type).orElse(null);
    if (!module.isTopLevel(value)) {
      bodies.put(module.localBoundBy(value.name()), value.body());
      if (rest != null) {
        types.put(module.localBoundBy(value.name()), rest);
      }
    }
    for (Pattern parameter : value.parameters()) {
      if (rest != null && rest.bare() instanceof TypeExpr.Arrow arrow) {
        add(parameter.bare(), arrow.parameter().bare());
        rest = arrow.result();
      }
    }
  }

  private void add(Pattern pattern, TypeExpr type) {
    if (pattern instanceof Pattern.Variable variable) {
      types.put(module.localBoundBy(variable.name()), type);
    } else if (pattern instanceof Pattern.As as) {
      types.put(module.localBoundBy(as.name()), type);
    } else if (pattern instanceof Pattern.Tuple tuple
        && tuple.items().size() == type.children().size()) {
      for (int index = 0; index < tuple.items().size(); index++) {
        add(tuple.items().get(index).bare(), type.children().get(index).bare());
      }
    }
  }

  /** The annotated type of a local or of its field. It uses up {@code bodies}, so ask only once. */
  Optional<ElmType> typeOf(Expr written, TypeCatalog catalog) {
    Expr expr = written.bare();
    if (expr instanceof Expr.Access access) {
      return typeOf(access.target(), catalog).map(catalog::expand).orElse(null)
              instanceof ElmType.RecordOf record
          ? Optional.ofNullable(record.fields().get(access.field().text()))
          : Optional.empty();
    } else if (expr instanceof Expr.Update update) {
      return typeOf(update.base(), catalog);
    } else if (expr instanceof Expr.Variable variable
        && module.local(variable.name()).isPresent()) {
      Local binder = module.local(variable.name()).get();
      // Taking the body away ends a definition that refers to itself.
      return types.containsKey(binder)
          ? Optional.of(catalog.resolve(module, types.get(binder)))
          : Optional.ofNullable(bodies.remove(binder)).flatMap(body -> typeOf(body, catalog));
    }
    return Optional.empty();
  }
}
