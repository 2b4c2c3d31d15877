package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import java.util.List;

/** The types of elm/core that the language itself knows. */
public final class CoreTypes {
  public static final TypeDefinition.Custom INT = core("Basics", "Int");
  public static final TypeDefinition.Custom FLOAT = core("Basics", "Float");
  public static final TypeDefinition.Custom BOOL = core("Basics", "Bool");
  public static final TypeDefinition.Custom NEVER = core("Basics", "Never");
  public static final TypeDefinition.Custom CHAR = core("Char", "Char");
  public static final TypeDefinition.Custom STRING = core("String", "String");
  public static final TypeDefinition.Custom LIST = core("List", "List", "a");
  public static final TypeDefinition.Custom ARRAY = core("Array", "Array", "a");
  public static final TypeDefinition.Custom MAYBE = core("Maybe", "Maybe", "a");
  public static final TypeDefinition.Custom RESULT = core("Result", "Result", "error", "value");
  public static final TypeDefinition.Custom CMD = core("Platform.Cmd", "Cmd", "msg");
  public static final TypeDefinition.Custom SUB = core("Platform.Sub", "Sub", "msg");
  public static final TypeDefinition.Custom PROGRAM =
      core("Platform", "Program", "flags", "model", "msg");

  private CoreTypes() {}

  private static TypeDefinition.Custom core(String module, String name, String... parameters) {
    return new TypeDefinition.Custom(
        new Symbol(Symbol.Kind.TYPE, Symbol.CORE, module, name), List.of(parameters));
  }
}
