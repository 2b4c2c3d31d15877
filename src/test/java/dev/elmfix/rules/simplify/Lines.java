package dev.elmfix.rules.simplify;

import static java.util.stream.Collectors.joining;

import dev.elmfix.testing.Case;
import java.util.List;
import java.util.stream.Stream;

/** Makes cases of one-line expressions. Each is the body of a function of the names it uses. */
final class Lines {
  private static final List<String> NAMES =
      List.of("f", "g", "h", "a", "b", "c", "n", "r", "s", "xs", "ys");

  private Lines() {}

  static Case becomes(String before, String after, String... covered) {
    return Case.of(before, module(before, before)).finds(covered).becomes(module(before, after));
  }

  static Case stays(String code) {
    return Case.of(code, module(code, code));
  }

  private static String module(String original, String body) {
    List<String> words = List.of(original.replaceAll("\\.\\w+|\"[^\"]*\"", "").split("\\W+"));
    String imports =
        Stream.of("Array", "Dict", "Json.Decode", "Set", "Task")
            .filter(name -> original.contains(name + "."))
            .map(name -> "import " + name + "\n")
            .collect(joining());
    return imports
        + (imports.isEmpty() ? "" : "\n\n")
        + NAMES.stream()
            .filter(words::contains)
            .map(name -> name + " ")
            .collect(joining("", "run ", "=\n"))
        + body.indent(4).replaceAll("(?m)^ +$", "");
  }
}
