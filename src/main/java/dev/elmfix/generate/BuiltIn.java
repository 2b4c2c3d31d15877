package dev.elmfix.generate;

import dev.elmfix.semantic.Symbol;
import java.util.Optional;

/** The types that need no fuzzer of their own. */
public enum BuiltIn {
  INT("Basics.Int", 0),
  FLOAT("Basics.Float", 0),
  BOOL("Basics.Bool", 0),
  STRING("String.String", 0),
  CHAR("Char.Char", 0),
  NEVER("Basics.Never", 0),
  POSIX("Time.Posix", 0),
  MAYBE("Maybe.Maybe", 1),
  LIST("List.List", 1),
  ARRAY("Array.Array", 1),
  SET("Set.Set", 1),
  DICT("Dict.Dict", 2);

  private final String qualifiedName;
  private final int arguments;

  BuiltIn(String qualifiedName, int arguments) {
    this.qualifiedName = qualifiedName;
    this.arguments = arguments;
  }

  public static Optional<BuiltIn> of(ElmType type, TypeCatalog catalog) {
    if (type instanceof ElmType.Named named) {
      Symbol symbol = named.symbol();
      for (BuiltIn known : values()) {
        if (known.qualifiedName.equals(symbol.qualifiedName())
            && known.arguments == named.arguments().size()
            && (known == POSIX
                ? symbol.home().equals("elm/time") && catalog.definition(symbol).isExposed()
                : symbol.home().equals(Symbol.CORE))) {
          return Optional.of(known);
        }
      }
    }
    return Optional.empty();
  }

  public boolean isContainer() {
    return arguments > 0;
  }

  public boolean hasKeys() {
    return this == SET || this == DICT;
  }
}
