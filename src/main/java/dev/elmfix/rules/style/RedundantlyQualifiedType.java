package dev.elmfix.rules.style;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.edit.ExposingEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Name;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reports types such as {@code Set.Set}. */
final class RedundantlyQualifiedType implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoRedundantlyQualifiedType",
        "Finds types that are qualified with their own name, such as `Set.Set`.",
        "The qualifier adds nothing. A type whose bare name means something else in the module is left alone.",
        "Drops the qualifier, and has the import expose the type.",
        """
        import Set

        type alias Tags = Set.Set String""",
        """
        import Set exposing (Set)

        type alias Tags = Set String""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Map.Entry<Symbol, List<Use>> uses : module.uses().entrySet()) {
      Symbol type = uses.getKey();
      for (Use use : type.kind() == Symbol.Kind.TYPE ? uses.getValue() : List.<Use>of()) {
        if (use.name().qualifier().equals(type.name()) && module.symbol(use.name()).isPresent()) {
          shorten(module, type, use.name())
              .ifPresent(
                  fix ->
                      findings
                          .add(
                              module,
                              use.name(),
                              "`" + use.name().written() + "` can be just `" + type.name() + "`")
                          .details(
                              "The qualifier repeats the type's name.",
                              "Import the type, and write it without the qualifier.")
                          .fix(fix));
        }
      }
    }
  }

  /** Empty if the bare name is taken, or importing it would bring a constructor that is. */
  private static Optional<Fix> shorten(ResolvedModule module, Symbol type, Name mention) {
    if (mayClashUnseen(module, type)) {
      return Optional.empty();
    }
    Edit bare = Edits.replace(module, mention, type.name());
    Optional<Symbol> meaning = module.lookUp(Symbol.Kind.TYPE, "", type.name());
    if (meaning.isPresent()) {
      return meaning.get().equals(type) ? Optional.of(Fix.of(bare)) : Optional.empty();
    }
    boolean isTaken =
        module.uses().entrySet().stream()
            .filter(
                uses ->
                    uses.getKey().name().equals(type.name())
                        && !uses.getKey().home().equals(module.module().path()))
            .filter(uses -> !uses.getKey().module().equals(type.module()))
            .anyMatch(uses -> uses.getValue().stream().anyMatch(use -> !use.name().isQualified()));
    return module.syntax().imports().stream()
        .filter(
            line ->
                !isTaken
                    && line.module().text().equals(type.module())
                    && line.exposing().filter(Exposing::isEverything).isEmpty())
        .findFirst()
        .map(line -> Fix.of(bare, ExposingEdits.addToImport(module, line, type.name())));
  }

  /** An unknown module that is imported with {@code (..)} may have a type of the same name. */
  private static boolean mayClashUnseen(ResolvedModule module, Symbol type) {
    return module.usesOf(type).stream().allMatch(use -> use.name().isQualified())
        && module.syntax().imports().stream()
            .filter(line -> line.exposing().filter(Exposing::isEverything).isPresent())
            .flatMap(line -> module.targetsOf(line).stream())
            .anyMatch(target -> !target.isKnown() && !target.name().equals(type.module()));
  }
}
