package dev.elmfix.rules.style.fixes;

import dev.elmfix.edit.Names;
import dev.elmfix.edit.Replacement;
import dev.elmfix.edit.UnwritableException;
import dev.elmfix.lint.Fix;
import dev.elmfix.match.Term;
import dev.elmfix.semantic.ResolvedModule;
import java.util.Optional;

/** Fixes that write a term made of the default imports' names. */
public final class TermFix {
  private TermFix() {}

  /** Empty if the module hides a name that the replacement needs. */
  public static Optional<Fix> of(ResolvedModule module, Term site, Term replacement) {
    try {
      return Optional.of(
          Fix.of(Replacement.of(module, site, replacement, Names.Importer.DEFAULTS_ONLY)));
    } catch (UnwritableException e) {
      return Optional.empty();
    }
  }
}
