package dev.elmfix.semantic;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which branches of a {@code case} can match, and whether they leave a value out. */
public final class CaseCoverage {
  /** The search is exponential at worst, so past this many steps the answer is unknown. */
  private static final int MAX_STEPS = 2_000_000;

  private static final Shape ANY = new Shape("", List.of(), List.of());
  private static final List<String> LIST_HEADS = List.of("[]", "::");

  private final ResolvedModule module;
  private final Set<Symbol> absent;
  private final BitSet reachable = new BitSet();
  private boolean exhaustive = true;
  private boolean known = true;
  private int steps;

  /**
   * A pattern reduced to a head, such as a constructor or {@code ::}, and its arguments.
   *
   * @param siblings every head that its type has; none if they are endless, as with numbers
   */
  private record Shape(String head, List<Shape> arguments, List<String> siblings) {
    boolean isAny() {
      return head.isEmpty();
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
    CaseCoverage coverage = new CaseCoverage(module, absent);
    IdentityHashMap<ModuleInterface.Type, List<String>> siblings = new IdentityHashMap<>();
    List<Row> rows = new ArrayList<>();
    for (int index = 0; index < match.branches().size(); index++) {
      rows.add(
          new Row(index, List.of(coverage.shape(match.branches().get(index).pattern(), siblings))));
    }
    if (coverage.known) {
      coverage.search(rows);
    }
    return coverage.known ? Optional.of(coverage) : Optional.empty();
  }

  public boolean isReachable(int branch) {
    return reachable.get(branch);
  }

  /** Whether no value is left out, and each of this many branches can match. */
  public boolean isSound(int branches) {
    return exhaustive && reachable.cardinality() == branches;
  }

  private Shape shape(
      Pattern written, IdentityHashMap<ModuleInterface.Type, List<String>> siblings) {
    Pattern pattern = written.bare();
    List<Shape> parts = new ArrayList<>();
    for (Pattern child : pattern.children()) {
      parts.add(shape(child, siblings));
    }
    if (pattern instanceof Pattern.As) {
      return parts.get(0);
    } else if (pattern instanceof Pattern.Tuple) {
      return new Shape("()", parts, List.of("()"));
    } else if (pattern instanceof Pattern.Cons) {
      return new Shape("::", parts, LIST_HEADS);
    } else if (pattern instanceof Pattern.ListOf) {
      Shape list = new Shape("[]", List.of(), LIST_HEADS);
      for (int index = parts.size() - 1; index >= 0; index--) {
        list = new Shape("::", List.of(parts.get(index), list), LIST_HEADS);
      }
      return list;
    } else if (pattern instanceof Pattern.Constant constant) {
      return new Shape("=" + constant.literal().value(), List.of(), List.of());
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
              siblings.computeIfAbsent(type.get(), key -> presentVariants(symbol.get(), key)));
    }
    return ANY;
  }

  private List<String> presentVariants(Symbol constructor, ModuleInterface.Type type) {
    List<String> names = new ArrayList<>();
    for (ModuleInterface.Variant variant : type.variants()) {
      if (absent.isEmpty()
          || !absent.contains(constructor.sibling(Symbol.Kind.CONSTRUCTOR, variant.name()))) {
        names.add(variant.name());
      }
    }
    return names;
  }

  /** Splits the values by the head of the first column, until one branch takes all that is left. */
  private void search(List<Row> rows) {
    steps += rows.size();
    known &= steps < MAX_STEPS;
    if (rows.isEmpty() || !known) {
      exhaustive = false;
      return;
    }
    boolean takesAll = true;
    for (Shape column : rows.get(0).columns()) {
      takesAll &= column.isAny();
    }
    if (takesAll) {
      reachable.set(rows.get(0).branch());
      return;
    }
    Map<String, List<Row>> byHead = new LinkedHashMap<>();
    List<Row> open = new ArrayList<>();
    List<String> siblings = List.of();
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
      byHead.keySet().retainAll(new HashSet<>(siblings));
    }
    for (List<Row> group : byHead.values()) {
      int arity = group.get(0).columns().get(0).arguments().size();
      group.addAll(open);
      group.sort((first, second) -> first.branch() - second.branch());
      search(unfold(group, arity));
    }
    if (siblings.isEmpty() || byHead.size() < siblings.size()) {
      search(unfold(open, 0));
    }
  }

  /** Replaces each row's first column by its arguments. */
  private List<Row> unfold(List<Row> rows, int arity) {
    List<Row> unfolded = new ArrayList<>(rows.size());
    for (Row row : rows) {
      Shape first = row.columns().get(0);
      List<Shape> columns =
          new ArrayList<>(first.isAny() ? Collections.nCopies(arity, ANY) : first.arguments());
      known &= columns.size() == arity;
      columns.addAll(row.columns().subList(1, row.columns().size()));
      // Rows of code that does not type-check can differ in length.
      known &= unfolded.isEmpty() || unfolded.get(0).columns().size() == columns.size();
      unfolded.add(new Row(row.branch(), columns));
    }
    return unfolded;
  }
}
