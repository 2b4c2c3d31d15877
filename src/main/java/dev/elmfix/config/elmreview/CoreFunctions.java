package dev.elmfix.config.elmreview;

import dev.elmfix.config.elmreview.ConfigValue.Call;
import dev.elmfix.config.elmreview.ConfigValue.Closure;
import dev.elmfix.config.elmreview.ConfigValue.Items;
import dev.elmfix.config.elmreview.ConfigValue.Text;
import dev.elmfix.config.elmreview.ConfigValue.Truth;
import dev.elmfix.config.elmreview.ConfigValue.Unknown;
import dev.elmfix.config.elmreview.ConfigValue.Whole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** The parts of elm/core with which configurations build lists of rules, paths and filters. */
final class CoreFunctions {
  final StringFunctions strings = new StringFunctions();

  private final ConfigEvaluator evaluator;

  CoreFunctions(ConfigEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The result of a call, or the call itself if it lacks arguments or is not known here. */
  ConfigValue call(Call call, Unknown failure) {
    ConfigValue result =
        switch (call.module()) {
          case "" -> call.arguments().size() == 1 ? unary(call, failure) : binary(call, failure);
          case "List", "Set" -> onList(call, failure);
          case "String" -> strings.call(call);
          default -> call;
        };
    // Large values count as more steps, so that one cannot double for ever.
    int size =
        result instanceof Text text
            ? text.value().length()
            : result instanceof Items list ? list.items().size() : 0;
    return evaluator.spend(size / 16) ? result : failure;
  }

  private static ConfigValue unary(Call call, Unknown failure) {
    ConfigValue argument = call.arguments().get(0);
    return switch (call.name()) {
      case "identity" -> argument;
      case "always" -> new Closure(ignored -> argument);
      case "not" -> not(argument, failure);
      default -> call;
    };
  }

  private ConfigValue binary(Call call, Unknown failure) {
    if (call.arguments().size() != 2) {
      return call;
    }
    ConfigValue left = call.arguments().get(0);
    ConfigValue right = call.arguments().get(1);
    return switch (call.name()) {
      case "|>" -> evaluator.apply(right, left, failure);
      case "<|" -> evaluator.apply(left, right, failure);
      case ">>" -> compose(left, right, failure);
      case "<<" -> compose(right, left, failure);
      case "::" -> concat(List.of(new Items(List.of(left)), right), failure);
      case "++" -> append(left, right, failure);
      case "==" -> equal(left, right, failure);
      case "/=" -> not(equal(left, right, failure), failure);
      case "||" -> any(true, call.arguments(), UnaryOperator.identity(), failure);
      case "&&" -> any(false, call.arguments(), UnaryOperator.identity(), failure);
      case "<", "<=", ">", ">=", "+", "-" ->
          left instanceof Whole first && right instanceof Whole second
              ? onNumbers(call.name(), first.value(), second.value())
              : failure;
      default -> call;
    };
  }

  private static ConfigValue onNumbers(String operator, int left, int right) {
    return switch (operator) {
      case "<" -> new Truth(left < right);
      case "<=" -> new Truth(left <= right);
      case ">" -> new Truth(left > right);
      case ">=" -> new Truth(left >= right);
      case "+" -> new Whole(left + right);
      default -> new Whole(left - right);
    };
  }

  private ConfigValue onList(Call call, Unknown failure) {
    List<ConfigValue> arguments = call.arguments();
    ConfigValue first = arguments.get(0);
    String signature = call.name() + " " + arguments.size();
    if (signature.equals("singleton 1")) {
      return new Items(arguments);
    } else if (signature.equals("append 2") || signature.equals("union 2")) {
      return concat(arguments, failure);
    } else if (signature.equals("range 2")) {
      return range(first, arguments.get(1), failure);
    }
    if (!(arguments.get(arguments.size() - 1) instanceof Items list)) {
      return call;
    }
    UnaryOperator<ConfigValue> function =
        item -> item instanceof Unknown ? item : evaluator.apply(first, item, failure);
    List<ConfigValue> items = list.items();
    if (!evaluator.spend(items.size() / 16)) {
      return failure;
    }
    return switch (signature) {
      case "fromList 1", "toList 1" -> list;
      case "concat 1" -> concat(items, failure);
      case "map 2" -> new Items(items.stream().map(function).toList());
      case "concatMap 2" -> concat(items.stream().map(function).toList(), failure);
      case "any 2" -> any(true, items, function, failure);
      case "all 2" -> any(false, items, function, failure);
      case "member 2" -> any(true, items, item -> equal(first, item, failure), failure);
      case "filter 2" -> filter(items, function, failure);
      // A set is kept as a list, with neither its order nor its size.
      default ->
          list.isComplete() && call.module().equals("List")
              ? onWholeList(signature, call, items, failure)
              : call;
    };
  }

  private ConfigValue onWholeList(
      String signature, Call call, List<ConfigValue> items, Unknown failure) {
    return switch (signature) {
      case "isEmpty 1" -> new Truth(items.isEmpty());
      case "length 1" -> new Whole(items.size());
      case "reverse 1" -> new Items(reversed(items));
      case "head 1" ->
          items.isEmpty()
              ? new Call("", "Nothing", List.of())
              : new Call("", "Just", items.subList(0, 1));
      case "foldl 3" -> fold(call, items, failure);
      case "foldr 3" -> fold(call, reversed(items), failure);
      default -> call;
    };
  }

  private Closure compose(ConfigValue first, ConfigValue second, Unknown failure) {
    return new Closure(
        argument -> evaluator.apply(second, evaluator.apply(first, argument, failure), failure));
  }

  private ConfigValue append(ConfigValue left, ConfigValue right, Unknown failure) {
    if (left instanceof Text first && right instanceof Text second) {
      return new Text(first.value() + second.value());
    }
    return left instanceof Text || right instanceof Text
        ? failure
        : concat(List.of(left, right), failure);
  }

  private ConfigValue concat(List<ConfigValue> lists, Unknown failure) {
    List<ConfigValue> items = new ArrayList<>();
    for (ConfigValue list : lists) {
      List<ConfigValue> part =
          list instanceof Items known ? known.items() : List.of(new Unknown(list::describe));
      if (!evaluator.spend(part.size() / 16)) {
        return failure;
      }
      items.addAll(part);
    }
    return new Items(items);
  }

  private ConfigValue range(ConfigValue from, ConfigValue to, Unknown failure) {
    if (!(from instanceof Whole low && to instanceof Whole high)
        || !evaluator.spend(Math.max(0, (long) high.value() - low.value()))) {
      return failure;
    }
    List<ConfigValue> items = new ArrayList<>();
    for (long number = low.value(); number <= high.value(); number++) {
      items.add(new Whole((int) number));
    }
    return new Items(items);
  }

  private ConfigValue fold(Call call, List<ConfigValue> items, Unknown failure) {
    ConfigValue result = call.arguments().get(1);
    for (ConfigValue item : items) {
      result =
          evaluator.apply(evaluator.apply(call.arguments().get(0), item, failure), result, failure);
    }
    return result;
  }

  private static Items filter(
      List<ConfigValue> items, UnaryOperator<ConfigValue> test, Unknown failure) {
    List<ConfigValue> kept = new ArrayList<>();
    for (ConfigValue item : items) {
      if (!(test.apply(item) instanceof Truth truth)) {
        kept.add(failure);
      } else if (truth.value()) {
        kept.add(item);
      }
    }
    return new Items(kept);
  }

  /** The decisive answer if any item gives it, even beside unknown ones; else its opposite. */
  private static ConfigValue any(
      boolean decisive, List<ConfigValue> items, UnaryOperator<ConfigValue> test, Unknown failure) {
    ConfigValue result = new Truth(!decisive);
    for (ConfigValue item : items) {
      if (!(test.apply(item) instanceof Truth truth)) {
        result = failure;
      } else if (truth.value() == decisive) {
        return truth;
      }
    }
    return result;
  }

  private ConfigValue equal(ConfigValue left, ConfigValue right, Unknown failure) {
    if (isPlain(left) && isPlain(right)) {
      return new Truth(left.equals(right));
    } else if (left instanceof Call first
        && right instanceof Call second
        && first.isConstructor()
        && second.isConstructor()) {
      return first.name().equals(second.name())
          ? equal(new Items(first.arguments()), new Items(second.arguments()), failure)
          : new Truth(false);
    }
    if (!(left instanceof Items first && right instanceof Items second)
        || !evaluator.spend(1L + first.items().size())
        || !(first.isComplete() && second.isComplete())) {
      return failure;
    }
    ConfigValue result = new Truth(first.items().size() == second.items().size());
    for (int at = 0; result.equals(new Truth(true)) && at < first.items().size(); at++) {
      result = equal(first.items().get(at), second.items().get(at), failure);
    }
    return result;
  }

  private static boolean isPlain(ConfigValue value) {
    return value instanceof Text || value instanceof Whole || value instanceof Truth;
  }

  private static ConfigValue not(ConfigValue value, Unknown failure) {
    return value instanceof Truth truth ? new Truth(!truth.value()) : failure;
  }

  private static List<ConfigValue> reversed(List<ConfigValue> items) {
    List<ConfigValue> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }
}
