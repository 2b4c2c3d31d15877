package dev.elmfix.types;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.evaluation.TypeFacts;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Answers what the model of evaluation asks about the types of one codebase. */
public final class EvaluationFacts implements TypeFacts {
  /** Aliases can describe a type too large to walk. */
  private static final int MAX_STEPS = 10_000;

  private final Types types;

  public EvaluationFacts(Codebase codebase) {
    types = Types.of(codebase);
  }

  /** A variable is left out: code that is generic in a value cannot call it. */
  @Override
  public boolean mayHoldFunction(ResolvedModule module, Expr expr) {
    List<Type> parts = new ArrayList<>(List.of(types.module(module).typeOf(expr)));
    for (int index = 0; index < parts.size(); index++) {
      Type part = parts.get(index).expanded();
      if (part instanceof Type.Arrow || part.isUnknown() || index > MAX_STEPS) {
        return true;
      }
      parts.addAll(part.children());
    }
    return false;
  }

  @Override
  public boolean mayCompareFloats(ResolvedModule module, Expr comparison) {
    TypedModule typed = types.module(module);
    Type operand =
        comparison instanceof Expr.Binary binary
            ? typed.typeOf(binary.left())
            : typed.typeOf(comparison).steps().get(0);
    return Floats.mayBeIn(operand, typed);
  }

  @Override
  public boolean mayGiveTest(ResolvedModule module, Declaration.Value function) {
    List<Type> steps = types.module(module).typeOf(function).steps();
    Type result = steps.get(steps.size() - 1);
    return result.expanded() instanceof Type.Named named
        ? named.symbol().home().equals("elm-explorations/test")
            && named.symbol().name().equals("Test")
        : result.isUnknown() && module.module().isTest();
  }
}
