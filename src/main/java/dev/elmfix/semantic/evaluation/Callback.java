package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a function of the official packages does with a function that it is given.
 *
 * @param arguments how many arguments it calls that function with
 */
record Callback(Timing timing, int arguments) {
  private static final Set<String> CONTAINERS =
      Set.of("List", "Array", "Set", "Dict", "String", "Maybe", "Result");
  private static final Set<String> DESCRIPTIONS =
      Set.of("Json.Decode", "Bytes.Decode", "Task", "Random", "Parser", "Parser.Advanced", "Fuzz");
  private static final Set<String> PER_ITEM =
      Set.of(
          "map",
          "mapError",
          "andThen",
          "onError",
          "lazy",
          "filter",
          "filterMap",
          "concatMap",
          "partition",
          "any",
          "all",
          "sortBy");

  enum Timing {
    /** Before the call returns, at least once. */
    SURELY,
    /** Before the call returns, if at all. */
    PERHAPS,
    /** When the decoder, task, parser or generator that the call describes is run. */
    LATER,
    /** The call lacks an argument, so its result keeps the function. */
    ONCE_COMPLETE
  }

  /**
   * What a call does with one of its arguments; null if that is no function, or not known to be.
   *
   * @param given the written arguments, and those that the result is applied to on the spot
   */
  static @Nullable Callback of(
      ResolvedModule module, Symbol function, List<Expr> written, int given, int index) {
    String name = function.name();
    if (!function.isFromAuthor("elm") && !function.isFromAuthor("elm-explorations")) {
      return null;
    } else if (function.isCore("Tuple", "mapBoth") && index < 2) {
      return always(given >= 3);
    } else if (function.isCore("Dict", "update") && index == 1) {
      return always(given >= 3);
    } else if (index > 0) {
      return null;
    } else if (function.module().equals("Tuple") && name.startsWith("map")) {
      return always(given >= 2);
    }
    int inputs = name.length() == 4 && name.startsWith("map") ? name.charAt(3) - '0' : 1;
    boolean isFold = name.equals("foldl") || name.equals("foldr");
    boolean takesTwo = isFold || name.equals("indexedMap") || name.equals("sortWith");
    if (inputs == 1 && !takesTwo && !PER_ITEM.contains(name)) {
      return null;
    } else if (DESCRIPTIONS.contains(function.module())) {
      return new Callback(Timing.LATER, inputs);
    } else if (!CONTAINERS.contains(function.module())) {
      return null;
    }
    int arguments = inputs + (takesTwo ? 1 : 0) + (function.module().equals("Dict") ? 1 : 0);
    int first = isFold ? 2 : 1;
    boolean isSure = written.size() >= first + inputs && !name.startsWith("sort");
    for (int input = first; isSure && input < first + inputs; input++) {
      isSure = hasItem(module, written.get(input), name.equals("mapError") ? "Err" : "Ok");
    }
    return new Callback(
        isSure ? Timing.SURELY : given >= first + inputs ? Timing.PERHAPS : Timing.ONCE_COMPLETE,
        arguments);
  }

  private static Callback always(boolean isComplete) {
    return new Callback(isComplete ? Timing.SURELY : Timing.ONCE_COMPLETE, 1);
  }

  /** Whether a container is written so that it must hold something. */
  private static boolean hasItem(ResolvedModule module, Expr container, String resultVariant) {
    Application call = Application.of(container);
    Expr head = call.head();
    if (head instanceof Expr.If conditional) {
      return hasItem(module, conditional.whenTrue(), resultVariant)
          && hasItem(module, conditional.whenFalse(), resultVariant);
    } else if (head instanceof Expr.Case match) {
      return match.branches().stream().allMatch(one -> hasItem(module, one.body(), resultVariant));
    } else if (head instanceof Expr.Let let) {
      return hasItem(module, let.body(), resultVariant);
    } else if (head instanceof Expr.ListOf list) {
      return !list.items().isEmpty();
    } else if (head instanceof Expr.Binary binary) {
      return binary.operator().text().equals("::");
    } else if (head instanceof Literal literal) {
      return !literal.value().isEmpty();
    }
    Symbol maker = module.symbol(head).orElse(null);
    if (maker == null || !maker.home().equals(Symbol.CORE) || call.arguments().isEmpty()) {
      return false;
    }
    return maker.name().equals("fromList")
        ? hasItem(module, call.arguments().get(0), resultVariant)
        : List.of("Just", resultVariant, "singleton", "fromChar").contains(maker.name());
  }
}
