package dev.elmfix.generate.setters;

import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.support.Json;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.SyntaxTree;
import dev.elmfix.syntax.TypeExpr;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the fields in record types, literals, updates and patterns. Reading one does not count. */
public final class RecordFields {
  private final Map<String, Span> found = new HashMap<>();

  private RecordFields() {}

  /** Each field of a module, with one place where it stands. */
  public static Map<String, Span> of(SyntaxTree syntax) {
    RecordFields fields = new RecordFields();
    syntax.header().ifPresent(header -> fields.addEffects(header, syntax.text()));
    for (Declaration declaration : syntax.declarations()) {
      if (declaration instanceof Declaration.Value value) {
        fields.addSignature(value);
        value.body().walk(fields::addOwn);
      } else if (declaration instanceof Declaration.CustomType type) {
        type.variants().forEach(variant -> variant.arguments().forEach(fields::addType));
      } else if (declaration instanceof Declaration.Alias alias) {
        fields.addType(alias.type());
      } else if (declaration instanceof Declaration.Port port) {
        fields.addType(port.type());
      }
    }
    return fields.found;
  }

  /** The fields in what a package exposes, if its interface is known. */
  public static Optional<Set<String>> exposedBy(Dependency dependency, Packages packages) {
    return packages.modules(dependency).map(modules -> exposedBy(modules.values()));
  }

  private static Set<String> exposedBy(Collection<PackageModule> modules) {
    RecordFields fields = new RecordFields();
    for (PackageModule module : modules) {
      for (String kind : List.of("aliases", "values", "binops")) {
        module.docs().items(kind).forEach(item -> fields.addDocumented(item.string("type")));
      }
      for (Json union : module.docs().items("unions")) {
        PackageModule.variantsOf(union).values().forEach(all -> all.forEach(fields::addDocumented));
      }
    }
    return fields.found.keySet();
  }

  /** An effect module's {@code where} clause looks like a record, and setem counts it as one. */
  private void addEffects(Header header, SourceText text) {
    Span clause =
        new Span(
            /* start= */ header.name().span().end(), /* end= */ header.exposing().keywordStart());
    for (String field : List.of("command", "subscription")) {
      if (header.kind() == Header.Kind.EFFECT && text.slice(clause).contains(field)) {
        found.put(field, clause);
      }
    }
  }

  private void addDocumented(String type) {
    try {
      addType(Parser.parseType(type));
    } catch (SyntaxException e) {
      // A damaged entry in docs.json hides only its own fields.
    }
  }

  private void addOwn(Expr expr) {
    if (expr instanceof Expr.RecordOf record) {
      record.fields().forEach(field -> add(field.name()));
    } else if (expr instanceof Expr.Update update) {
      update.fields().forEach(field -> add(field.name()));
    } else if (expr instanceof Expr.Lambda lambda) {
      lambda.parameters().forEach(this::addPattern);
    } else if (expr instanceof Expr.Case match) {
      match.branches().forEach(branch -> addPattern(branch.pattern()));
    } else if (expr instanceof Expr.Let let) {
      for (LetDefinition definition : let.definitions()) {
        if (definition instanceof Declaration.Value value) {
          addSignature(value);
        } else if (definition instanceof LetDefinition.Destructuring destructuring) {
          addPattern(destructuring.pattern());
        }
      }
    }
  }

  private void addSignature(Declaration.Value value) {
    value.annotation().ifPresent(annotation -> addType(annotation.type()));
    value.parameters().forEach(this::addPattern);
  }

  private void addType(TypeExpr type) {
    type.walk(
        part -> {
          if (part instanceof TypeExpr.RecordOf record) {
            record.fields().forEach(field -> add(field.name()));
          }
        });
  }

  private void addPattern(Pattern pattern) {
    pattern.walk(
        part -> {
          if (part instanceof Pattern.RecordOf record) {
            record.fields().forEach(this::add);
          }
        });
  }

  private void add(Identifier field) {
    found.putIfAbsent(field.text(), field.span());
  }
}
