package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Literal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The type of a GLSL block, which its global declarations give. */
final class Shaders {
  private static final String WEBGL = "elm-explorations/webgl";
  private static final String ALGEBRA = "elm-explorations/linear-algebra";
  private static final Pattern COMMENT =
      Pattern.compile("//[^\\n]*|/\\*.*?\\*/|#[^\\n]*", Pattern.DOTALL);

  /** A declaration of several names, or of another type, gives Elm nothing. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "\\s*(attribute|uniform|varying)\\s+(?:(?:low|medium|high)p\\s+)?"
              + "(int|float|vec[234]|mat4|sampler2D)(?:\\s*\\[[^]]*]\\s*|\\s+)"
              + "(\\w+)\\s*(?:\\[[^]]*]\\s*)?(?:=.*)?",
          Pattern.DOTALL);

  private Shaders() {}

  static Type typeOf(TypedModule module, Literal shader) {
    Map<String, Type> attributes = new LinkedHashMap<>();
    Map<String, Type> uniforms = new LinkedHashMap<>();
    Map<String, Type> varyings = new LinkedHashMap<>();
    String code = COMMENT.matcher(shader.value().replace("[glsl|", "")).replaceAll(" ");
    int depth = 0;
    int start = 0;
    for (int at = 0; at < code.length(); at++) {
      char letter = code.charAt(at);
      if (letter == ';' && depth == 0) {
        Matcher declared = DECLARATION.matcher(code).region(start, at);
        if (declared.matches()) {
          Map<String, Type> fields =
              switch (declared.group(1)) {
                case "attribute" -> attributes;
                case "uniform" -> uniforms;
                default -> varyings;
              };
          fields.put(declared.group(3), elmType(module, declared.group(2)));
        }
      }
      depth += letter == '{' ? 1 : letter == '}' ? -1 : 0;
      start = letter == ';' || letter == '}' ? at + 1 : start;
    }
    return named(
        module,
        new Symbol(Symbol.Kind.TYPE, WEBGL, "WebGL", "Shader"),
        open("attributes", attributes),
        open("uniforms", uniforms),
        new Type.RecordOf(Optional.empty(), varyings));
  }

  private static Type open(String variable, Map<String, Type> fields) {
    Type base = new Type.Variable(variable);
    return fields.isEmpty() ? base : new Type.RecordOf(Optional.of(base), fields);
  }

  private static Type elmType(TypedModule module, String glslType) {
    char size = glslType.charAt(glslType.length() - 1);
    return switch (glslType) {
      case "int" -> CoreTypes.INT.of();
      case "float" -> CoreTypes.FLOAT.of();
      case "mat4" -> named(module, new Symbol(Symbol.Kind.TYPE, ALGEBRA, "Math.Matrix4", "Mat4"));
      case "sampler2D" ->
          named(module, new Symbol(Symbol.Kind.TYPE, WEBGL, "WebGL.Texture", "Texture"));
      default ->
          named(module, new Symbol(Symbol.Kind.TYPE, ALGEBRA, "Math.Vector" + size, "Vec" + size));
    };
  }

  private static Type named(TypedModule module, Symbol symbol, Type... arguments) {
    return TypeReader.applied(module.definitionOf(symbol), List.of(arguments));
  }
}
