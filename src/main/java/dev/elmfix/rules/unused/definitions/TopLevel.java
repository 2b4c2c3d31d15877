package dev.elmfix.rules.unused.definitions;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;

/** What the rules of this family ask about a top-level declaration. */
public final class TopLevel {
  private TopLevel() {}

  /** A type's parts, or a value's annotations, those in its {@code let}s included. */
  public static List<TypeExpr> typesIn(ResolvedModule module, Declaration declaration) {
    List<TypeExpr> types = new ArrayList<>();
    if (declaration instanceof Declaration.CustomType custom) {
      custom.variants().forEach(variant -> types.addAll(variant.arguments()));
    } else if (declaration instanceof Declaration.Alias alias) {
      types.add(alias.type());
    } else if (declaration instanceof Declaration.Port port) {
      types.add(port.type());
    }
    for (Declaration.Value function : SyntaxIndex.of(module).functionsIn(declaration)) {
      function.annotation().ifPresent(annotation -> types.add(annotation.type()));
    }
    return types;
  }

  /** A declaration as the subject of a sentence. */
  public static String describe(Declaration declaration) {
    String kind =
        declaration instanceof Declaration.Value value
            ? (value.parameters().isEmpty() ? "Value" : "Function")
            : declaration instanceof Declaration.Port ? "Port" : "Type";
    return kind + " `" + declaration.name().text() + "`";
  }
}
