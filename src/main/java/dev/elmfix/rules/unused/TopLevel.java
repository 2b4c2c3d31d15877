package dev.elmfix.rules.unused;

import dev.elmfix.project.ElmModule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;

/** What the rules of this family ask about a top-level declaration. */
final class TopLevel {
  private TopLevel() {}

  /** A type's parts, or a value's annotations, those in its {@code let}s included. */
  static List<TypeExpr> typesIn(Declaration declaration) {
    List<TypeExpr> types = new ArrayList<>();
    if (declaration instanceof Declaration.CustomType custom) {
      custom.variants().forEach(variant -> types.addAll(variant.arguments()));
    } else if (declaration instanceof Declaration.Alias alias) {
      types.add(alias.type());
    } else if (declaration instanceof Declaration.Port port) {
      types.add(port.type());
    } else if (declaration instanceof Declaration.Value value) {
      value.annotation().ifPresent(annotation -> types.add(annotation.type()));
      value
          .body()
          .walk(
              expr -> {
                for (LetDefinition definition :
                    expr instanceof Expr.Let let ? let.definitions() : List.<LetDefinition>of()) {
                  if (definition instanceof Declaration.Value inner
                      && inner.annotation().isPresent()) {
                    types.add(inner.annotation().get().type());
                  }
                }
              });
    }
    return types;
  }

  /** Whether a definition is at the top level, and not in a {@code let}. */
  static boolean has(ResolvedModule module, Declaration.Value function) {
    return module.text().column(function.span().start()) == 1;
  }

  /** All that a declaration defines: a type's constructors too. */
  static List<Symbol> symbolsOf(ElmModule module, Declaration declaration) {
    List<Symbol> symbols = new ArrayList<>(2);
    symbols.add(Symbol.of(module, declaration));
    if (declaration instanceof Declaration.CustomType type) {
      for (Declaration.Variant variant : type.variants()) {
        symbols.add(Symbol.of(module, Symbol.Kind.CONSTRUCTOR, variant.name().text()));
      }
    } else if (declaration instanceof Declaration.Alias alias && alias.hasConstructor()) {
      symbols.add(Symbol.of(module, Symbol.Kind.CONSTRUCTOR, alias.name().text()));
    }
    return symbols;
  }

  /** A declaration as the subject of a sentence. */
  static String describe(Declaration declaration) {
    String kind =
        declaration instanceof Declaration.Value value
            ? (value.parameters().isEmpty() ? "Value" : "Function")
            : declaration instanceof Declaration.Port ? "Port" : "Type";
    return kind + " `" + declaration.name().text() + "`";
  }
}
