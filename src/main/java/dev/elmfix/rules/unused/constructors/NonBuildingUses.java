package dev.elmfix.rules.unused.constructors;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Pattern;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The uses of a constructor that do not count as building it: in a branch that has already matched
 * it, and as one side of a comparison.
 */
public final class NonBuildingUses {
  private static final Function<ResolvedModule, NonBuildingUses> KEY = NonBuildingUses::new;

  private final ResolvedModule module;
  private final BitSet rebuilt = new BitSet();
  private final Map<Integer, Expr.Binary> comparisons = new HashMap<>();
  private final Map<Symbol, Integer> matched = new HashMap<>();
  private final Consumer<Expr> visitor = this::visit;

  private NonBuildingUses(ResolvedModule module) {
    this.module = module;
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        visit(value.body());
      }
    }
  }

  public static NonBuildingUses of(ResolvedModule module) {
    return module.cached(KEY);
  }

  public boolean contains(Name mention) {
    return rebuilt.get(mention.index()) || comparisons.containsKey(mention.index());
  }

  /** The {@code ==} or {@code /=} that a mention is one whole side of. */
  Optional<Expr.Binary> comparison(Name mention) {
    return Optional.ofNullable(comparisons.get(mention.index()));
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
        Optional<Name> left = constructorOf(binary.left());
        Optional<Name> right = constructorOf(binary.right());
        if (left.isPresent() != right.isPresent()) {
          comparisons.put((left.isPresent() ? left : right).get().index(), binary);
        }
      }
      expr.forEachChild(visitor);
    }
  }

  private static Optional<Name> constructorOf(Expr operand) {
    Expr head = operand.bare() instanceof Expr.Call call ? call.function() : operand.bare();
    return head instanceof Expr.Constructor constructor
        ? Optional.of(constructor.name())
        : Optional.empty();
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
