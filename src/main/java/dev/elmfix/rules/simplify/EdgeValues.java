package dev.elmfix.rules.simplify;

import dev.elmfix.match.Term;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SyntaxTree;
import dev.elmfix.types.Floats;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypedModule;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks the types whether a simplification can meet the Floats that it does not hold for. */
final class EdgeValues {
  private static final Symbol TO_FLOAT =
      new Symbol(Symbol.Kind.VALUE, Symbol.CORE, "Basics", "toFloat");

  /** These compare values, though their types do not say so. */
  private static final Set<String> EQUALITY = Set.of("==", "/=", "List.member");

  private EdgeValues() {}

  /** Whether all that some uses of standard functions compare or calculate is free of Floats. */
  static boolean areAbsent(List<Term> functions, TypedModule module) {
    boolean isKnown = false;
    for (Term function : functions) {
      Name use = nameOf(function);
      Map<String, Type> types = use == null ? Map.of() : module.instantiationOf(use);
      for (Map.Entry<String, Type> variable : types.entrySet()) {
        boolean isNumber = variable.getKey().startsWith("number");
        if (isNumber
            || variable.getKey().startsWith("comparable")
            || EQUALITY.contains(function.text)) {
          if (Floats.mayBeIn(variable.getValue(), module)
              || (isNumber && mayBecomeFloat(function, module.resolved()))) {
            return false;
          }
          isKnown = true;
        }
      }
    }
    return isKnown;
  }

  /** An Int can be -0 too, which shows once it is made a Float. */
  private static boolean mayBecomeFloat(Term function, ResolvedModule module) {
    Declaration owner = module.syntax().declarationAt(function.span().start()).orElseThrow();
    return !SyntaxTree.startingIn(module.usesOf(TO_FLOAT), owner.span()).isEmpty();
  }

  private static @Nullable Name nameOf(Term function) {
    Node node = function.source instanceof Expr written ? written.bare() : function.source;
    if (node instanceof Expr.Variable variable) {
      return variable.name();
    } else if (node instanceof Expr.OperatorFunction operator) {
      return operator.name();
    }
    return node instanceof Name name ? name : null;
  }
}
