package dev.elmfix.evaluate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Puts pieces of Elm text together. */
final class Code {
  static final String BETWEEN_DECLARATIONS = "\n\n\n";

  private static final Pattern QUALIFIER = Pattern.compile("\\b([A-Z]\\w*(?:\\.[A-Z]\\w*)*)\\.\\w");
  private static final Pattern ATOM = Pattern.compile("[\\w.\"'(\\[{].*", Pattern.DOTALL);
  private static final Set<String> IMPORTED_BY_DEFAULT =
      Set.of(
          "Basics",
          "List",
          "Maybe",
          "Result",
          "String",
          "Char",
          "Tuple",
          "Debug",
          "Platform",
          "Cmd",
          "Sub");

  private Code() {}

  /** A module of these declarations, with the imports that they need. */
  static String module(String name, String exposed, String declarations) {
    String imports =
        QUALIFIER
            .matcher(declarations)
            .results()
            .map(qualifier -> qualifier.group(1))
            .filter(module -> !IMPORTED_BY_DEFAULT.contains(module))
            .distinct()
            .sorted()
            .map(module -> "\nimport " + module)
            .collect(joining());
    String header = "module " + name + " exposing (" + exposed + ")\n" + imports;
    return header + BETWEEN_DECLARATIONS + declarations + "\n";
  }

  static String definition(String name, List<String> parameters, String body) {
    return (name + " " + String.join(" ", parameters)).strip() + " =\n    " + indented(body, 4);
  }

  /** Appends an expression, so that its later lines keep their place under its first. */
  static void append(StringBuilder text, String expression) {
    text.append(indented(expression, text.length() - text.lastIndexOf("\n") - 1));
  }

  static String join(String start, String expression) {
    return start + indented(expression, start.length());
  }

  private static String indented(String text, int columns) {
    return text.replace("\n", "\n" + " ".repeat(columns));
  }

  static String asArgument(String expression) {
    return words(expression).size() == 1 && ATOM.matcher(expression).matches()
        ? expression
        : join("(", expression) + ")";
  }

  /** Splits at the spaces that are outside all brackets and strings. */
  static List<String> words(String expression) {
    List<String> words = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean inString = false;
    for (int at = 0; at < expression.length(); at++) {
      char letter = expression.charAt(at);
      if (letter == '"' || inString) {
        inString ^= letter == '"';
      } else if ("([{".indexOf(letter) >= 0) {
        depth++;
      } else if (")]}".indexOf(letter) >= 0) {
        depth--;
      } else if (depth == 0 && letter == ' ') {
        words.add(expression.substring(start, at));
        start = at + 1;
      }
    }
    words.add(expression.substring(start));
    return words;
  }

  /** Literals to try where a law has a side condition. Most types have none. */
  static List<String> literals(Type type) {
    return switch (type.name()) {
      case "Int", "Count" -> List.of("0", "1", "2", "3", "-1", "-2");
      case "Float" -> List.of("0", "-0", "1", "2", "-1.5");
      case "String" -> List.of("\"\"", "\"ab\"", "\"😀\"", "\"\\u{FFFD}\"");
      case "List" ->
          literals(type.arguments().get(0)).stream()
              .limit(1)
              .flatMap(item -> List.of("[]", "[ " + item + ", " + item + " ]").stream())
              .toList();
      default -> List.of();
    };
  }
}
