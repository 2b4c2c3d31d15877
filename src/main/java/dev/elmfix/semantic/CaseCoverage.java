package dev.elmfix.semantic;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Pattern;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which branches of a {@code case} can match, and which value they leave out, if any. */
public final class CaseCoverage {
  /** The search is exponential at worst, so past this many steps the answer is unknown. */
  private static final int MAX_STEPS = 2_000_000;

  private static final Shape ANY = new Shape("", List.of(), Map.of());
  private static final String TUPLE = "()";
  private static final String CONS = "::";
  private static final Map<String, Integer> LIST_HEADS = new LinkedHashMap<>();

  static {
    LIST_HEADS.put("[]", 0);
    LIST_HEADS.put(CONS, 2);
  }

  private final ResolvedModule module;
  private final Set<Symbol> absent;
  private final IdentityHashMap<ModuleInterface.Type, Map<String, Integer>> variants =
      new IdentityHashMap<>();
  private final BitSet reachable = new BitSet();
  private @Nullable Shape missing;
  private boolean known = true;
  private int steps;

  /**
   * A pattern reduced to a head, such as a constructor or {@code ::}, and its arguments.
   *
   * @param siblings every head that its type has, with its arity; none if they are endless, as with
   *     numbers
   */
  private record Shape(String head, List<Shape> arguments, Map<String, Integer> siblings) {
    boolean isAny() {
      return head.isEmpty();
    }

    String print(boolean isArgument) {
      if (head.equals(TUPLE)) {
        return arguments.stream()
            .map(item -> item.print(false))
            .collect(Collectors.joining(", ", "( ", " )"))
            .replace("(  )", TUPLE);
      } else if (arguments.isEmpty()) {
        return isAny() ? "_" : head;
      }
      String text =
          head.equals(CONS)
              ? arguments.get(0).print(true) + " :: " + arguments.get(1).print(false)
              : arguments.stream().map(item -> " " + item.print(true)).reduce(head, String::concat);
      return isArgument ? "(" + text + ")" : text;
    }
  }

  /** What is left to match of one branch. */
  private record Row(int branch, List<Shape> columns) {}

  private CaseCoverage(ResolvedModule module, Set<Symbol> absent) {
    this.module = module;
    this.absent = absent;
  }

  /**
   * Examines a {@code case} as if some constructors did not exist. Empty if it matches on a type
   * whose variants are not known.
   */
  public static Optional<CaseCoverage> of(
      ResolvedModule module, Expr.Case match, Set<Symbol> absent) {
    return of(module, match.branches().stream().map(Expr.Branch::pattern).toList(), absent);
  }

  /** The same for any patterns that are tried in order. */
  public static Optional<CaseCoverage> of(
      ResolvedModule module, List<Pattern> patterns, Set<Symbol> absent) {
    CaseCoverage coverage = new CaseCoverage(module, absent);
    List<Row> rows = new ArrayList<>();
    for (Pattern pattern : patterns) {
      rows.add(new Row(rows.size(), List.of(coverage.shape(pattern))));
    }
    List<Shape> unmatched = coverage.known ? coverage.search(rows, 1) : null;
    coverage.missing = unmatched == null ? null : unmatched.get(0);
    return coverage.known ? Optional.of(coverage) : Optional.empty();
  }

  public boolean isReachable(int branch) {
    return reachable.get(branch);
  }

  /** A pattern for some values that no branch matches. */
  public Optional<String> missing() {
    return Optional.ofNullable(missing).map(shape -> shape.print(false));
  }

  private Shape shape(Pattern written) {
    Pattern pattern = written.bare();
    List<Shape> parts = new ArrayList<>();
    for (Pattern child : pattern.children()) {
      parts.add(shape(child));
    }
    if (pattern instanceof Pattern.As) {
      return parts.get(0);
    } else if (pattern instanceof Pattern.Tuple) {
      return new Shape(TUPLE, parts, Map.of(TUPLE, parts.size()));
    } else if (pattern instanceof Pattern.Cons) {
      return new Shape(CONS, parts, LIST_HEADS);
    } else if (pattern instanceof Pattern.ListOf) {
      Shape list = new Shape("[]", List.of(), LIST_HEADS);
      for (int index = parts.size() - 1; index >= 0; index--) {
        list = new Shape(CONS, List.of(parts.get(index), list), LIST_HEADS);
      }
      return list;
    } else if (pattern instanceof Pattern.Constant constant) {
      return new Shape(headOf(constant.literal()), List.of(), Map.of());
    } else if (pattern instanceof Pattern.Constructor constructor) {
      Optional<Symbol> symbol = module.symbol(constructor.name());
      Optional<ModuleInterface.Type> type =
          symbol.isPresent() ? module.typeOf(symbol.get()) : Optional.empty();
      known &= type.isPresent();
      return type.isEmpty()
          ? ANY
          : new Shape(
              constructor.name().text(),
              parts,
              variants.computeIfAbsent(type.get(), key -> presentVariants(symbol.get(), key)));
    }
    return ANY;
  }

