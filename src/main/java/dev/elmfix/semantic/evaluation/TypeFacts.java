package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;

/** What the model asks of types, which lie above it. Where a type is unknown, it says yes. */
public interface TypeFacts {
  /** Whether a value may be a function, or have one inside. */
  boolean mayHoldFunction(ResolvedModule module, Expr expr);

  /** Whether an operator, alone or between its operands, may be given Floats. */
  boolean mayCompareFloats(ResolvedModule module, Expr comparison);

  /** Whether a function's result may be a test that elm-test would run. */
  boolean mayGiveTest(ResolvedModule module, Declaration.Value function);
}
