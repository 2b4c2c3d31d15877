package dev.elmfix.edit;

import dev.elmfix.project.ImportGraph;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives a definition, or an import's alias, another name wherever it is written. */
public final class Renaming {
  private Renaming() {}

  /** Renames a local, which must not be the field of a record pattern. */
  public static List<Edit> ofLocal(ResolvedModule module, Local local, String name) {
    List<Node> mentions = new ArrayList<>(List.of(local.name()));
    mentions.addAll(local.uses());
    for (Declaration.Value function : SyntaxIndex.of(module).functions()) {
      if (function.name().equals(local.name())) {
        function.annotation().ifPresent(annotation -> mentions.add(annotation.name()));
      }
    }
    return mentions.stream().map(mention -> Edits.replace(module, mention, name)).toList();
  }

  /** Renames a top-level value or type, with a record alias's constructor, in every module. */
  public static List<Edit> ofDeclaration(
      Codebase codebase, ResolvedModule home, Declaration declaration, String name) {
    String old = declaration.name().text();
    List<Identifier> listed = new ArrayList<>(List.of(declaration.name()));
    if (declaration instanceof Declaration.Value value) {
      value.annotation().ifPresent(annotation -> listed.add(annotation.name()));
    }
    home.syntax()
        .header()
        .ifPresent(header -> header.exposing().items().forEach(item -> listed.add(item.name())));
    DocsLines.of(home.syntax()).forEach(line -> listed.addAll(line.names()));
    List<Edit> edits = new ArrayList<>(replaceAll(home, listed, old, name));
    for (ImportGraph.Edge edge : codebase.workspace().graph().importersOf(home.module())) {
      codebase
          .module(edge.from().path())
          .ifPresent(
              importer ->
                  edits.addAll(replaceAll(importer, importedFrom(importer, home), old, name)));
    }
    for (Symbol symbol : Symbol.allOf(home.module(), declaration)) {
      if (symbol.kind() != Symbol.Kind.CONSTRUCTOR || declaration instanceof Declaration.Alias) {
        for (ResolvedModule user : codebase.usersOf(symbol)) {
          user.usesOf(symbol)
              .forEach(use -> edits.add(respell(user, use.name(), use.name().qualifier(), name)));
        }
      }
    }
    return edits.stream().distinct().toList();
  }

  /** Gives an import an alias; empty if some name may belong to another import as well. */
  public static Optional<List<Edit>> ofImport(ResolvedModule module, Import line, String alias) {
    List<Edit> edits = new ArrayList<>();
    edits.add(
        line.alias().isPresent()
            ? Edits.replace(module, line.alias().get(), alias)
            : Edits.insertAfter(module, line.module(), " as " + alias));
    for (Symbol symbol : module.uses().keySet()) {
      for (Use use : module.usesOf(symbol)) {
        if (symbol.module().equals(line.module().text())
            && use.name().qualifier().equals(line.qualifier())) {
          if (module.candidates(use.name()).stream()
              .anyMatch(other -> !other.module().equals(symbol.module()))) {
            return Optional.empty();
          }
          edits.add(respell(module, use.name(), alias, use.name().text()));
        }
      }
    }
    return Optional.of(edits.stream().distinct().toList());
  }

  /** Whether some edits are those of {@link #ofImport}. */
  public static boolean isOfImport(ResolvedModule module, List<Edit> edits) {
    Edit first = edits.get(0);
    for (Import line : module.syntax().imports()) {
      if (line.span().contains(first.span())) {
        String alias = first.text().substring(first.text().lastIndexOf(' ') + 1);
        return Characters.isModuleName(alias)
            && ofImport(module, line, alias).equals(Optional.of(edits));
      }
    }
    return false;
  }

  private static Edit respell(ResolvedModule module, Name use, String qualifier, String name) {
    return Edits.replace(module, use, qualifier.isEmpty() ? name : qualifier + "." + name);
  }

  private static List<Identifier> importedFrom(ResolvedModule importer, ResolvedModule home) {
    return importer.syntax().imports().stream()
        .filter(line -> line.module().text().equals(home.module().name()))
        .flatMap(line -> line.exposing().stream())
        .flatMap(exposing -> exposing.items().stream())
        .map(Exposing.Item::name)
        .toList();
  }

  private static List<Edit> replaceAll(
      ResolvedModule module, List<Identifier> words, String old, String name) {
    return words.stream()
        .filter(word -> word.text().equals(old))
        .map(word -> Edits.replace(module, word, name))
        .toList();
  }
}
