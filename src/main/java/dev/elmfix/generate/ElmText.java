package dev.elmfix.generate;

import static java.util.stream.Collectors.joining;

import dev.elmfix.edit.NewImports;
import dev.elmfix.syntax.Characters;
import java.util.StringJoiner;

/** Writes types and names as Elm, and keeps the imports that they need. */
public final class ElmText {
  public final NewImports imports = new NewImports();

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

  public String type(ElmType type) {
    if (type instanceof ElmType.Named named) {
      return imports.spell(named.symbol())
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
