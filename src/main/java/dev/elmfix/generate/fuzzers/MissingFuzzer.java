package dev.elmfix.generate.fuzzers;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import java.util.ArrayList;
import java.util.List;

/**
 * A fuzzer that only the user can write.
 *
 * @param advice why, and how to start, in sentences
 */
record MissingFuzzer(String type, String advice) {
  private static final int MOST_MAKERS = 4;

  static MissingFuzzer ofFunction(Type.Arrow function) {
    return new MissingFuzzer(
        ElmText.describe(function),
        "It is a function. Choose among examples with `Fuzz.oneOf` and `Fuzz.constant`.");
  }

  static MissingFuzzer ofHidden(Type.Named type, TypeAccess access) {
    if (access.definition(type.symbol()) instanceof TypeDefinition.Unseen) {
      return new MissingFuzzer(
          ElmText.describe(type),
          "It is unknown, because " + access.whyUnseen(type.symbol()) + ".");
    }
    List<String> makers = makers(type.symbol(), access);
    return new MissingFuzzer(
        ElmText.describe(type),
        "It is opaque. Build it with "
            + (makers.isEmpty()
                ? "the functions of `" + type.symbol().module() + "`."
                : "the help of " + Words.names(makers, MOST_MAKERS) + "."));
  }

  /** What the type's module exposes that gives the type without taking it. */
  private static List<String> makers(Symbol type, TypeAccess access) {
    List<String> makers = new ArrayList<>();
    ResolvedModule home = access.codebase.module(type.home()).orElse(null);
    if (home == null) {
      return makers;
    }
    for (Declaration declaration : home.syntax().declarations()) {
      if (declaration instanceof Declaration.Value function
          && function.annotation().isPresent()
          && home.module().exposed().values().contains(function.name().text())) {
        Symbol value = Symbol.of(home.module(), function);
        Type result = access.types.signatureOf(value);
        while (result instanceof Type.Arrow arrow && !mentions(arrow.parameter(), type)) {
          result = arrow.result();
        }
        if (!(result instanceof Type.Arrow) && mentions(result, type)) {
          makers.add(value.qualifiedName());
        }
      }
    }
    return makers;
  }

  private static boolean mentions(Type type, Symbol symbol) {
    return type.parts().stream()
        .anyMatch(part -> part instanceof Type.Named named && named.symbol().equals(symbol));
  }

  String request() {
    return "Supply a fuzzer for `" + type + "`.";
  }
}
