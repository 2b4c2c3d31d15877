package dev.elmfix.semantic;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The functions, lambdas, {@code let}s and {@code case}s of a module, found in one shared walk. */
public final class SyntaxIndex {
  private static final Function<ResolvedModule, SyntaxIndex> KEY = SyntaxIndex::new;

  private final List<Declaration.Value> functions = new ArrayList<>();
  private final List<Expr.Lambda> lambdas = new ArrayList<>();
  private final List<Expr.Let> lets = new ArrayList<>();
  private final List<Expr.Case> cases = new ArrayList<>();
  private final List<LetDefinition.Destructuring> destructurings = new ArrayList<>();
  private final List<Expr.Binary> equalities = new ArrayList<>();
  private final List<Name> equalityFunctions = new ArrayList<>();

  private SyntaxIndex(ResolvedModule module) {
    Consumer<Expr> visitor = this::visit;
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        functions.add(value);
        value.body().walk(visitor);
      }
    }
  }

  public static SyntaxIndex of(ResolvedModule module) {
    return module.cached(KEY);
  }

  private void visit(Expr expr) {
    if (expr instanceof Expr.Lambda lambda) {
      lambdas.add(lambda);
    } else if (expr instanceof Expr.Case match) {
      cases.add(match);
    } else if (expr instanceof Expr.Binary binary && binary.operator().isEquality()) {
      equalities.add(binary);
    } else if (expr instanceof Expr.OperatorFunction operator && operator.name().isEquality()) {
      equalityFunctions.add(operator.name());
    } else if (expr instanceof Expr.Let let) {
      lets.add(let);
      for (LetDefinition definition : let.definitions()) {
        if (definition instanceof Declaration.Value value) {
          functions.add(value);
        } else if (definition instanceof LetDefinition.Destructuring parts) {
          destructurings.add(parts);
        }
      }
    }
  }

  /** Every named value or function, at the top level or in a {@code let}. */
  public List<Declaration.Value> functions() {
    return functions;
  }

  /** A top-level definition and those in its {@code let}s. */
  public List<Declaration.Value> functionsIn(Declaration owner) {
    // They are listed in the order of their owners, which is all that the search needs.
    return SyntaxTree.startingIn(functions, owner.span());
  }

  public List<Expr.Lambda> lambdas() {
    return lambdas;
  }

  public List<Expr.Let> lets() {
    return lets;
  }

  public List<Expr.Case> cases() {
    return cases;
  }

  public List<LetDefinition.Destructuring> destructurings() {
    return destructurings;
  }

  /** Every {@code a == b} and {@code a /= b}. */
  public List<Expr.Binary> equalities() {
    return equalities;
  }

  /** Every {@code (==)} and {@code (/=)}. */
  public List<Name> equalityFunctions() {
    return equalityFunctions;
  }

  /** Every pattern that is not part of another. */
  public List<Pattern> patterns() {
    List<Pattern> patterns = new ArrayList<>();
    functions.forEach(function -> patterns.addAll(function.parameters()));
    lambdas.forEach(lambda -> patterns.addAll(lambda.parameters()));
    cases.forEach(match -> match.branches().forEach(branch -> patterns.add(branch.pattern())));
    destructurings.forEach(parts -> patterns.add(parts.pattern()));
    return patterns;
  }
}
