package dev.elmfix.config;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Works out the value of a ReviewConfig's {@code config} without running it. It follows the file's
 * own definitions, lists and pipes; whatever comes from other modules stays a symbolic call.
 */
final class ConfigEvaluator {
  /** Far more than any configuration needs, and an end to one that calls itself. */
  private static final int MAX_STEPS = 20_000;

  private static final Set<String> RULE_FUNCTIONS =
      Set.of(
          "ignoreErrorsForDirectories",
          "ignoreErrorsForFiles",
          "ignoreFixesFor",
          "filterErrorsForFiles");

  private final SyntaxTree syntax;
  private final Map<String, Supplier<Value>> topLevel = new HashMap<>();
  private int steps;

  /** The value of an expression. */
  sealed interface Value {}

  /** A string. */
  record Text(String value) implements Value {}

  /** A list; an item may be {@link Unknown} in place of a whole part of it. */
  record Items(List<Value> items) implements Value {}

  /** A function of another module, with the arguments so far. */
  record Call(String module, String name, List<Value> arguments) implements Value {}

  private record Closure(UnaryOperator<Value> body) implements Value {}

  /** Something that cannot be worked out, and where. */
  record Unknown(Span span) implements Value {}

  ConfigEvaluator(SyntaxTree syntax) {
    this.syntax = syntax;
    define(syntax.declarations(), topLevel);
  }

  Optional<Value> config() {
    return Optional.ofNullable(topLevel.get("config")).map(Supplier::get);
  }

  private void define(List<? extends Node> definitions, Map<String, Supplier<Value>> scope) {
    for (Node definition : definitions) {
      if (definition instanceof Declaration.Value value) {
        scope.put(value.name().text(), () -> function(value.parameters(), value.body(), scope));
      }
    }
  }

  private Value function(List<Pattern> parameters, Expr body, Map<String, Supplier<Value>> scope) {
    if (parameters.isEmpty()) {
      return evaluate(body, scope);
    } else if (!(parameters.get(0).bare() instanceof Pattern.Variable parameter)) {
      return new Unknown(parameters.get(0).span());
    } else {
      return new Closure(
          argument -> {
            Map<String, Supplier<Value>> inner = new HashMap<>(scope);
            inner.put(parameter.name().text(), () -> argument);
            return function(parameters.subList(1, parameters.size()), body, inner);
          });
    }
  }

  private Value evaluate(Expr written, Map<String, Supplier<Value>> scope) {
    Expr expr = written.bare();
    if (++steps > MAX_STEPS) {
      return new Unknown(expr.span());
    } else if (expr instanceof Literal literal && literal.kind() == Literal.Kind.STRING) {
      return new Text(literal.value());
    } else if (expr instanceof Expr.ListOf list) {
      return new Items(list.items().stream().map(item -> evaluate(item, scope)).toList());
    } else if (expr instanceof Expr.Variable variable) {
      Supplier<Value> own =
          variable.name().isQualified() ? null : scope.get(variable.name().text());
      return own != null
          ? own.get()
          : new Call(moduleOf(variable.name()), variable.name().text(), List.of());
    } else if (expr instanceof Expr.Lambda lambda) {
      return function(lambda.parameters(), lambda.body(), scope);
    } else if (expr instanceof Expr.Let let) {
      Map<String, Supplier<Value>> inner = new HashMap<>(scope);
      define(let.definitions(), inner);
      return evaluate(let.body(), inner);
    } else if (expr instanceof Expr.Call call) {
      Value result = evaluate(call.function(), scope);
      for (Expr argument : call.arguments()) {
        result = apply(result, evaluate(argument, scope), call.span());
      }
      return result;
    }
    return expr instanceof Expr.Binary binary
        ? operate(binary, evaluate(binary.left(), scope), evaluate(binary.right(), scope))
        : new Unknown(expr.span());
  }

  private Value operate(Expr.Binary binary, Value left, Value right) {
    Span span = binary.span();
    return switch (binary.operator().text()) {
      case "|>" -> apply(right, left, span);
      case "<|" -> apply(left, right, span);
      case ">>" -> new Closure(argument -> apply(right, apply(left, argument, span), span));
      case "<<" -> new Closure(argument -> apply(left, apply(right, argument, span), span));
      case "::" -> concat(List.of(new Items(List.of(left)), right), span);
      case "++" ->
          left instanceof Text first
                  && right instanceof Text second
                  && first.value().length() < MAX_STEPS
              ? new Text(first.value() + second.value())
              : concat(List.of(left, right), span);
      default -> new Unknown(span);
    };
  }

  private Value apply(Value function, Value argument, Span span) {
    if (++steps > MAX_STEPS) {
      return new Unknown(span);
    } else if (function instanceof Closure closure) {
      return closure.body().apply(argument);
    } else if (!(function instanceof Call call)) {
      return new Unknown(span);
    } else if (call.module().equals("List")
        && call.name().equals("concat")
        && argument instanceof Items lists) {
      return concat(lists.items(), span);
    } else if (call.module().equals("List")
        && call.name().equals("map")
        && call.arguments().size() == 1
        && argument instanceof Items list) {
      return new Items(
          list.items().stream().map(item -> apply(call.arguments().get(0), item, span)).toList());
    } else {
      return new Call(
          call.module(),
          call.name(),
          Stream.concat(call.arguments().stream(), Stream.of(argument)).toList());
    }
  }

  private Value concat(List<Value> lists, Span span) {
    List<Value> items = new ArrayList<>();
    for (Value list : lists) {
      items.addAll(list instanceof Items known ? known.items() : List.of(list));
      steps += items.size() / 16;
      if (steps > MAX_STEPS) {
        return new Unknown(span);
      }
    }
    return new Items(items);
  }

  private String moduleOf(Name name) {
    for (Import line : syntax.imports()) {
      boolean givesName =
          name.isQualified()
              ? line.qualifier().equals(name.qualifier())
              : line.exposing().stream()
                  .flatMap(exposing -> exposing.items().stream())
                  .anyMatch(item -> item.name().text().equals(name.text()));
      if (givesName) {
        return line.module().text();
      }
    }
    return !name.isQualified() && RULE_FUNCTIONS.contains(name.text())
        ? "Review.Rule"
        : name.qualifier();
  }
}
