package dev.elmfix.lint;

import dev.elmfix.semantic.Codebase;

/** A rule that looks across modules. */
public non-sealed interface ProjectRule extends Rule {
  void check(Codebase codebase, Findings findings);
}
