package dev.elmfix.types;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Components;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The aliases of a module that contain themselves, with no custom type in between. */
public final class RecursiveAliases {
  private static final Function<ResolvedModule, Set<String>> KEY = RecursiveAliases::find;

  private RecursiveAliases() {}

  public static Set<String> in(ResolvedModule module) {
    return module.cached(KEY);
  }

  private static Set<String> find(ResolvedModule module) {
    Map<String, List<String>> mentionedBy = new HashMap<>();
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Alias) {
        List<String> owners = new ArrayList<>();
        for (Use use : module.usesOf(Symbol.of(module.module(), declaration))) {
          if (use.owner() instanceof Declaration.Alias) {
            owners.add(use.owner().name().text());
          }
        }
        mentionedBy.put(declaration.name().text(), owners);
      }
    }
    Set<String> recursive = new HashSet<>();
    Components.cyclic(mentionedBy).forEach(recursive::addAll);
    return recursive;
  }
}
