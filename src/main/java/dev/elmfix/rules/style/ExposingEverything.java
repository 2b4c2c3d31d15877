package dev.elmfix.rules.style;

import dev.elmfix.edit.ExposingEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Header;
import java.util.ArrayList;
import java.util.List;

/** Reports {@code module … exposing (..)}. */
final class ExposingEverything implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoExposingEverything",
        "Finds modules that expose everything.",
        "A list shows what a module offers, and leaves the rest free to change.",
        "Lists all that the module declares; NoUnused.Exports then trims the list.",
        """
        module Money exposing (..)

        type Money = Cents Int""",
        """
        module Money exposing (Money(..))
        -- ...""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    Header header = module.syntax().header().orElse(null);
    if (header == null || !header.exposing().isEverything()) {
      return;
    }
    List<String> names = new ArrayList<>();
    for (Declaration declaration : module.syntax().declarations()) {
      names.add(
          declaration.name().text()
              + (declaration instanceof Declaration.CustomType ? "(..)" : ""));
    }
    findings
        .add(module, header.exposing(), "This module exposes everything")
        .details(
            "Nothing shows which names other modules may rely on.",
            "List the names that it is meant to offer.")
        .fix(Fix.of(ExposingEdits.list(module, header.exposing(), names)));
  }
}
