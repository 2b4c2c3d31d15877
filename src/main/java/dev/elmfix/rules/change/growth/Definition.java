package dev.elmfix.rules.change.growth;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Place;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A top-level declaration with its module. */
public record Definition(ResolvedModule module, Declaration declaration) {
  public static Optional<Definition> in(ResolvedModule module, String name) {
    return module.declaration(name).map(declaration -> new Definition(module, declaration));
  }

  public Symbol symbol() {
    return Symbol.of(module.module(), declaration);
  }

  public String name() {
    return declaration.name().text();
  }

  /** Whether its module is neither generated nor unused. */
  public boolean isMaintained(Codebase codebase) {
    return !module.module().isReadOnly() && codebase.workspace().graph().isReached(module.module());
  }

  public Finding.Related at(Span span) {
    return new Finding.Related(symbol().qualifiedName(), Place.in(module.module(), span));
  }

  /** The declarations that mention any of some definitions. */
  public static Collection<Definition> mentioning(Collection<Symbol> symbols, Codebase codebase) {
    Map<Symbol, Definition> found = new LinkedHashMap<>();
    for (Symbol symbol : symbols) {
      for (ResolvedModule user : codebase.usersOf(symbol)) {
        for (Use use : user.usesOf(symbol)) {
          found.putIfAbsent(
              Symbol.of(user.module(), use.owner()), new Definition(user, use.owner()));
        }
      }
    }
    return found.values();
  }

  /** Whether it makes a value with a constructor, as opposed to matching or comparing with it. */
  public boolean builds(Symbol constructor) {
    return SyntaxTree.startingIn(module.usesOf(constructor), declaration.span()).stream()
        .filter(use -> !use.inPattern())
        .anyMatch(use -> Parents.around(module, use.name()).noneMatch(Definition::isComparison));
  }

  private static boolean isComparison(Expr expr) {
    if (expr instanceof Expr.Call call && call.function() instanceof Expr.OperatorFunction prefix) {
      return prefix.name().isEquality();
    }
    return expr instanceof Expr.Binary binary && binary.operator().isEquality();
  }

  /** Visits the expressions of a value or function. */
  public void walk(Consumer<Expr> visitor) {
    if (declaration instanceof Declaration.Value value) {
      value.body().walk(visitor);
    }
  }
}
