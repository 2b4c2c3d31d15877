package dev.elmfix.types;

import dev.elmfix.project.DefaultImports;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The types that a docs.json names and does not define, read from the package's source. */
final class HiddenTypes {
  private final PackageGraph packages;
  private final Declarations declarations;
  private final Map<String, Optional<SyntaxTree>> sources = new HashMap<>();

  HiddenTypes(PackageGraph packages, Declarations declarations) {
    this.packages = packages;
    this.declarations = declarations;
  }

  TypeDefinition definitionOf(Symbol type) {
    Optional<SyntaxTree> source = sourceOf(type);
    Optional<Declaration> declaration = source.flatMap(tree -> declarationIn(tree, type.name()));
    return declaration.isEmpty()
        ? new TypeDefinition.Unseen(type)
        : new TypeReader(name -> lookUp(name, source.get(), type).map(declarations::definitionOf))
            .definition(type, declaration.get());
  }

  /**
   * The package compiles, so the first import that fits is right, after any that lists the name.
   */
  private Optional<Symbol> lookUp(Name name, SyntaxTree source, Symbol neighbour) {
    if (!name.isQualified() && declarationIn(source, name.text()).isPresent()) {
      return Optional.of(neighbour.sibling(Symbol.Kind.TYPE, name.text()));
    }
    List<Import> imports = new ArrayList<>(DefaultImports.LINES);
    imports.addAll(source.imports());
    List<String> modules = new ArrayList<>();
    for (Import line : imports) {
      Exposing exposing = line.exposing().orElse(null);
      if (name.isQualified()
          ? line.qualifier().equals(name.qualifier())
          : exposing != null && exposing.isEverything()) {
        modules.add(line.module().text());
      } else if (!name.isQualified() && exposing != null && lists(exposing, name.text())) {
        modules.add(0, line.module().text());
      }
    }
    for (String module : modules) {
      Symbol symbol =
          new Symbol(
              Symbol.Kind.TYPE, packages.homeOf(module, neighbour.home()), module, name.text());
      if (isExposed(symbol)) {
        return Optional.of(symbol);
      }
    }
    return name.written().equals("List") ? Optional.of(CoreTypes.LIST.symbol()) : Optional.empty();
  }

  private boolean isExposed(Symbol type) {
    Optional<PackageModule> documented = packages.exposedModule(type.home(), type.module());
    if (documented.isPresent()) {
      return documented.get().exposed().types().containsKey(type.name());
    }
    return sourceOf(type)
        .filter(source -> declarationIn(source, type.name()).isPresent())
        .flatMap(SyntaxTree::header)
        .filter(header -> header.exposing().isEverything() || lists(header.exposing(), type.name()))
        .isPresent();
  }

  private Optional<SyntaxTree> sourceOf(Symbol symbol) {
    return sources.computeIfAbsent(
        symbol.home() + " " + symbol.module(),
        key -> packages.source(symbol.home(), symbol.module()));
  }

  private static boolean lists(Exposing exposing, String name) {
    return exposing.items().stream().anyMatch(item -> item.name().text().equals(name));
  }

  private static Optional<Declaration> declarationIn(SyntaxTree source, String name) {
    return source.declarations().stream().filter(one -> one.name().text().equals(name)).findFirst();
  }
}
