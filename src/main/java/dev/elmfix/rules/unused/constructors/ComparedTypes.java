package dev.elmfix.rules.unused.constructors;

import dev.elmfix.rules.unused.definitions.TopLevel;
import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/**
 * The projects' types whose values may reach {@code ==}. There is no type inference, so it errs
 * towards "may": see {@link TypeGuess}.
 */
public final class ComparedTypes {
  private static final Function<ResolvedModule, Comparisons> COMPARISONS =
      ComparedTypes::comparisons;

  /** Parts of the names of package functions that compare their arguments. */
  private static final List<String> COMPARING =
      List.of("member", "equal", "unique", "elemind", "prefixof", "suffixof", "distinct", "dedup");

  private final Codebase codebase;
  private final Set<Symbol> types = new HashSet<>();
  private final Set<Symbol> functions = new HashSet<>();
  private final Deque<Symbol> pendingFunctions = new ArrayDeque<>();
  private final TypeGuess guess;
  private boolean isComputed;

  /** The operators of a module that can tell two values of one constructor apart. */
  private record Comparisons(List<Expr.Binary> operators, List<Symbol> functions) {}

  public ComparedTypes(Codebase codebase) {
    this.codebase = codebase;
    guess = new TypeGuess(codebase);
  }

  public boolean contains(Symbol type) {
    if (!isComputed) {
      isComputed = true;
      compute();
    }
    return types.contains(type);
  }

  private void compute() {
    for (ResolvedModule module : codebase.modules()) {
      Comparisons comparisons = module.cached(COMPARISONS);
      for (Expr.Binary comparison : comparisons.operators()) {
        Declaration owner = module.syntax().declarationAt(comparison.span().start()).orElseThrow();
        addSides(module, owner, List.of(comparison.left(), comparison.right()));
      }
      for (Name function : SyntaxIndex.of(module).equalityFunctions()) {
        addCall(module, function, true);
      }
      for (Symbol function : comparisons.functions()) {
        addCalls(module, function);
      }
    }
    while (!pendingFunctions.isEmpty()) {
      Symbol function = pendingFunctions.remove();
      for (ResolvedModule user : codebase.usersOf(function)) {
        addCalls(user, function);
      }
    }
  }

  private void addCalls(ResolvedModule module, Symbol function) {
    for (Use use : module.usesOf(function)) {
      addCall(
          module, use.name(), function.isFromAuthor("elm") || function.module().equals("Expect"));
    }
  }

  /** A call that compares its arguments with each other reads nothing if one of them is plain. */
  private void addCall(ResolvedModule module, Name function, boolean comparesAllArguments) {
    Declaration owner = module.syntax().declarationAt(function.span().start()).orElseThrow();
    List<CallSites.Argument> arguments = CallSites.of(module).argumentsOf(function);
    List<Expr> values = arguments.stream().map(CallSites.Argument::value).toList();
    if (!comparesAllArguments) {
      values.forEach(value -> add(module, owner, guess.of(module, owner, value)));
    } else if (values.isEmpty()) {
      add(module, owner, guess.ofAnythingIn(module, owner));
    } else if (values.stream().noneMatch(ComparedTypes::isPlain)) {
      addSides(module, owner, values);
    }
  }

  /** All sides have the same type, so one side whose type is known exactly is enough. */
  private void addSides(ResolvedModule module, Declaration owner, List<Expr> sides) {
    List<TypeGuess.Result> guesses = new ArrayList<>();
    for (Expr side : sides) {
      TypeGuess.Result result = guess.of(module, owner, side);
      if (result.isExact()) {
        add(module, owner, result);
        return;
      }
      guesses.add(result);
    }
    guesses.forEach(result -> add(module, owner, result));
  }

  private void add(ResolvedModule module, Declaration owner, TypeGuess.Result result) {
    result.types().forEach(this::addWithParts);
    // A generic function compares whatever its callers pass, so look at those too.
    if (result.isGeneric() && functions.add(Symbol.of(module.module(), owner))) {
      pendingFunctions.add(Symbol.of(module.module(), owner));
    }
  }

  private void addWithParts(Symbol type) {
    ResolvedModule home = codebase.module(type.home()).orElse(null);
    if (home != null && types.add(type)) {
      for (TypeExpr part :
          home.declaration(type.name()).map(own -> TopLevel.typesIn(home, own)).orElse(List.of())) {
        TypeGuess.ofType(home, part).types().forEach(this::addWithParts);
      }
    }
  }

  private static Comparisons comparisons(ResolvedModule module) {
    List<Expr.Binary> operators = new ArrayList<>();
    for (Expr.Binary comparison : SyntaxIndex.of(module).equalities()) {
      if (!isPlain(comparison.left()) && !isPlain(comparison.right())) {
        operators.add(comparison);
      }
    }
    List<Symbol> functions = new ArrayList<>();
    for (Symbol symbol : module.uses().keySet()) {
      if (symbol.kind() == Symbol.Kind.VALUE && !symbol.isOwn() && compares(symbol)) {
        functions.add(symbol);
      }
    }
    return new Comparisons(operators, functions);
  }

  private static boolean compares(Symbol function) {
    if (function.isFromAuthor("elm")) {
      return function.isCore("List", "member");
    }
    String name = function.name().toLowerCase(Locale.ROOT);
    boolean isCollection = function.module().matches(".*(List|Dict|Set).*");
    return COMPARING.stream().anyMatch(name::contains)
        || function.qualifiedName().equals("Test.Html.Event.expect")
        || (isCollection
            && name.matches(
                "remove|insert|get|update|fromlist|group|union|diff|intersect|alldifferent"));
  }

  /** A value without arguments inside: comparing with it reads none. */
  private static boolean isPlain(Expr operand) {
    Expr bare = operand.bare();
    return bare instanceof Literal
        || bare instanceof Expr.Negate
        || bare instanceof Expr.Constructor
        || (bare instanceof Expr.ListOf list
            && list.items().stream().allMatch(ComparedTypes::isPlain));
  }
}
