package dev.elmfix.rules.unused.exports;

import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Option;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Workspace;
import dev.elmfix.rules.unused.definitions.TopLevel;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Glob;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The part of NoUnused.Exports that reports what only tests and the like use. */
public final class ProductionExports {
  public static final Option REPORT =
      Option.flag(
          "reportUnusedProductionExports",
          "Also report what production code exposes, and only other code uses. The options below refine it.");
  private static final Option NON_PRODUCTION =
      texts(
          "nonProductionModules",
          "Modules besides the tests that are not production code, such as `Styleguide.**`.");
  private static final Option PRODUCTION =
      texts(
          "productionModules",
          "Modules that are production code although they are among the tests.");
  private static final Option TAGS =
      texts(
          "exceptAnnotatedBy",
          "Texts, such as `@test-helper`, that exempt a definition whose doc comment holds one.");
  private static final Option PREFIXES =
      texts("exceptPrefixedBy", "Starts of names that are exempt.");
  private static final Option SUFFIXES =
      texts("exceptSuffixedBy", "Ends of names that are exempt, such as `_FOR_TESTS`.");
  private static final Option HOMES =
      texts("exceptDefinedIn", "Modules whose definitions are exempt, such as `**.Fixtures`.");

  public static final List<Option> OPTIONS =
      List.of(REPORT, NON_PRODUCTION, PRODUCTION, TAGS, PREFIXES, SUFFIXES, HOMES);

  private final Option.Values values;
  private final List<Glob> nonProduction;
  private final List<Glob> production;
  private final List<Glob> exemptHomes;

  public ProductionExports(Option.Values values) {
    this.values = values;
    nonProduction = values.names(NON_PRODUCTION).stream().map(Glob::ofModule).toList();
    production = values.names(PRODUCTION).stream().map(Glob::ofModule).toList();
    exemptHomes = values.names(HOMES).stream().map(Glob::ofModule).toList();
  }

  private static Option texts(String name, String description) {
    return new Option(name, Option.Type.TEXTS, description);
  }

  public void check(Codebase codebase, Findings findings) {
    Set<ResolvedModule> inProduction = new HashSet<>(codebase.modules());
    inProduction.removeIf(module -> !isProduction(codebase.workspace(), module.module()));
    for (ResolvedModule module : codebase.editableModules()) {
      if (inProduction.contains(module) && !matches(exemptHomes, module.module())) {
        for (Declaration declaration : module.syntax().declarations()) {
          if (isOnlyForOthers(codebase, module, declaration, inProduction)
              && !isExempt(module, declaration)) {
            report(module, declaration, findings);
          }
        }
      }
    }
  }

  private boolean isProduction(Workspace workspace, ElmModule module) {
    return matches(production, module)
        || !(matches(nonProduction, module)
            || workspace.projectsOf(module).stream()
                .allMatch(project -> project.isInTests(module)));
  }

  private static boolean matches(List<Glob> patterns, ElmModule module) {
    return patterns.stream().anyMatch(pattern -> pattern.matches(module.name()));
  }

  /** Whether it is used, but by no production code other than itself. */
  private static boolean isOnlyForOthers(
      Codebase codebase,
      ResolvedModule home,
      Declaration declaration,
      Set<ResolvedModule> inProduction) {
    boolean isUsed = false;
    for (Symbol symbol : Symbol.allOf(home.module(), declaration)) {
      for (ResolvedModule user : codebase.usersOf(symbol)) {
        if (user.equals(home)
            ? user.usesOf(symbol).stream().anyMatch(use -> !declaration.span().contains(use.span()))
            : inProduction.contains(user)) {
          return false;
        }
        isUsed |= !user.equals(home);
      }
      if (codebase.isPublic(symbol)) {
        return false;
      }
    }
    return isUsed;
  }

  private boolean isExempt(ResolvedModule module, Declaration declaration) {
    String name = declaration.name().text();
    String doc = declaration.doc().map(module.text()::slice).orElse("");
    return values.names(PREFIXES).stream().anyMatch(name::startsWith)
        || values.names(SUFFIXES).stream().anyMatch(name::endsWith)
        || values.names(TAGS).stream().anyMatch(doc::contains);
  }

  private void report(ResolvedModule module, Declaration declaration, Findings findings) {
    String name = declaration.name().text();
    Node place = declaration.name();
    for (Header header : module.syntax().header().stream().toList()) {
      for (Exposing.Item item : header.exposing().items()) {
        place = item.name().text().equals(name) ? item : place;
      }
    }
    findings
        .add(module, place, TopLevel.describe(declaration) + " is never used in production code")
        .subject(name + " in production")
        .details(
            "Only tests, or other code that is not shipped, use it. It is maintained for nothing.",
            "Remove it together with that code, or move it there." + howToExempt())
        .about(Symbol.of(module.module(), declaration));
  }

  private String howToExempt() {
    List<String> ways = new ArrayList<>();
    values.names(TAGS).forEach(tag -> ways.add("write `" + tag + "` in its doc comment"));
    values.names(PREFIXES).forEach(prefix -> ways.add("start its name with `" + prefix + "`"));
    values.names(SUFFIXES).forEach(suffix -> ways.add("end its name with `" + suffix + "`"));
    return ways.isEmpty() ? "" : " To keep it as a helper, " + String.join(", or ", ways) + ".";
  }
}
