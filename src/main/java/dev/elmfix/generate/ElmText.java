package dev.elmfix.generate;

import static java.util.stream.Collectors.joining;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Characters;
import java.util.Collection;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Writes types and names as Elm, and keeps the imports that they need. */
public final class ElmText {
  private static final Set<String> IMPORTED_MODULES =
      Set.of("Basics", "Char", "List", "Maybe", "Platform", "Result", "String");
  private static final Set<String> UNQUALIFIED =
      Set.of(
          "Char.Char",
          "List.List",
          "Maybe.Maybe",
          "Platform.Cmd.Cmd",
          "Platform.Program",
          "Platform.Sub.Sub",
          "Result.Err",
          "Result.Ok",
          "Result.Result",
          "String.String");

  private final SortedMap<String, String> imports = new TreeMap<>();

  /** A type for a message. */
  public static String describe(ElmType type) {
    return new ElmText().type(type);
  }

  /** An expression or type as an argument. */
  public static String argument(String code) {
    return code.contains(" ") ? "(" + code + ")" : code;
  }

  public static String capitalized(String name) {
    return withFirst(name, Character.toUpperCase(name.codePointAt(0)));
  }

  /** Some capitals, such as mathematical ones, have no lower case. */
  public static String decapitalized(String name) {
    int first = Character.toLowerCase(name.codePointAt(0));
    return Characters.isLower(first) ? withFirst(name, first) : "a" + name;
  }

  private static String withFirst(String name, int first) {
    return Character.toString(first) + name.substring(name.offsetByCodePoints(0, 1));
  }

  public Collection<String> importLines() {
    return imports.values();
  }

  public void expose(String module, String type) {
    imports.put(module, "import " + module + " exposing (" + type + ")");
  }

  public String name(String module, String name) {
    if (!IMPORTED_MODULES.contains(module)) {
      imports.putIfAbsent(module, "import " + module);
    }
    return module + "." + name;
  }

  public String name(Symbol symbol) {
    return symbol.home().equals(Symbol.CORE)
            && (symbol.module().equals("Basics") || UNQUALIFIED.contains(symbol.qualifiedName()))
        ? symbol.name()
        : name(symbol.module(), symbol.name());
  }

  public String type(ElmType type) {
    if (type instanceof ElmType.Named named) {
      return name(named.symbol())
          + named.arguments().stream().map(item -> " " + typeArgument(item)).collect(joining());
    } else if (type instanceof ElmType.Arrow arrow) {
      String parameter = type(arrow.parameter());
      return (arrow.parameter() instanceof ElmType.Arrow ? argument(parameter) : parameter)
          + " -> "
          + type(arrow.result());
    } else if (type instanceof ElmType.Tuple tuple) {
      StringJoiner items = new StringJoiner(", ", "( ", " )").setEmptyValue("()");
      tuple.items().forEach(item -> items.add(type(item)));
      return items.toString();
    } else if (type instanceof ElmType.RecordOf record) {
      String base = record.base().map(extended -> type(extended) + " | ").orElse("");
      StringJoiner fields = new StringJoiner(", ", "{ " + base, " }").setEmptyValue("{}");
      record.fields().forEach((name, field) -> fields.add(name + " : " + type(field)));
      return fields.toString();
    }
    return ((ElmType.Variable) type).name();
  }

  public String typeArgument(ElmType type) {
    return type instanceof ElmType.Named || type instanceof ElmType.Arrow
        ? argument(type(type))
        : type(type);
  }
}
