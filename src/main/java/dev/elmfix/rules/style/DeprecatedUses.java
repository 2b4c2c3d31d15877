package dev.elmfix.rules.style;

import static java.util.stream.Collectors.joining;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.Project;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.rules.style.queries.LocalNames;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Json;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reports uses of what is marked as deprecated. */
final class DeprecatedUses implements ProjectRule {
  private static final Option EXCEPTIONS =
      new Option(
          "exceptions",
          Option.Type.NAMES,
          "Definitions, such as `Api.deprecatedFlag`, that are not deprecated.");
  private static final Option DEPENDENCIES =
      new Option("dependencies", Option.Type.NAMES, "Packages that are deprecated as a whole.");

  private final List<String> exceptions;
  private final List<String> packages;

  DeprecatedUses(List<String> exceptions, List<String> packages) {
    this.exceptions = exceptions;
    this.packages = packages;
  }

  @Override
  public Description description() {
    return new Description(
        "NoDeprecated",
        "Finds uses of deprecated values, types, modules, fields and parameters.",
        """
        Something is deprecated if its name or its module's holds "deprecated", or a line of its doc \
        comment or its module's starts with `@deprecated`; in packages too. Uses inside deprecated \
        code are left alone. In a review only new uses are reported, which lets a team phase it out.""",
        "",
        """
        price = formatDeprecated 5

        formatDeprecated = format

        format = String.fromInt""",
        """
        price = format 5
        -- ...""");
  }

  @Override
  public List<Option> options() {
    return List.of(EXCEPTIONS, DEPENDENCIES);
  }

  @Override
  public Rule with(Option.Values values) {
    return new DeprecatedUses(values.names(EXCEPTIONS), values.names(DEPENDENCIES));
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    Map<Symbol, Boolean> verdicts = new HashMap<>();
    for (ResolvedModule module : codebase.editableModules()) {
      Predicate<Symbol> isDeprecated =
          symbol -> verdicts.computeIfAbsent(symbol, any -> isDeprecated(codebase, module, symbol));
      for (Map.Entry<Symbol, List<Use>> uses : module.uses().entrySet()) {
        for (Use use : isDeprecated.test(uses.getKey()) ? uses.getValue() : List.<Use>of()) {
          if (module.symbol(use.name()).isPresent()
              && !isDeprecated.test(Symbol.of(module.module(), use.owner()))) {
            findings
                .add(module, use.name(), "`" + uses.getKey().qualifiedName() + "` is deprecated")
                .subject(uses.getKey().name())
                .details(
                    "Its author means to remove it, so each use is work for later.",
                    "See its documentation for what to use instead.");
          }
        }
      }
      for (Declaration declaration : module.syntax().declarations()) {
        if (declaration instanceof Declaration.Value value
            && !isDeprecated.test(Symbol.of(module.module(), value))) {
          checkLocalNames(module, value, findings);
        }
      }
    }
  }

  private void checkLocalNames(ResolvedModule module, Declaration.Value value, Findings findings) {
    for (Identifier name : LocalNames.fieldsAndParameters(value)) {
      if (name.text().toLowerCase(Locale.ROOT).contains("deprecated")
          && !exceptions.contains(module.module().name() + "." + name.text())) {
        findings
            .add(module, name, "`" + name.text() + "` is deprecated")
            .subject(name.text())
            .details(
                "Its name says that it is meant to go, so each use is work for later.",
                "Use what replaces it.");
      }
    }
  }

  private boolean isDeprecated(Codebase codebase, ResolvedModule user, Symbol symbol) {
    // A ReviewConfig mentions elm-review's own rule of this name.
    if (exceptions.contains(symbol.qualifiedName()) || symbol.module().equals(name())) {
      return false;
    }
    if (packages.contains(symbol.home())
        || symbol.qualifiedName().toLowerCase(Locale.ROOT).contains("deprecated")) {
      return true;
    }
    String name =
        symbol.kind() == Symbol.Kind.CONSTRUCTOR
            ? user.typeOf(symbol).map(ModuleInterface.Type::name).orElse(symbol.name())
            : symbol.name();
    ResolvedModule home = codebase.module(symbol.home()).orElse(null);
    if (home != null) {
      return isMarked(
          home.syntax().doc().map(home.text()::slice).orElse(""),
          name,
          home.declaration(name).flatMap(Declaration::doc).map(home.text()::slice).orElse(""));
    }
    for (Project project : codebase.workspace().projectsOf(user.module())) {
      Json docs =
          project
              .importedPackageModule(symbol.module())
              .map(PackageModule::commentedDocs)
              .orElse(null);
      if (docs != null) {
        String own =
            Stream.of("values", "binops", "unions", "aliases")
                .flatMap(kind -> docs.items(kind).stream())
                .filter(item -> item.string("name").equals(name))
                .map(item -> item.string("comment"))
                .collect(joining("\n"));
        return isMarked(docs.string("comment"), name, own);
      }
    }
    return false;
  }

  /**
   * A module's comment may mark {@code @docs} lines, between {@code @deprecated-start} and its end.
   */
  private static boolean isMarked(String moduleDoc, String name, String ownDoc) {
    boolean inSection = false;
    for (String line : moduleDoc.contains("@deprecated") ? linesOf(moduleDoc) : List.<String>of()) {
      if (line.startsWith("@deprecated-")) {
        inSection = line.startsWith("@deprecated-start");
      } else if (line.startsWith("@deprecated")
          || (inSection
              && line.startsWith("@docs")
              && List.of(line.split("[\\s,()]+", -1)).contains(name))) {
        return true;
      }
    }
    return ownDoc.contains("@deprecated")
        && linesOf(ownDoc).stream().anyMatch(line -> line.startsWith("@deprecated"));
  }

  private static List<String> linesOf(String doc) {
    return doc.replace("{-|", "").lines().map(line -> line.replace("*", "").strip()).toList();
  }
}
