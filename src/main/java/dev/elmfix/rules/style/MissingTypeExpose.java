package dev.elmfix.rules.style;

import dev.elmfix.edit.ExposingEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.rules.style.queries.PublicAliases;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reports private types in exposed signatures. */
final class MissingTypeExpose implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "NoMissingTypeExpose",
        "Finds types that an exposed definition mentions, but that its users cannot name.",
        """
        Users then cannot annotate their own code. In a package only the exposed modules are checked, \
        and a type from an internal module counts as private, unless an exposed alias can name it.""",
        "Exposes the type, without its constructors, and adds it to `@docs`. In a package it needs a doc comment.",
        """
        module Money exposing (fromCents)

        type Money = Cents Int

        fromCents : Int -> Money
        fromCents = Cents""",
        """
        module Money exposing (Money, fromCents)
        -- ...""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    List<ResolvedModule> published = new ArrayList<>(codebase.modules());
    published.removeIf(module -> !codebase.workspace().isPublished(module.module()));
    PublicAliases ofPackages = new PublicAliases(codebase, published);
    for (ResolvedModule module : codebase.editableModules()) {
      boolean isPublished = codebase.workspace().isPublished(module.module());
      if (isPublished
          || codebase.workspace().projectsOf(module.module()).stream()
              .noneMatch(project -> project.elmJson().isPackage())) {
        PublicAliases aliases =
            isPublished ? ofPackages : new PublicAliases(codebase, List.of(module));
        check(codebase, module, isPublished, aliases, findings);
      }
    }
  }

  private static void check(
      Codebase codebase,
      ResolvedModule module,
      boolean isPublished,
      PublicAliases aliases,
      Findings findings) {
    ModuleInterface exposed = module.module().exposed();
    for (Map.Entry<Symbol, List<Use>> uses : module.uses().entrySet()) {
      Symbol type = uses.getKey();
      ElmModule home =
          type.kind() == Symbol.Kind.TYPE
              ? codebase.workspace().module(type.home()).orElse(null)
              : null;
      boolean isOwn = module.module().equals(home);
      if (home == null
          || (isOwn
              ? exposed.types().containsKey(type.name())
              : !isPublished || codebase.workspace().isPublished(home))) {
        continue;
      }
      List<Use> visible =
          uses.getValue().stream()
              .filter(
                  use -> module.isInExposedSignature(use) && !aliases.canName(module, type, use))
              .toList();
      Optional<Fix> fix =
          isOwn && !visible.isEmpty()
              ? expose(module, type.name(), visible.get(0).owner(), isPublished)
              : Optional.empty();
      for (Use use : visible) {
        findings
            .add(
                module,
                use.name(),
                "`"
                    + use.owner().name().text()
                    + "` is exposed, but its type `"
                    + type.name()
                    + "` is not")
            .subject(type.name())
            .details(
                "Users of `"
                    + use.owner().name().text()
                    + "` cannot name the type in their own annotations.",
                isOwn
                    ? "Expose `" + type.name() + "` too."
                    : "`"
                        + type.module()
                        + "` is internal. Expose that module, or an alias of the type.")
            .fix(fix);
      }
    }
  }

  private static Optional<Fix> expose(
      ResolvedModule module, String type, Declaration user, boolean isPublished) {
    boolean hasDoc = module.declaration(type).flatMap(Declaration::doc).isPresent();
    if (isPublished && !hasDoc) {
      return Optional.empty();
    }
    return Optional.of(Fix.of(ExposingEdits.expose(module, type, user.name().text())));
  }
}
