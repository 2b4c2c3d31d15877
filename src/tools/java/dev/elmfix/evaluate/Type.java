package dev.elmfix.evaluate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** An Elm type other than a record. A function is named {@code ->}, and a tuple {@code ,}. */
record Type(String name, List<Type> arguments) {
  private static final Pattern TOKEN = Pattern.compile("->|\\(\\)|[\\w.]+|\\S");
  private static final Set<String> ORDERED = Set.of("Int", "Float", "Char", "String", "List", ",");
  private static final Set<String> DELAYING =
      Set.of("->", "Task.Task", "Json.Decode.Decoder", "Random.Generator");

  static final Type INT = parse("Int");
  static final Type FLOAT = parse("Float");
  static final Type STRING = parse("String");

  /** An Int that is small enough to be a length. It is printed as Int. */
  static final Type COUNT = parse("Count");

  static Type parse(String text) {
    Deque<String> tokens = new ArrayDeque<>();
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    Type type = readFunction(tokens);
    if (!tokens.isEmpty()) {
      throw new CannotEvaluate("cannot read the type " + text);
    }
    return type;
  }

  private static Type readFunction(Deque<String> tokens) {
    Type first = readAtom(tokens);
    List<Type> arguments = new ArrayList<>(first.arguments);
    while (!tokens.isEmpty() && !Set.of("->", ",", ")").contains(tokens.peek())) {
      arguments.add(readAtom(tokens));
    }
    Type applied = new Type(first.name, arguments);
    if (!"->".equals(tokens.peek())) {
      return applied;
    }
    tokens.pop();
    return function(List.of(applied), readFunction(tokens));
  }

  private static Type readAtom(Deque<String> tokens) {
    String token = tokens.pop();
    if (!token.equals("(")) {
      return new Type(token.equals("Platform.Task") ? "Task.Task" : token, List.of());
    }
    List<Type> parts = new ArrayList<>();
    do {
      parts.add(readFunction(tokens));
    } while (tokens.pop().equals(","));
    return parts.size() == 1 ? parts.get(0) : new Type(",", parts);
  }

  static Type function(List<Type> parameters, Type result) {
    Type type = result;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      type = new Type("->", List.of(parameters.get(index), type));
    }
    return type;
  }

  boolean isVariable() {
    return Character.isLowerCase(name.charAt(0));
  }

  boolean isFunction() {
    return name.equals("->");
  }

  /** The parameters of a function, and none for any other type. */
  List<Type> parameters() {
    List<Type> parameters = new ArrayList<>();
    for (Type rest = this; rest.isFunction(); rest = rest.arguments.get(1)) {
      parameters.add(rest.arguments.get(0));
    }
    return parameters;
  }

  /** What a function gives for so many arguments. */
  Type after(int count) {
    return count == 0 ? this : arguments.get(1).after(count - 1);
  }

  /** The names in this type, from left to right. */
  List<String> names() {
    List<String> names = new ArrayList<>(List.of(name));
    arguments.forEach(argument -> names.addAll(argument.names()));
    return names;
  }

  /** Whether its values hold no function, and so can be compared with {@code ==}. */
  boolean isData() {
    return names().stream().noneMatch(DELAYING::contains);
  }

  /** Whether a type variable of this name may stand for it. */
  boolean suits(String variable) {
    boolean isComparable = ORDERED.containsAll(names());
    boolean isAppendable = equals(STRING) || name.equals("List");
    return switch (variable.replaceAll("\\d", "")) {
      case "number" -> equals(INT) || equals(FLOAT);
      case "comparable" -> isComparable;
      case "appendable" -> isAppendable;
      case "compappend" -> isComparable && isAppendable;
      default -> true;
    };
  }

  /** Whether this type can be made a type without variables. Adds what its variables become. */
  boolean match(Type concrete, Map<String, Type> bound) {
    if (isVariable()) {
      return concrete.suits(name) && bound.computeIfAbsent(name, any -> concrete).equals(concrete);
    }
    boolean matches = name.equals(concrete.name) && arguments.size() == concrete.arguments.size();
    for (int index = 0; matches && index < arguments.size(); index++) {
      matches = arguments.get(index).match(concrete.arguments.get(index), bound);
    }
    return matches;
  }

  Type substitute(Function<String, Type> variables) {
    return isVariable()
        ? variables.apply(name)
        : new Type(name, arguments.stream().map(part -> part.substitute(variables)).toList());
  }

  String asArgument() {
    return arguments.isEmpty() || name.equals(",") ? toString() : "(" + this + ")";
  }

  @Override
  public String toString() {
    if (isFunction()) {
      Type parameter = arguments.get(0);
      return (parameter.isFunction() ? parameter.asArgument() : parameter) + " -> " + after(1);
    }
    if (name.equals(",")) {
      return arguments.stream().map(Type::toString).collect(joining(", ", "( ", " )"));
    }
    return (name.equals("Count") ? "Int" : name)
        + arguments.stream().map(part -> " " + part.asArgument()).collect(joining());
  }
}
