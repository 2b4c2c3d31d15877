package dev.elmfix.rules.docs.markdown;

import dev.elmfix.edit.Prose;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The documentation of one module, or a README.
 *
 * @param shown the parts that the package site shows, if it has the page at all
 * @param hidden the doc comments of what is not exposed
 * @param shownNames the exposed declarations, each of which is an anchor
 */
public record Page(
    List<Document> shown, List<Document> hidden, Set<String> shownNames, Set<String> hiddenNames) {
  public static Page of(Prose readme) {
    return new Page(List.of(new Document(readme)), List.of(), Set.of(), Set.of());
  }

  public static Page of(ResolvedModule module) {
    Page page = new Page(new ArrayList<>(), new ArrayList<>(), new HashSet<>(), new HashSet<>());
    ModuleInterface exposed = module.module().exposed();
    module.syntax().doc().ifPresent(doc -> page.shown.add(new Document(Prose.of(module, doc))));
    for (Declaration declaration : module.syntax().declarations()) {
      String name = declaration.name().text();
      boolean isShown = exposed.values().contains(name) || exposed.types().containsKey(name);
      (isShown ? page.shownNames : page.hiddenNames).add(name);
      declaration
          .doc()
          .ifPresent(
              doc -> (isShown ? page.shown : page.hidden).add(new Document(Prose.of(module, doc))));
    }
    return page;
  }

  public boolean shows(String anchor) {
    return has(anchor, shownNames, shown);
  }

  public boolean hides(String anchor) {
    return has(anchor, hiddenNames, hidden);
  }

  private static boolean has(String anchor, Set<String> names, List<Document> documents) {
    return names.contains(anchor)
        || documents.stream().anyMatch(document -> document.anchors().contains(anchor));
  }
}
