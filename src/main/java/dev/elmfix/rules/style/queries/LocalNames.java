package dev.elmfix.rules.style.queries;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;

/** The names in a definition that refer to no top-level declaration. */
public final class LocalNames {
  private LocalNames() {}

  /** The fields that are read, and the names that patterns bind outside a lambda's parameters. */
  public static List<Identifier> fieldsAndParameters(Declaration.Value definition) {
    List<Identifier> names = new ArrayList<>();
    addBindings(definition, names);
    definition
        .body()
        .walk(
            expr -> {
              if (expr instanceof Expr.Access access) {
                names.add(access.field());
              } else if (expr instanceof Expr.Accessor accessor) {
                names.add(accessor.field());
              } else if (expr instanceof Expr.Case match) {
                match.branches().forEach(branch -> names.addAll(branch.pattern().bindings()));
              } else if (expr instanceof Expr.Let let) {
                let.definitions().forEach(local -> addBindings(local, names));
              } else if (expr instanceof Expr.Lambda lambda) {
                lambda.parameters().forEach(pattern -> addFields(pattern, names));
              }
            });
    return names;
  }

  private static void addBindings(LetDefinition definition, List<Identifier> names) {
    if (definition instanceof Declaration.Value value) {
      value.parameters().forEach(pattern -> names.addAll(pattern.bindings()));
    } else {
      names.addAll(definition.bindings());
    }
  }

  private static void addFields(Pattern pattern, List<Identifier> names) {
    pattern.walk(
        part -> {
          if (part instanceof Pattern.RecordOf record) {
            names.addAll(record.fields());
          }
        });
  }
}