  private static String headOf(Literal literal) {
    String value = literal.value();
    if (literal.kind() != Literal.Kind.INT) {
      return literal.kind() == Literal.Kind.CHAR ? "'" + value + "'" : '"' + value + '"';
    }
    return value.startsWith("0x") ? new BigInteger(value.substring(2), 16).toString() : value;
  }

  private Map<String, Integer> presentVariants(Symbol constructor, ModuleInterface.Type type) {
    Map<String, Integer> arities = new LinkedHashMap<>();
    for (ModuleInterface.Variant variant : type.variants()) {
      if (absent.isEmpty()
          || !absent.contains(constructor.sibling(Symbol.Kind.CONSTRUCTOR, variant.name()))) {
        arities.put(variant.name(), variant.arity());
      }
    }
    return arities;
  }

  /**
   * Splits the values by the head of the first column, until one branch takes all that is left.
   * Gives a shape for each column that no row matches, or null if there is none.
   */
  private @Nullable List<Shape> search(List<Row> rows, int width) {
    steps += rows.size();
    known &= steps < MAX_STEPS;
    if (rows.isEmpty() || !known) {
      return Collections.nCopies(width, ANY);
    }
    boolean takesAll = true;
    for (Shape column : rows.get(0).columns()) {
      takesAll &= column.isAny();
    }
    if (takesAll) {
      reachable.set(rows.get(0).branch());
      return null;
    }
    Map<String, List<Row>> byHead = new LinkedHashMap<>();
    List<Row> open = new ArrayList<>();
    Map<String, Integer> siblings = Map.of();
    for (Row row : rows) {
      Shape first = row.columns().get(0);
      if (first.isAny()) {
        open.add(row);
      } else {
        siblings = first.siblings();
        byHead.computeIfAbsent(first.head(), head -> new ArrayList<>()).add(row);
      }
    }
    if (!absent.isEmpty() && !siblings.isEmpty()) {
      byHead.keySet().retainAll(siblings.keySet());
    }
    List<Shape> unmatched = null;
    if (siblings.isEmpty() || byHead.size() < siblings.size()) {
      List<Shape> rest = search(unfold(open, 0), width - 1);
      unmatched = rest == null ? null : prepend(unlisted(siblings, byHead.keySet()), rest);
    }
    for (List<Row> group : byHead.values()) {
      Shape first = group.get(0).columns().get(0);
      int arity = first.arguments().size();
      group.addAll(open);
      group.sort((one, other) -> one.branch() - other.branch());
      List<Shape> parts = search(unfold(group, arity), width - 1 + arity);
      if (unmatched == null && parts != null && known) {
        unmatched =
            prepend(
                new Shape(first.head(), parts.subList(0, arity), siblings),
                parts.subList(arity, parts.size()));
      }
    }
    return unmatched;
  }

  private static Shape unlisted(Map<String, Integer> siblings, Set<String> listed) {
    for (Map.Entry<String, Integer> sibling : siblings.entrySet()) {
      if (!listed.contains(sibling.getKey())) {
        return new Shape(sibling.getKey(), Collections.nCopies(sibling.getValue(), ANY), siblings);
      }
    }
    return ANY;
  }

  private static List<Shape> prepend(Shape first, List<Shape> rest) {
    List<Shape> all = new ArrayList<>(List.of(first));
    all.addAll(rest);
    return all;
  }

  /** Replaces each row's first column by its arguments. */
  private List<Row> unfold(List<Row> rows, int arity) {
    List<Row> unfolded = new ArrayList<>(rows.size());
    for (Row row : rows) {
      Shape first = row.columns().get(0);
      List<Shape> columns =
          new ArrayList<>(first.isAny() ? Collections.nCopies(arity, ANY) : first.arguments());
      // In code that does not type-check, one head can come with different numbers of arguments.
      known &= columns.size() == arity;
      columns.addAll(row.columns().subList(1, row.columns().size()));
      unfolded.add(new Row(row.branch(), columns));
    }
    return unfolded;
  }
}
