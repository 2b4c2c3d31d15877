package dev.elmfix.rules.equality.operands;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Name;
import java.util.Optional;

/** The definition that a variable names, in a {@code let} or in any of the projects' modules. */
record Definition(ResolvedModule module, Declaration.Value value) {
  static Optional<Definition> of(Codebase codebase, ResolvedModule module, Name name) {
    Local local = module.local(name).orElse(null);
    if (local != null) {
      Declaration owner = module.syntax().declarationAt(name.span().start()).orElseThrow();
      return SyntaxIndex.of(module).functionsIn(owner).stream()
          .filter(value -> value.name().equals(local.name()))
          .findFirst()
          .map(value -> new Definition(module, value));
    }
    ResolvedModule home =
        module.symbol(name).flatMap(symbol -> codebase.module(symbol.home())).orElse(null);
    return home != null
            && home.declaration(name.text()).orElse(null) instanceof Declaration.Value value
        ? Optional.of(new Definition(home, value))
        : Optional.empty();
  }
}
