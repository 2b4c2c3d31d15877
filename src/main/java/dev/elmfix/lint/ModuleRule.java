package dev.elmfix.lint;

import dev.elmfix.semantic.ResolvedModule;

/**
 * A rule that needs one module at a time. Its findings are reused while the module stays the same.
 */
public non-sealed interface ModuleRule extends Rule {
  void check(ResolvedModule module, Findings findings);
}
