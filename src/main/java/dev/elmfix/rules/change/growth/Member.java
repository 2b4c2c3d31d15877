package dev.elmfix.rules.change.growth;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A variant or a field.
 *
 * @param types a variant's arguments, or a field's type
 */
record Member(Identifier name, List<TypeExpr> types) {
  /**
   * A type's variants, or the fields that an alias writes: also {@code b} of {@code A { b : T }}.
   */
  static List<Member> of(Declaration declaration) {
    List<Member> members = new ArrayList<>();
    if (declaration instanceof Declaration.CustomType type) {
      for (Declaration.Variant variant : type.variants()) {
        members.add(new Member(variant.name(), variant.arguments()));
      }
    } else if (declaration instanceof Declaration.Alias alias) {
      addFields(alias.type().bare(), members);
    }
    return members;
  }

  private static void addFields(TypeExpr type, List<Member> members) {
    if (type instanceof TypeExpr.RecordOf record) {
      for (TypeExpr.Field field : record.fields()) {
        members.add(new Member(field.name(), List.of(field.type())));
      }
    } else if (type instanceof TypeExpr.Named named) {
      for (TypeExpr argument : named.arguments()) {
        addFields(argument.bare(), members);
      }
    }
  }

  static Set<String> names(List<Member> members) {
    Set<String> names = new LinkedHashSet<>();
    for (Member member : members) {
      names.add(member.text());
    }
    return names;
  }

  String text() {
    return name.text();
  }

  /** The names in its types, whatever their layout and qualifiers. */
  List<String> shape() {
    List<String> shape = new ArrayList<>();
    for (TypeExpr type : types) {
      type.walk(
          part -> {
            if (!(part instanceof TypeExpr.Parenthesized)) {
              shape.add(part instanceof TypeExpr.Named named ? named.name().text() : "");
            }
          });
    }
    return shape;
  }
}
