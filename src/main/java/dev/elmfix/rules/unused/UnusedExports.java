package dev.elmfix.rules.unused;

import dev.elmfix.edit.DocsLines;
import dev.elmfix.edit.Edits;
import dev.elmfix.edit.ExposingEdits;
import dev.elmfix.edit.TopLevelEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.rules.unused.definitions.TopLevel;
import dev.elmfix.rules.unused.definitions.UnusedDeclarations;
import dev.elmfix.rules.unused.definitions.UnusedGroup;
import dev.elmfix.rules.unused.exports.ProductionExports;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Import;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reports exposed names that no other module uses. */
final class UnusedExports implements ProjectRule {
  private static final Function<ResolvedModule, List<Symbol>> LISTED =
      UnusedExports::listedInImports;
  private static final String WHY =
      "No other module of any project uses it, and it is no entry point, test or package API.";
  private static final Option SKIP_CONSTRUCTORS =
      new Option(
          "skipConstructors",
          Option.Type.FLAG,
          "Leave `Type(..)` alone when other modules use only the type. A `ReviewConfig.elm` turns this on.");

  private final boolean skipsConstructors;
  private final Optional<ProductionExports> production;

  UnusedExports() {
    this(Option.Values.NONE);
  }

  private UnusedExports(Option.Values values) {
    skipsConstructors = values.flag(SKIP_CONSTRUCTORS);
    production =
        values.flag(ProductionExports.REPORT)
            ? Optional.of(new ProductionExports(values))
            : Optional.empty();
  }

  @Override
  public Description description() {
    return new Description(
        "NoUnused.Exports",
        "Finds exposed names that no other module of any project uses, also behind `exposing (..)`.",
        """
        What is exposed looks needed, and can be changed only after a search. A package's API, tests \
        and what a framework calls are never reported, nor is a type that an exposed definition \
        mentions. Behind `exposing (..)`, only what its own module does not use either is reported.""",
        "Stops exposing it, also in `@docs`; behind `exposing (..)`, removes the declaration.",
        """
        module Money exposing (format, symbol)
        symbol = "$"
        format amount = symbol ++ amount

        module Main exposing (main)
        import Money
        main = Money.format "5"
        """,
        """
        module Money exposing (format)
        -- ...""");
  }

  @Override
  public List<Option> options() {
    return Lists.concat(List.of(SKIP_CONSTRUCTORS), ProductionExports.OPTIONS);
  }

  @Override
  public Rule with(Option.Values values) {
    return new UnusedExports(values);
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    // A name that an import lists must stay exposed for as long as it does, used or not.
    Set<Symbol> listed = new HashSet<>();
    for (ResolvedModule module : codebase.modules()) {
      listed.addAll(module.cached(LISTED));
    }
    Predicate<Symbol> isNeeded =
        symbol ->
            codebase.isUsedElsewhere(symbol)
                || listed.contains(symbol)
                || codebase.isPublic(symbol);
    for (ResolvedModule module : codebase.editableModules()) {
      Header header = module.syntax().header().orElse(null);
      if (header != null && header.exposing().isEverything()) {
        checkEverything(module, isNeeded, findings);
      } else if (header != null) {
        checkList(module, header.exposing().items(), isNeeded, findings);
      }
    }
    production.ifPresent(part -> part.check(codebase, findings));
  }

  private static List<Symbol> listedInImports(ResolvedModule module) {
    List<Symbol> symbols = new ArrayList<>();
    for (Import line : module.syntax().imports()) {
      for (ModuleInterface target :
          line.exposing().isPresent() ? module.targetsOf(line) : List.<ModuleInterface>of()) {
        for (Exposing.Item item :
            target.home().endsWith(".elm")
                ? line.exposing().get().items()
                : List.<Exposing.Item>of()) {
          Symbol symbol =
              new Symbol(
                  item.isType() ? Symbol.Kind.TYPE : Symbol.Kind.VALUE,
                  target.home(),
                  target.name(),
                  item.name().text());
          symbols.add(symbol);
          ModuleInterface.Type type = target.types().get(symbol.name());
          if (item.kind() == Exposing.Kind.OPEN_TYPE
              && type != null
              && !type.variants().isEmpty()) {
            symbols.add(symbol.sibling(Symbol.Kind.CONSTRUCTOR, type.variants().get(0).name()));
          }
        }
      }
    }
    return symbols;
  }

  private void checkList(
      ResolvedModule module,
      List<Exposing.Item> items,
      Predicate<Symbol> isNeeded,
      Findings findings) {
    for (Exposing.Item item : items) {
      String name = item.name().text();
      Declaration declaration = module.declaration(name).orElse(null);
      if (declaration == null) {
        continue;
      }
      List<Symbol> symbols = Symbol.allOf(module.module(), declaration);
      if (symbols.size() > 1 && symbols.stream().skip(1).anyMatch(isNeeded)) {
        continue;
      }
      Symbol symbol = symbols.get(0);
      if (!isNeeded.test(symbol) && !(item.isType() && isInExposedSignature(module, symbol))) {
        findings
            .add(
                module,
                item,
                TopLevel.describe(declaration) + " is exposed but never used outside its module")
            .subject(name)
            .details(
                WHY,
                "Stop exposing it. If its own module does not use it either, it can then be removed.")
            .about(symbol)
            .fix(ExposingEdits.unexpose(module, name).map(Fix::of));
      } else if (!skipsConstructors
          && item.kind() == Exposing.Kind.OPEN_TYPE
          && symbols.size() > 1) {
        findings
            .add(
                module,
                item,
                "The constructors of `"
                    + name
                    + "` are exposed but never used outside their module")
            .details(
                "While only this module builds and matches them, it can change them freely.",
                "Expose the type without `(..)`.")
            .about(symbols.get(1))
            .fix(Fix.of(Edits.removeAfter(module, item.name(), item)));
      }
    }
  }

  /** Users of an exposed definition need its types' names to write their own annotations. */
  private static boolean isInExposedSignature(ResolvedModule module, Symbol type) {
    for (Use use : module.usesOf(type)) {
      if (!use.owner().name().text().equals(type.name()) && module.isInExposedSignature(use)) {
        return true;
      }
    }
    return false;
  }

  private static void checkEverything(
      ResolvedModule module, Predicate<Symbol> isNeeded, Findings findings) {
    Predicate<Declaration> isRoot =
        declaration -> Symbol.allOf(module.module(), declaration).stream().anyMatch(isNeeded);
    for (UnusedGroup group : UnusedDeclarations.unusedGroups(module, isRoot)) {
      List<Declaration> removed = UnusedDeclarations.numbered(module, group.removed());
      List<String> names = removed.stream().map(gone -> gone.name().text()).toList();
      Optional<Fix> fix =
          TopLevelEdits.removeDeclarations(module, removed)
              .map(edits -> Fix.of(Lists.concat(edits, DocsLines.removeAll(module, names))));
      for (Declaration declaration : UnusedDeclarations.numbered(module, group.members())) {
        findings
            .add(module, declaration.name(), TopLevel.describe(declaration) + " is never used")
            .subject(declaration.name().text())
            .details(
                "`exposing (..)` exposes it, but neither this module nor any other uses it.",
                "Remove it, or use it if that was the plan.")
            .about(Symbol.of(module.module(), declaration))
            .fix(fix);
      }
    }
  }
}
