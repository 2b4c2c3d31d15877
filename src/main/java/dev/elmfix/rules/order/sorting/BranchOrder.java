package dev.elmfix.rules.order.sorting;

import dev.elmfix.lint.Option;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Pattern;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sorts the branches of a {@code case} by their patterns, without changing which one matches. */
public final class BranchOrder {
  private static final Option TYPES =
      new Option(
          "sortOnlyMatchingTypes",
          Option.Type.NAMES,
          "The only custom types to sort by, such as `Main.Msg`.");
  private static final Option NO_LITERALS =
      Option.flag("doNotSortLiterals", "Leave numbers, characters and strings in any order.");
  private static final Option BY_LENGTH =
      Option.flag("sortListPatternsByLength", "Put shorter list patterns first.");
  private static final Option NO_PACKAGES =
      Option.flag(
          "doNotSortTypesFromDependencies",
          "Leave the constructors of packages, `Maybe`'s too, in any order.");
  private static final Option PACKAGES_BY_NAME =
      Option.flag(
          "sortTypesFromDependenciesAlphabetically", "Sort the constructors of packages by name.");
  private static final Option STOP =
      Option.flag(
          "doNotLookPastUnsortable",
          "Do not break a tie by what follows a part that has no order.");

  public static final List<Option> OPTIONS =
      List.of(TYPES, NO_LITERALS, BY_LENGTH, NO_PACKAGES, PACKAGES_BY_NAME, STOP);

  private static final Shape ANYTHING = new Shape(Kind.ANYTHING, "", 0, List.of());

  private final ResolvedModule module;
  private final Option.Values options;

  private enum Kind {
    ANYTHING,
    UNSORTABLE,
    LIST,
    OTHER
  }

  /** A pattern as a head, which sorts by its rank and then its name, and the patterns inside. */
  private record Shape(Kind kind, String name, long rank, List<Shape> parts) {
    boolean hasHeadOf(Shape other) {
      return rank == other.rank && name.equals(other.name) && parts.size() == other.parts.size();
    }
  }

  public BranchOrder(ResolvedModule module, Option.Values options) {
    this.module = module;
    this.options = options;
  }

  /** A branch only ever passes a neighbour that matches none of the same values. */
  public Order of(Expr.Case match) {
    List<Shape> shapes = match.branches().stream().map(branch -> shape(branch.pattern())).toList();
    List<Integer> sorted = new ArrayList<>();
    for (int index = 0; index < shapes.size(); index++) {
      int place = index;
      while (place > 0 && belongsBefore(shapes.get(index), shapes.get(sorted.get(place - 1)))) {
        place--;
      }
      sorted.add(place, index);
    }
    return new Order(sorted);
  }

  private boolean belongsBefore(Shape later, Shape earlier) {
    return compare(later, earlier).orElse(0) < 0 && areDisjoint(later, earlier);
  }

  /** Zero for a tie that later parts may break, and empty if the two have no order. */
  private Optional<Integer> compare(Shape first, Shape second) {
    if (first.kind == Kind.ANYTHING || second.kind == Kind.ANYTHING) {
      return first.kind == second.kind ? Optional.of(0) : Optional.empty();
    } else if (first.kind == Kind.UNSORTABLE || second.kind == Kind.UNSORTABLE) {
      if (options.flag(STOP) || !first.hasHeadOf(second)) {
        return options.flag(STOP) ? Optional.empty() : Optional.of(0);
      }
    } else if (first.kind == Kind.LIST
        && options.flag(BY_LENGTH)
        && length(first) != length(second)) {
      return Optional.of(Integer.compare(length(first), length(second)));
    } else if (!first.hasHeadOf(second)) {
      return Optional.of(
          first.rank != second.rank
              ? Long.compare(first.rank, second.rank)
              : first.name.compareTo(second.name));
    }
    Optional<Integer> result = Optional.of(0);
    for (int index = 0; index < first.parts.size() && result.equals(Optional.of(0)); index++) {
      result = compare(first.parts.get(index), second.parts.get(index));
    }
    return result;
  }

  /** A list with an open end is longer than any other. */
  private static int length(Shape list) {
    int length = 0;
    Shape rest = list;
    for (; rest.parts.size() == 2; rest = rest.parts.get(1)) {
      length++;
    }
    return rest.kind == Kind.LIST ? length : Integer.MAX_VALUE;
  }

  private static boolean areDisjoint(Shape first, Shape second) {
    return first.kind != Kind.ANYTHING
        && second.kind != Kind.ANYTHING
        && (!first.hasHeadOf(second)
            || IntStream.range(0, first.parts.size())
                .anyMatch(at -> areDisjoint(first.parts.get(at), second.parts.get(at))));
  }

  private Shape shape(Pattern written) {
    Pattern pattern = written.bare();
    List<Shape> parts = new ArrayList<>();
    pattern.children().forEach(child -> parts.add(shape(child)));
    if (pattern instanceof Pattern.As) {
      return parts.get(0);
    } else if (pattern instanceof Pattern.Tuple) {
      return new Shape(parts.isEmpty() ? Kind.UNSORTABLE : Kind.OTHER, "", 0, parts);
    } else if (pattern instanceof Pattern.Cons) {
      return new Shape(Kind.LIST, "", 1, parts);
    } else if (pattern instanceof Pattern.ListOf) {
      Shape list = new Shape(Kind.LIST, "", 0, List.of());
      for (int index = parts.size() - 1; index >= 0; index--) {
        list = new Shape(Kind.LIST, "", 1, List.of(parts.get(index), list));
      }
      return list;
    } else if (pattern instanceof Pattern.Constant constant) {
      return shape(constant.literal());
    }
    return pattern instanceof Pattern.Constructor constructor
        ? shape(constructor.name(), parts)
        : ANYTHING;
  }

  private Shape shape(Literal literal) {
    Kind kind = options.flag(NO_LITERALS) ? Kind.UNSORTABLE : Kind.OTHER;
    String value = literal.value();
    if (literal.kind() != Literal.Kind.INT) {
      return new Shape(kind, value, 0, List.of());
    }
    BigInteger number =
        value.startsWith("0x") ? new BigInteger(value.substring(2), 16) : new BigInteger(value);
    return new Shape(kind, "", number.longValue(), List.of());
  }

  private Shape shape(Name constructor, List<Shape> parts) {
    Symbol symbol = module.symbol(constructor).orElse(null);
    ModuleInterface.Type type = symbol == null ? null : module.typeOf(symbol).orElse(null);
    if (symbol == null
        || type == null
        || (!symbol.isOwn() && options.flag(NO_PACKAGES))
        || (options.has(TYPES)
            && !options.names(TYPES).contains(symbol.module() + "." + type.name()))) {
      return new Shape(Kind.UNSORTABLE, constructor.text(), 0, parts);
    }
    int declared =
        type.variants().stream().map(ModuleInterface.Variant::name).toList().indexOf(symbol.name());
    return new Shape(
        Kind.OTHER,
        symbol.name(),
        !symbol.isOwn() && options.flag(PACKAGES_BY_NAME) ? 0 : declared,
        parts);
  }
}
