package dev.elmfix.lint;

import dev.elmfix.types.TypedModule;

/**
 * A rule that needs one module at a time, and its types. Its findings are reused while the module,
 * and every type that was asked for in it, stay the same.
 */
public non-sealed interface TypedRule extends Rule {
  void check(TypedModule module, Findings findings);
}
