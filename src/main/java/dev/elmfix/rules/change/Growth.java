package dev.elmfix.rules.change;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A type that gained variants or fields.
 *
 * @param kept the name in the head of each member that the base had and that stayed
 */
record Growth(Declared before, Declared now, Map<String, String> kept, List<Identifier> added) {
  /** The custom types, or the aliases, that grew. */
  static List<Growth> of(Lineage lineage, Class<? extends Declaration> kind) {
    List<Growth> grown = new ArrayList<>();
    MemberRenames renames = new MemberRenames(lineage);
    for (ResolvedModule module : lineage.changedInHead) {
      for (Declaration declaration : module.syntax().declarations()) {
        Declared now = new Declared(module, declaration);
        Optional<Declared> before =
            kind.isInstance(declaration) ? lineage.earlier(now) : Optional.empty();
        if (before.isPresent()) {
          between(before.get(), now, renames).ifPresent(grown::add);
        }
      }
    }
    return grown;
  }

  private static Optional<Growth> between(Declared before, Declared now, MemberRenames renames) {
    List<Member> members = Member.of(now.declaration());
    Map<String, String> kept = renames.match(Member.of(before.declaration()), members);
    Set<String> old = new HashSet<>(kept.values());
    List<Identifier> added = new ArrayList<>();
    for (Member member : members) {
      if (!old.contains(member.text())) {
        added.add(member.name());
      }
    }
    return added.isEmpty() ? Optional.empty() : Optional.of(new Growth(before, now, kept, added));
  }

  static Set<Symbol> variantsOf(Declared type) {
    return variants(type, Member.names(Member.of(type.declaration())));
  }

  Set<Symbol> keptVariants() {
    return variants(now, kept.values());
  }

  Symbol variant(Identifier name) {
    return now.symbol().sibling(Symbol.Kind.CONSTRUCTOR, name.text());
  }

  private static Set<Symbol> variants(Declared type, Collection<String> names) {
    Set<Symbol> variants = new LinkedHashSet<>();
    for (String name : names) {
      variants.add(type.symbol().sibling(Symbol.Kind.CONSTRUCTOR, name));
    }
    return variants;
  }
}
