package dev.elmfix.rules.structure;

import dev.elmfix.edit.Edits;
import dev.elmfix.edit.Names;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Import;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reports a qualifier on a name that its import exposes. */
final class ModuleOnExposedNames implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoModuleOnExposedNames",
        "Finds values and types that are written with their module, though the import exposes them.",
        "Two spellings look like two things. A qualifier that is needed, because the plain name means something else, is left alone.",
        "Removes the qualifier.",
        """
        import Html exposing (text)

        view = Html.text "Hello\"""",
        """
        import Html exposing (text)

        view = text "Hello\"""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public Set<String> yieldsTo() {
    return Set.of("NoRedundantlyQualifiedType");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Import line : module.syntax().imports()) {
      for (Exposing.Item item : line.exposing().map(Exposing::items).orElse(List.of())) {
        String name = item.name().text();
        module
            .lookUp(item.isType() ? Symbol.Kind.TYPE : Symbol.Kind.VALUE, "", name)
            .filter(symbol -> symbol.module().equals(line.module().text()))
            .ifPresent(symbol -> report(module, symbol, findings));
      }
    }
  }

  private static void report(ResolvedModule module, Symbol symbol, Findings findings) {
    for (Use use : module.usesOf(symbol)) {
      if (use.name().isQualified()
          && module.symbol(use.name()).isPresent()
          && !isHidden(module, symbol, use)) {
        findings
            .add(
                module,
                use,
                "`" + use.name().written() + "` is also imported as `" + symbol.name() + "`")
            .details(
                "One thing with two spellings reads as two.",
                "Write `" + symbol.name() + "`, or take it out of the import's list.")
            .fix(Fix.of(Edits.replace(module, use, symbol.name())));
      }
    }
  }

  private static boolean isHidden(ResolvedModule module, Symbol symbol, Use use) {
    return symbol.kind() == Symbol.Kind.VALUE
        && !new Names(module, use.span())
            .find(symbol.module(), symbol.name())
            .equals(Optional.of(symbol.name()));
  }
}
