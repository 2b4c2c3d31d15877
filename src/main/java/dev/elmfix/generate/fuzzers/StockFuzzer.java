package dev.elmfix.generate.fuzzers;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.types.Type;
import java.util.Optional;

/** The types that need no fuzzer of their own, since elm-explorations/test has what it takes. */
enum StockFuzzer {
  INT("Basics.Int"),
  FLOAT("Basics.Float"),
  BOOL("Basics.Bool"),
  STRING("String.String"),
  CHAR("Char.Char"),
  NEVER("Basics.Never"),
  POSIX("Time.Posix"),
  MAYBE("Maybe.Maybe"),
  LIST("List.List"),
  ARRAY("Array.Array"),
  SET("Set.Set"),
  DICT("Dict.Dict");

  private final String qualifiedName;

  StockFuzzer(String qualifiedName) {
    this.qualifiedName = qualifiedName;
  }

  static Optional<StockFuzzer> of(Type type, TypeAccess access) {
    if (type instanceof Type.Named named) {
      Symbol symbol = named.symbol();
      for (StockFuzzer known : values()) {
        if (known.qualifiedName.equals(symbol.qualifiedName())
            && (known == POSIX
                ? symbol.home().equals("elm/time") && access.isExposed(symbol)
                : symbol.home().equals(Symbol.CORE))) {
          return Optional.of(known);
        }
      }
    }
    return Optional.empty();
  }

  boolean hasKeys() {
    return this == SET || this == DICT;
  }
}
