package dev.elmfix.types;

import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The functions that look at all of a value, whatever its type. */
public enum Inspector {
  /** {@code ==}, {@code /=} and {@code List.member}. */
  EQUALITY,
  /** A package's function that, going by its name, compares: {@code Expect.equal}, say. */
  PACKAGE_EQUALITY,
  DEBUG_TO_STRING,
  DEBUG_LOG;

  private static final List<String> COMPARING_WORDS =
      List.of(
          "member",
          "equal",
          "unique",
          "elemind",
          "prefix",
          "suffix",
          "infixof",
          "subsequenceof",
          "permutationof",
          "different",
          "frequenc",
          "distinct",
          "dedup");

  private static final Set<String> COLLECTION_FUNCTIONS =
      Set.of(
          "remove",
          "insert",
          "get",
          "update",
          "toggle",
          "fromlist",
          "group",
          "union",
          "diff",
          "intersect",
          "merge");

  /** Whether a function is one of any kind. */
  public static boolean isAny(Symbol function) {
    return Arrays.stream(values()).anyMatch(inspector -> inspector.includes(function));
  }

  boolean includes(Symbol function) {
    return switch (this) {
      case EQUALITY ->
          function.isCore("Basics", "==")
              || function.isCore("Basics", "/=")
              || function.isCore("List", "member");
      case PACKAGE_EQUALITY ->
          function.kind() == Symbol.Kind.VALUE
              && !function.isOwn()
              && !function.isFromAuthor("elm")
              && hasComparingName(function);
      case DEBUG_TO_STRING -> function.isCore("Debug", "toString");
      case DEBUG_LOG -> function.isCore("Debug", "log");
    };
  }

  private static boolean hasComparingName(Symbol function) {
    String name = function.name().toLowerCase(Locale.ROOT);
    for (String word : COMPARING_WORDS) {
      if (name.contains(word)) {
        return true;
      }
    }
    String module = function.module();
    return COLLECTION_FUNCTIONS.contains(name)
        ? module.contains("List") || module.contains("Dict") || module.contains("Set")
        : name.equals("expect") && module.equals("Test.Html.Event");
  }

  /**
   * The uses of one of these functions that look inside a value. Comparing with {@code Nothing} or
   * a number does not, and that spares most definitions from being inferred.
   */
  List<Name> deepUses(ResolvedModule module, Symbol function) {
    boolean comparesItsArguments = this == EQUALITY || function.module().equals("Expect");
    List<Name> uses = new ArrayList<>();
    if (function.name().equals("==") || function.name().equals("/=")) {
      for (Expr.Binary equality : SyntaxIndex.of(module).equalities()) {
        if (equality.operator().text().equals(function.name())
            && !isPlain(module, equality.left())
            && !isPlain(module, equality.right())) {
          uses.add(equality.operator());
        }
      }
      for (Name prefix : SyntaxIndex.of(module).equalityFunctions()) {
        if (prefix.text().equals(function.name()) && !hasPlainArgument(module, prefix)) {
          uses.add(prefix);
        }
      }
      return uses;
    }
    for (Use use : module.usesOf(function)) {
      if (!comparesItsArguments || !hasPlainArgument(module, use.name())) {
        uses.add(use.name());
      }
    }
    return uses;
  }

  private static boolean hasPlainArgument(ResolvedModule module, Name function) {
    for (CallSites.Argument argument : CallSites.of(module).argumentsOf(function)) {
      if (isPlain(module, argument.value())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlain(ResolvedModule module, Expr operand) {
    Expr bare = operand.bare();
    List<Expr> parts;
    if (bare instanceof Expr.ListOf list) {
      parts = list.items();
    } else if (bare instanceof Expr.Tuple tuple) {
      parts = tuple.items();
    } else if (bare instanceof Expr.Call call
        && call.function() instanceof Expr.Constructor constructor
        && module.symbol(constructor).map(Symbol::home).orElse("").equals(Symbol.CORE)) {
      parts = call.arguments();
    } else {
      return bare instanceof Literal
          || bare instanceof Expr.Negate
          || bare instanceof Expr.Constructor;
    }
    for (Expr part : parts) {
      if (!isPlain(module, part)) {
        return false;
      }
    }
    return true;
  }
}
