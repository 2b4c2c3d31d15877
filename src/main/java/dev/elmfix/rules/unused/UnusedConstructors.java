package dev.elmfix.rules.unused;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.rules.unused.constructors.ConstructorRemoval;
import dev.elmfix.rules.unused.constructors.NonBuildingUses;
import dev.elmfix.rules.unused.constructors.PhantomTypes;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reports constructors that nothing builds. */
final class UnusedConstructors implements ProjectRule {
  /** Each fix examines every case on the type, so more constructors than this share one. */
  private static final int MOST_SEPARATE_FIXES = 200;

  private static final Option PHANTOM_TYPES =
      new Option(
          "phantomTypes",
          Option.Type.NAMES,
          "Types, such as `Id.Id`, whose parameters count as phantoms although they seem to hold values.");

  private final List<String> phantomTypes;

  UnusedConstructors() {
    this(List.of());
  }

  private UnusedConstructors(List<String> phantomTypes) {
    this.phantomTypes = phantomTypes;
  }

  @Override
  public Description description() {
    return new Description(
        "NoUnused.CustomTypeConstructors",
        "Finds constructors that are never built, however often they are matched.",
        """
        A value that cannot exist still has to be handled everywhere, and often shows a feature that \
        was never wired up. Rebuilding a constructor in its own branch, or comparing with it, does not \
        build it. Types that only serve as phantom arguments are left alone.""",
        "Removes it, with the branches that can then no longer match. In a Lamdera project that is unsafe.",
        """
        type Msg = Save | NoOp

        main = Save""",
        """
        type Msg = Save
        -- ...""");
  }

  @Override
  public List<Option> options() {
    return List.of(PHANTOM_TYPES);
  }

  @Override
  public Rule with(Option.Values values) {
    return new UnusedConstructors(values.names(PHANTOM_TYPES));
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.editableModules()) {
      for (Declaration declaration : module.syntax().declarations()) {
        if (declaration instanceof Declaration.CustomType type) {
          check(codebase, module, type, findings);
        }
      }
    }
  }

  private void check(
      Codebase codebase, ResolvedModule module, Declaration.CustomType type, Findings findings) {
    List<Integer> unbuilt = new ArrayList<>();
    List<Symbol> symbols = Symbol.allOf(module.module(), type);
    for (int index = 0; index < type.variants().size(); index++) {
      Symbol constructor = symbols.get(index + 1);
      if (!isBuilt(codebase, constructor)
          && !codebase.isPublic(constructor)
          && !PhantomTypes.isUninhabited(codebase, module, type, index)) {
        unbuilt.add(index);
      }
    }
    if (unbuilt.size() == type.variants().size()
        && PhantomTypes.isMarker(codebase, symbols.get(0), phantomTypes)) {
      return;
    }
    Optional<Fix> shared =
        unbuilt.size() > MOST_SEPARATE_FIXES
            ? ConstructorRemoval.of(
                codebase,
                module,
                type,
                unbuilt.subList(unbuilt.size() == type.variants().size() ? 1 : 0, unbuilt.size()))
            : Optional.empty();
    for (int index : unbuilt) {
      Symbol constructor = symbols.get(index + 1);
      findings
          .add(
              module,
              type.variants().get(index).name(),
              "Constructor `" + constructor.name() + "` is never built")
          .details(
              "Nothing creates a `"
                  + constructor.name()
                  + "`, so the code that handles it never runs.",
              type.variants().size() == 1
                  ? "It is the only constructor of `"
                      + type.name().text()
                      + "`. If the type is not meant to have values, give the constructor a `Never` argument."
                  : "Remove it, or build it where it was meant to be used.")
          .about(constructor)
          .fix(
              unbuilt.size() > MOST_SEPARATE_FIXES
                  ? shared
                  : ConstructorRemoval.of(codebase, module, type, List.of(index)));
    }
  }

  private static boolean isBuilt(Codebase codebase, Symbol constructor) {
    for (ResolvedModule user : codebase.usersOf(constructor)) {
      for (Use use : user.usesOf(constructor)) {
        if (!use.inPattern() && !NonBuildingUses.of(user).contains(use.name())) {
          return true;
        }
      }
    }
    return false;
  }
}
