package dev.elmfix.generate.fuzzers;

import dev.elmfix.generate.ElmText;
import dev.elmfix.generate.ElmType;
import dev.elmfix.generate.TypeCatalog;
import dev.elmfix.generate.TypeDefinition;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
import java.util.List;

/**
 * A fuzzer that only the user can write.
 *
 * @param advice why, and how to start, in sentences
 */
record MissingFuzzer(String type, String advice) {
  private static final int MOST_MAKERS = 4;

  static MissingFuzzer ofFunction(ElmType.Arrow function) {
    return new MissingFuzzer(
        ElmText.describe(function),
        "It is a function. Choose among examples with `Fuzz.oneOf` and `Fuzz.constant`.");
  }

  static MissingFuzzer ofHidden(ElmType.Named type, TypeCatalog catalog) {
    if (catalog.definition(type.symbol()) instanceof TypeDefinition.Unknown unknown) {
      return new MissingFuzzer(
          ElmText.describe(type), "It is unknown, because " + unknown.reason() + ".");
    }
    List<String> makers = makers(type.symbol(), catalog);
    return new MissingFuzzer(
        ElmText.describe(type),
        "It is opaque. Build it with "
            + (makers.isEmpty()
                ? "the functions of `" + type.symbol().module() + "`."
                : "the help of " + Words.names(makers, MOST_MAKERS) + "."));
  }

  /** What the type's module exposes that gives the type without taking it. */
  private static List<String> makers(Symbol type, TypeCatalog catalog) {
    List<String> makers = new ArrayList<>();
    for (Declaration declaration : catalog.declarationsIn(type.home())) {
      String name = declaration.name().text();
      Symbol value = type.sibling(Symbol.Kind.VALUE, name);
      ElmType result = catalog.typeOf(value).orElse(null);
      while (result instanceof ElmType.Arrow arrow && !mentions(arrow.parameter(), type)) {
        result = arrow.result();
      }
      if (result != null
          && !(result instanceof ElmType.Arrow)
          && mentions(result, type)
          && catalog.moduleOf(type).module().exposed().values().contains(name)) {
        makers.add(value.qualifiedName());
      }
    }
    return makers;
  }

  private static boolean mentions(ElmType type, Symbol symbol) {
    return type.parts().stream()
        .anyMatch(part -> part instanceof ElmType.Named named && named.symbol().equals(symbol));
  }

  String request() {
    return "Supply a fuzzer for `" + type + "`.";
  }
}
