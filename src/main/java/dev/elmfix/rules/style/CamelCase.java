package dev.elmfix.rules.style;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Names;
import dev.elmfix.edit.Renaming;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reports names with underscores. */
final class CamelCase implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "UseCamelCase",
        "Finds names that are not in camelCase or PascalCase.",
        "Elm code joins words with capitals. One underscore at the end, as in `model_`, is allowed.",
        """
        Renames a local, a value, a type or an import's alias, wherever it is used. Modules, ports, fields, \
        constructors and a package's API keep their names, which may be known outside the project's Elm code.""",
        """
        double item_count = item_count * 2""",
        """
        double itemCount = itemCount * 2""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.editableModules()) {
      Speller speller = new Speller(module, findings);
      module.syntax().header().ifPresent(header -> speller.report(header.name()));
      for (Import line : module.syntax().imports()) {
        line.alias()
            .ifPresent(
                alias -> speller.report(alias, name -> Renaming.ofImport(module, line, name)));
      }
      for (Declaration declaration : module.syntax().declarations()) {
        speller.report(declaration.name(), name -> rename(codebase, module, declaration, name));
        speller.checkMembers(declaration);
        speller.checkLocals(declaration);
      }
    }
  }

  private static Optional<List<Edit>> rename(
      Codebase codebase, ResolvedModule module, Declaration declaration, String name) {
    Symbol symbol = Symbol.of(module.module(), declaration);
    boolean isKnownOutside =
        declaration instanceof Declaration.Port
            || codebase.isPublic(symbol)
            || !codebase.workspace().gapsUsing(module.module()).isEmpty();
    return isKnownOutside || module.lookUp(symbol.kind(), "", name).isPresent()
        ? Optional.empty()
        : Optional.of(Renaming.ofDeclaration(codebase, module, declaration, name));
  }

  /** The name without its inner underscores. Words that are all capitals become plain ones. */
  private static String corrected(String name) {
    if (name.contains(".")) {
      return Arrays.stream(name.split("\\.", -1))
          .map(CamelCase::corrected)
          .collect(Collectors.joining("."));
    } else if (name.indexOf('_') < 0 || name.indexOf('_') == name.length() - 1) {
      return name;
    }
    boolean isAllCapitals = name.equals(name.toUpperCase(Locale.ROOT));
    StringBuilder result = new StringBuilder();
    for (String word : name.split("_", -1)) {
      if (!word.isEmpty()) {
        int first = word.codePointAt(0);
        String rest = word.substring(Character.charCount(first));
        result
            .appendCodePoint(result.isEmpty() ? first : Character.toUpperCase(first))
            .append(isAllCapitals ? rest.toLowerCase(Locale.ROOT) : rest);
      }
    }
    return result + (name.endsWith("_") ? "_" : "");
  }

  private record Speller(ResolvedModule module, Findings findings) {
    void checkMembers(Declaration declaration) {
      List<TypeExpr> types = new ArrayList<>();
      if (declaration instanceof Declaration.Alias alias) {
        alias.type().walk(types::add);
      } else if (declaration instanceof Declaration.CustomType type) {
        for (Declaration.Variant variant : type.variants()) {
          report(variant.name());
          variant.arguments().forEach(argument -> argument.walk(types::add));
        }
      }
      for (TypeExpr type : types) {
        if (type instanceof TypeExpr.RecordOf record) {
          record.fields().forEach(field -> report(field.name()));
        }
      }
    }

    void checkLocals(Declaration declaration) {
      for (Local local : module.localsIn(declaration.span())) {
        if (local.name().text().contains("_") && !isField(local)) {
          Names names = new Names(module, local.name().span().through(local.scope()));
          report(
              local.name(),
              name ->
                  names.newVariable(name).equals(name)
                      ? Optional.of(Renaming.ofLocal(module, local, name))
                      : Optional.empty());
        }
      }
    }

    /** A record pattern has no say in its names. */
    private boolean isField(Local local) {
      List<Pattern> parts = new ArrayList<>();
      SyntaxIndex.of(module).patterns().stream()
          .filter(pattern -> pattern.span().contains(local.name().span()))
          .forEach(pattern -> pattern.walk(parts::add));
      return parts.stream()
          .anyMatch(
              part ->
                  part instanceof Pattern.RecordOf record
                      && record.fields().contains(local.name()));
    }

    void report(Identifier name) {
      report(name, better -> Optional.empty());
    }

    void report(Identifier name, Function<String, Optional<List<Edit>>> rename) {
      String better = corrected(name.text());
      if (!better.equals(name.text())) {
        findings
            .add(module, name, "`" + name.text() + "` should be written `" + better + "`")
            .details("Elm code joins words with capitals, so readers will look for that spelling.")
            .fix(rename.apply(better).map(Fix::of));
      }
    }
  }
}
