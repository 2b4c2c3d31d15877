package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Branches;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the way in which a list, string, array, set or dictionary is built says about its size. */
public final class Sizes {
  private static final Set<String> MEASURES =
      Set.of("List.length", "String.length", "Array.length", "Set.size", "Dict.size");
  private static final Set<String> MODULES = Set.of("List", "String", "Array", "Set", "Dict");
  private static final Range ANY = Range.atLeast(0);
  private static final Range NONE = Range.exactly(0);
  private static final Range ONE = Range.exactly(1);

  private Sizes() {}

  /** Works out a size or an {@code isEmpty}, if there is only one answer. */
  public static @Nullable Simplification simplify(Term call) {
    Term result = null;
    if (isSize(call)) {
      Range size = of(call.last(), Bounds.DEPTH);
      result =
          size.isExact() && size.low() <= Integer.MAX_VALUE
              ? Term.integer((long) size.low())
              : null;
    } else if (call.parts.size() == 2
        && call.standardName().endsWith(".isEmpty")
        && MODULES.contains(call.head().moduleName())) {
      Range size = of(call.last(), Bounds.DEPTH);
      result = size.low() > 0 || size.high() == 0 ? Term.bool(size.high() == 0) : null;
    }
    return result == null
        ? null
        : Simplification.of(
            call,
            "The result of this `" + call.head().text + "` is already known",
            "The way in which its argument is built leaves no other. If that is a slip, correct it; otherwise write the result.",
            result);
  }

  static boolean isSize(Term term) {
    return term.parts.size() == 2 && MEASURES.contains(term.standardName());
  }

  /** A string's size is in UTF-16 units, as {@code String.length} gives it. */
  static Range of(Term container, int depth) {
    if (container.kind == Kind.LIST) {
      return Range.exactly(container.parts.size());
    } else if (container.kind == Kind.STRING) {
      return Range.exactly(container.text.length());
    } else if (depth == 0) {
      return ANY;
    } else if (Branches.isBranching(container)) {
      return Branches.results(container).stream()
          .map(result -> of(result, depth - 1))
          .reduce(Range::or)
          .orElseThrow();
    }
    // The container's type shows that the call has all its arguments.
    return switch (container.standardName()) {
      case "Array.empty", "Set.empty", "Dict.empty" -> NONE;
      case "" -> ANY;
      default -> container.kind == Kind.APPLY ? ofCall(container, depth - 1) : ANY;
    };
  }

  private static Range ofCall(Term call, int depth) {
    Term first = call.part(1);
    return switch (call.standardName()) {
      case "List.singleton", "Set.singleton", "Dict.singleton" -> ONE;
      case "String.fromInt", "String.fromFloat", "String.words", "String.lines" -> Range.atLeast(1);
      case "String.fromChar" -> ofCharacter(first);
      case "List.repeat", "Array.repeat", "Array.initialize" -> count(first, depth);
      case "List.range" ->
          Bounds.of(call.last(), depth).minus(Bounds.of(first, depth)).plus(ONE).asCount();
      case "List.map2", "List.map3", "List.map4", "List.map5" ->
          call.parts.stream().skip(2).map(list -> of(list, depth)).reduce(Range::min).orElse(ANY);
      default -> fromLastArgument(call, depth);
    };
  }

  private static Range fromLastArgument(Term call, int depth) {
    Term first = call.part(1);
    UnaryOperator<Range> change =
        switch (call.standardName()) {
          case "List.map",
              "List.indexedMap",
              "List.reverse",
              "List.sort",
              "List.sortBy",
              "List.sortWith",
              "Array.map",
              "Array.indexedMap",
              "Array.set",
              "Array.fromList",
              "Array.toList",
              "Array.toIndexedList",
              "Dict.map",
              "Dict.keys",
              "Dict.values",
              "Dict.toList",
              "Set.toList",
              "String.reverse" ->
              size -> size;
          case "::", "Array.push" -> ONE::plus;
          case "String.cons" -> ofCharacter(first)::plus;
          case "++", "List.append", "String.append", "Array.append" -> of(first, depth)::plus;
          case "String.repeat" -> count(first, depth)::times;
          case "List.take", "String.left", "String.right" -> count(first, depth)::min;
          case "List.drop", "String.dropLeft", "String.dropRight" ->
              size -> size.minus(count(first, depth)).asCount();
          case "List.filter",
              "List.filterMap",
              "Array.filter",
              "Set.filter",
              "Dict.filter",
              "String.filter" ->
              NONE::or;
          case "List.intersperse" -> size -> size.plus(size).minus(ONE).asCount();
          case "String.toList" -> size -> Range.between(Math.ceil(size.low() / 2), size.high());
          case "String.fromList", "String.map" ->
              size -> size.high() == 0 ? NONE : Range.atLeast(Math.min(1, size.low()));
          case "Set.map" -> size -> size.or(size.min(ONE));
          case "Set.fromList", "Dict.fromList" ->
              size ->
                  Range.between(Math.max(distinctKeys(call), Math.min(1, size.low())), size.high());
          case "Set.insert", "Dict.insert" -> size -> union(ONE, size);
          case "Set.union", "Dict.union" -> size -> union(of(first, depth), size);
          case "Set.remove", "Dict.remove" -> size -> size.or(size.minus(ONE)).asCount();
          case "Set.intersect", "Dict.intersect" -> size -> size.min(of(first, depth)).or(NONE);
          case "Set.diff", "Dict.diff" -> size -> of(first, depth).or(NONE);
          default -> null;
        };
    return change == null ? ANY : change.apply(of(call.last(), depth));
  }

  private static Range union(Range first, Range second) {
    return first.max(second).or(first.plus(second));
  }

  private static Range count(Term number, int depth) {
    return Bounds.of(number, depth).asCount();
  }

  /** {@code Char.toUpper} can put several letters into one Char. */
  private static Range ofCharacter(Term character) {
    return character.kind == Kind.CHAR ? Range.exactly(character.text.length()) : Range.atLeast(1);
  }

  /** How many different constants there are among the keys that a {@code fromList} spells out. */
  private static int distinctKeys(Term fromList) {
    Set<Term> keys = new HashSet<>();
    boolean hasPairs = fromList.is("Dict.fromList", 1);
    for (Term item : ConsChain.of(fromList.last()).knownItems()) {
      Term key = hasPairs && item.kind == Kind.TUPLE ? item.part(0) : item;
      if (Comparisons.isConstant(key)) {
        keys.add(key);
      }
    }
    return keys.size();
  }
}
