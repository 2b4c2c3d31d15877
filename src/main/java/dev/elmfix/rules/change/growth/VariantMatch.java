package dev.elmfix.rules.change.growth;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How one {@code case} treats the variants of one type, at each position of its patterns. */
public final class VariantMatch {
  public final Expr.Case expression;

  /** The variants that it names anywhere. */
  public final Set<String> named = new HashSet<>();

  private final ResolvedModule module;
  private final Set<Symbol> variants;
  private final Position root = new Position(Optional.empty(), 0);
  private final List<Position> positionsOfType = new ArrayList<>();

  /** The whole value, an item of a tuple or list, or an argument of a constructor. */
  private static final class Position {
    final Optional<Position> parent;

    /** How many patterns on the way here can fail. */
    final int conditions;

    final Map<String, Position> children = new HashMap<>();
    final Set<String> named = new HashSet<>();
    final List<CatchAll> catchAlls = new ArrayList<>();

    Position(Optional<Position> parent, int conditions) {
      this.parent = parent;
      this.conditions = conditions;
    }
  }

  /**
   * A pattern that takes any value at its position.
   *
   * @param isTotal whether the rest of the branch's pattern takes anything too
   * @param isNamed whether the branch uses the value by a name, and so does not lose it
   */
  private record CatchAll(Expr.Branch branch, boolean isTotal, boolean isNamed) {}

  private VariantMatch(ResolvedModule module, Expr.Case expression, Set<Symbol> variants) {
    this.module = module;
    this.expression = expression;
    this.variants = variants;
    for (Expr.Branch branch : expression.branches()) {
      List<Pattern> conditions = new ArrayList<>();
      branch.pattern().walk(conditions::add);
      conditions.removeIf(part -> !canFail(part));
      add(branch.pattern(), root, branch, conditions.size(), false);
    }
  }

  /** The {@code case} expressions of a declaration that name any of a type's variants. */
  public static List<VariantMatch> in(Definition declared, Set<Symbol> variants) {
    List<VariantMatch> matches = new ArrayList<>();
    declared.walk(
        expr -> {
          if (expr instanceof Expr.Case expression) {
            matches.add(new VariantMatch(declared.module(), expression, variants));
          }
        });
    matches.removeIf(match -> match.named.isEmpty());
    return matches;
  }

  private void add(
      Pattern written, Position at, Expr.Branch branch, int conditions, boolean isNamed) {
    Pattern pattern = written.bare();
    if (pattern instanceof Pattern.As as) {
      add(as.inner(), at, branch, conditions, isNamed || module.localBoundBy(as.name()).isUsed());
    } else if (pattern instanceof Pattern.Wildcard || pattern instanceof Pattern.Variable) {
      boolean isUsed =
          pattern instanceof Pattern.Variable variable
              && module.localBoundBy(variable.name()).isUsed();
      at.catchAlls.add(new CatchAll(branch, conditions == at.conditions, isNamed || isUsed));
    } else {
      String kind = pattern instanceof Pattern.Constructor variant ? variant.name().text() : "";
      if (pattern instanceof Pattern.Constructor variant
          && module.symbol(variant.name()).filter(variants::contains).isPresent()) {
        if (at.named.isEmpty()) {
          positionsOfType.add(at);
        }
        at.named.add(kind);
        named.add(kind);
      }
      int inside = at.conditions + (canFail(pattern) ? 1 : 0);
      List<Pattern> parts = pattern.children();
      for (int index = 0; index < parts.size(); index++) {
        boolean isRest = pattern instanceof Pattern.Cons && index > 0;
        Position child =
            at.children.computeIfAbsent(
                isRest ? "::" : kind + " " + index, key -> new Position(Optional.of(at), inside));
        add(parts.get(index), child, branch, conditions, isNamed);
      }
    }
  }

  private static boolean canFail(Pattern pattern) {
    return pattern instanceof Pattern.Constructor
        || pattern instanceof Pattern.Constant
        || pattern instanceof Pattern.ListOf
        || pattern instanceof Pattern.Cons;
  }

  /** The wildcard branch that takes an unnamed variant, where enough others are named. */
  public Optional<Expr.Branch> wildcard(int leastNamed) {
    for (Position position : positionsOfType) {
      Optional<CatchAll> taker =
          position.named.size() >= leastNamed ? taker(position) : Optional.empty();
      if (taker.isPresent() && !taker.get().isNamed()) {
        return Optional.of(taker.get().branch());
      }
    }
    return Optional.empty();
  }

  /** The first branch that takes whatever is left at a position, or the last that takes some. */
  private static Optional<CatchAll> taker(Position position) {
    List<CatchAll> all = new ArrayList<>();
    for (Optional<Position> at = Optional.of(position); at.isPresent(); at = at.get().parent) {
      all.addAll(at.get().catchAlls);
    }
    all.sort(Comparator.comparingInt(catchAll -> catchAll.branch().span().start()));
    return all.stream().reduce((first, second) -> first.isTotal() ? first : second);
  }

  /** What it examines as written: its subject, or the items of a tuple. */
  public Set<String> subjects() {
    Expr subject = expression.subject().bare();
    Set<String> subjects = new HashSet<>();
    for (Expr part : subject instanceof Expr.Tuple tuple ? tuple.items() : List.of(subject)) {
      subjects.add(module.text().slice(part.bare()));
    }
    return subjects;
  }
}
