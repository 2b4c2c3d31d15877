package dev.elmfix.rules.unused.constructors;

import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The uses of a constructor that do not count as building it: in a branch that has already matched
 * it, and in a value that is written only to be compared with.
 */
public final class NonBuildingUses {
  private static final Function<ResolvedModule, NonBuildingUses> KEY = NonBuildingUses::new;

  private final ResolvedModule module;
  private final Set<Identifier> visited = new HashSet<>();
  private final BitSet rebuilt = new BitSet();
  private final Map<Integer, Comparison> comparisons = new HashMap<>();
  private final Map<Symbol, Integer> matched = new HashMap<>();
  private final Consumer<Expr> visitor = this::visit;

  /**
   * An {@code ==} or {@code /=}, infix or prefix.
   *
   * @param isPartial whether it has only one side so far, and so is a function
   */
  record Comparison(Expr whole, Name operator, boolean isPartial) {}

  private NonBuildingUses(ResolvedModule module) {
    this.module = module;
  }

  public static NonBuildingUses of(ResolvedModule module) {
    return module.cached(KEY);
  }

  public synchronized boolean contains(Name mention) {
    visitOwnerOf(mention);
    return rebuilt.get(mention.index()) || comparisons.containsKey(mention.index());
  }

  /** The comparison that finds its sides unequal unless the other holds this constructor too. */
  synchronized Optional<Comparison> comparison(Name mention) {
    visitOwnerOf(mention);
    return Optional.ofNullable(comparisons.get(mention.index()));
  }

  /** The first use of a constructor usually builds it, so most definitions are never visited. */
  private void visitOwnerOf(Name mention) {
    if (module.syntax().declarationAt(mention.span().start()).orElse(null)
            instanceof Declaration.Value owner
        && visited.add(owner.name())) {
      visit(owner.body());
    }
  }

  private void visit(Expr expr) {
    if (expr instanceof Expr.Constructor constructor) {
      Optional<Symbol> symbol =
          matched.isEmpty() ? Optional.empty() : module.symbol(constructor.name());
      if (symbol.isPresent() && matched.containsKey(symbol.get())) {
        rebuilt.set(constructor.name().index());
      }
    } else if (expr instanceof Expr.Case match) {
      visit(match.subject());
      for (Expr.Branch branch : match.branches()) {
        count(branch.pattern(), 1);
        visit(branch.body());
        count(branch.pattern(), -1);
      }
    } else {
      if (expr instanceof Expr.Binary binary && binary.operator().isEquality()) {
        addComparison(
            new Comparison(binary, binary.operator(), false),
            List.of(binary.left(), binary.right()));
      } else if (expr instanceof Expr.OperatorFunction prefix && prefix.name().isEquality()) {
        addPrefixComparison(prefix);
      }
      expr.forEachChild(visitor);
    }
  }

  private void addPrefixComparison(Expr.OperatorFunction prefix) {
    List<Expr> sides =
        CallSites.of(module).argumentsOf(prefix.name()).stream()
            .map(CallSites.Argument::value)
            .toList();
    Parents.around(module, prefix)
        .filter(outer -> sides.stream().allMatch(side -> outer.span().contains(side.span())))
        .findFirst()
        .ifPresent(
            whole -> addComparison(new Comparison(whole, prefix.name(), sides.size() == 1), sides));
  }

  private void addComparison(Comparison comparison, List<Expr> sides) {
    List<Name> first = new ArrayList<>();
    List<Name> second = new ArrayList<>();
    for (int index = 0; index < sides.size(); index++) {
      addConstructors(sides.get(index), index == 0 ? first : second);
    }
    addUnmatched(first, second, comparison);
    addUnmatched(second, first, comparison);
  }

  /** A constructor on both sides may equal itself. */
  private void addUnmatched(List<Name> side, List<Name> otherSide, Comparison comparison) {
    Set<String> opposite = new HashSet<>();
    otherSide.forEach(name -> opposite.add(name.text()));
    for (Name name : side) {
      if (!opposite.contains(name.text())) {
        comparisons.put(name.index(), comparison);
      }
    }
  }

  /** Adds those that are certainly part of a value: no function or branch stands in between. */
  private static void addConstructors(Expr value, List<Name> names) {
    Expr bare = value.bare();
    if (bare instanceof Expr.Constructor constructor) {
      names.add(constructor.name());
    } else if (bare instanceof Expr.Tuple
        || bare instanceof Expr.ListOf
        || bare instanceof Expr.RecordOf
        || bare instanceof Expr.Update
        || (bare instanceof Expr.Call call && call.function().bare() instanceof Expr.Constructor)) {
      bare.forEachChild(part -> addConstructors(part, names));
    }
  }

  private void count(Pattern pattern, int step) {
    if (pattern instanceof Pattern.Constructor constructor) {
      Symbol symbol = module.symbol(constructor.name()).orElse(null);
      if (symbol != null && matched.merge(symbol, step, Integer::sum) == 0) {
        matched.remove(symbol);
      }
    }
    for (Pattern child : pattern.children()) {
      count(child, step);
    }
  }
}
