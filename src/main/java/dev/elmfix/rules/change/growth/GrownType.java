package dev.elmfix.rules.change.growth;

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
public record GrownType(
    Definition before, Definition now, Map<String, String> kept, List<Identifier> added) {
  /** The custom types, or the aliases, that grew. */
  public static List<GrownType> of(DeclarationHistory history, Class<? extends Declaration> kind) {
    List<GrownType> grown = new ArrayList<>();
    MemberRenames renames = new MemberRenames(history);
    for (ResolvedModule module : history.changedInHead) {
      for (Declaration declaration : module.syntax().declarations()) {
        Definition now = new Definition(module, declaration);
        Optional<Definition> before =
            kind.isInstance(declaration) ? history.earlier(now) : Optional.empty();
        if (before.isPresent()) {
          between(before.get(), now, renames).ifPresent(grown::add);
        }
      }
    }
    return grown;
  }

  private static Optional<GrownType> between(
      Definition before, Definition now, MemberRenames renames) {
    List<Member> members = Member.of(now.declaration());
    Map<String, String> kept = renames.match(Member.of(before.declaration()), members);
    Set<String> old = new HashSet<>(kept.values());
    List<Identifier> added = new ArrayList<>();
    for (Member member : members) {
      if (!old.contains(member.text())) {
        added.add(member.name());
      }
    }
    return added.isEmpty()
        ? Optional.empty()
        : Optional.of(new GrownType(before, now, kept, added));
  }

  public static Set<Symbol> variantsOf(Definition type) {
    return variants(type, Member.names(Member.of(type.declaration())));
  }

  public Set<Symbol> keptVariants() {
    return variants(now, kept.values());
  }

  public Symbol variant(Identifier name) {
    return now.symbol().sibling(Symbol.Kind.CONSTRUCTOR, name.text());
  }

  private static Set<Symbol> variants(Definition type, Collection<String> names) {
    Set<Symbol> variants = new LinkedHashSet<>();
    for (String name : names) {
      variants.add(type.symbol().sibling(Symbol.Kind.CONSTRUCTOR, name));
    }
    return variants;
  }
}
