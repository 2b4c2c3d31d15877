package dev.elmfix.evaluate;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;

/**
 * Declarations to run before and after a fix. One of them is {@code subject}, which is called on
 * the inputs of so many seeds. The function {@code flagsReader} gives the flags their type.
 */
record Specimen(
    String title,
    String declarations,
    List<Type> inputs,
    Type result,
    int seeds,
    String flagsReader) {
  static final String PLAIN_FLAGS = "String.length";

  private static final Map<String, String> OBSERVERS =
      Map.of(
          "Cmd", "cmd",
          "Sub", "sub",
          "Task.Task", "task",
          "Json.Decode.Decoder", "decoder",
          "Random.Generator", "generator",
          "Parser.Parser", "parser",
          "Parser.Advanced.Parser", "advancedParser",
          "Test.Test", "test");
  private static final Map<String, String> FROM_LIST =
      Map.of(
          "List", "identity",
          "Array.Array", "Array.fromList",
          "Set.Set", "Set.fromList",
          "Dict.Dict", "Dict.fromList");

  /** With fewer seeds, a large input would seldom be among them, and would cost the most time. */
  private static final int SEEDS_FOR_LARGE_INPUTS = 50;

  String source(String module) {
    String main =
        "main =\n    Input.for subject"
            + inputs.stream()
                .map(input -> "\n        |> Input.argument " + Code.asArgument(argument(input)))
                .collect(joining())
            + ("\n        |> Trial.program " + flagsReader + " Trial.")
            + OBSERVERS.getOrDefault(result.name(), "value");
    return Code.module(module, "main", declarations + Code.BETWEEN_DECLARATIONS + main);
  }

  /** Whether all numbers in the result are Floats. An Int that is -0 counts as 0. */
  boolean givesFloats() {
    return result.names().contains("Float") && !result.names().contains("Int");
  }

  private String argument(Type type) {
    String fromList = FROM_LIST.get(type.name());
    if (fromList == null || seeds < SEEDS_FOR_LARGE_INPUTS) {
      return generator(type);
    }
    List<Type> parts = type.arguments();
    Type item = parts.size() == 1 ? parts.get(0) : new Type(",", parts);
    return "Input.sometimesLarge " + fromList + " " + Code.asArgument(generator(item));
  }

  /** The code that makes values of a type, from the functions of Input.elm. */
  private static String generator(Type type) {
    List<Type> parts = type.arguments();
    return switch (type.name()) {
      case "->" -> call("function", parts.subList(1, 2));
      case "," -> call(parts.size() == 2 ? "pair" : "triple", parts);
      case "()" -> call("unit", parts);
      case "Parser.Advanced.Parser" -> call("advancedParser", parts);
      case "Task.Task" ->
          parts.get(0).name().equals("Never")
              ? call("safeTask", parts.subList(1, 2))
              : call("task", parts);
      default -> {
        String name = type.name().substring(type.name().lastIndexOf('.') + 1);
        yield call(Character.toLowerCase(name.charAt(0)) + name.substring(1), parts);
      }
    };
  }

  private static String call(String function, List<Type> parts) {
    return "Input."
        + function
        + parts.stream().map(part -> " " + Code.asArgument(generator(part))).collect(joining());
  }
}
