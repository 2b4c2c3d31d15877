package dev.elmfix.rules.unused.fields;

import static java.util.Objects.requireNonNull;

import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SyntaxTree;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a read that only works out its own field's next value, as in {@code n = model.n + 1}. */
final class Feeding {
  private final TypedModule types;
  private final ResolvedModule module;
  private final Shapes shapes;

  private Declaration.@Nullable Value definition;

  /** The names that the definition gives a value to, which few reads are inside of. */
  private @Nullable Set<String> writtenNames;

  Feeding(TypedModule types, Shapes shapes) {
    this.types = types;
    this.shapes = shapes;
    module = types.resolved();
  }

  /** Prepares for the reads of one top-level definition. */
  void enter(Declaration.Value next) {
    definition = next;
    writtenNames = null;
  }

  private boolean isWritten(String field) {
    if (writtenNames == null) {
      Set<String> names = new HashSet<>();
      requireNonNull(definition).body().walk(expr -> addWrittenNames(expr, names));
      writtenNames = names;
    }
    return writtenNames.contains(field);
  }

  private void addWrittenNames(Expr expr, Set<String> names) {
    if (expr instanceof Expr.Constructor constructor) {
      names.addAll(argumentNames(constructor));
    } else if (expr instanceof Expr.RecordOf || expr instanceof Expr.Update) {
      fieldsOf(expr).forEach(field -> names.add(field.name().text()));
    }
  }

  /** One read; without a place, it is one that always counts. */
  FieldFacts.Read read(RecordShape shape, String field, @Nullable Expr place) {
    if (place != null && isWritten(field)) {
      FieldFacts.Read read =
          new FieldFacts.Read(shape, field, new ArrayList<>(), new ArrayList<>());
      if (onlyFeeds(place, read)) {
        return read;
      }
    }
    return new FieldFacts.Read(shape, field, List.of(), List.of());
  }

  /** A constructor as a place that gives every field of an alias a value. */
  Optional<FieldFacts.Site> siteOf(Expr.Constructor constructor) {
    List<String> fields = argumentNames(constructor);
    if (fields.isEmpty()) {
      return Optional.empty();
    }
    List<Type> steps = types.typeOf(constructor).steps();
    return shapes
        .of(steps.get(steps.size() - 1))
        .map(shape -> new FieldFacts.Site(shape, constructor, fields));
  }

  private List<String> argumentNames(Expr.Constructor constructor) {
    Symbol symbol = module.symbol(constructor.name()).orElse(null);
    Type result = symbol == null ? Type.Unknown.TYPE : types.signatureOf(symbol);
    while (result instanceof Type.Arrow arrow) {
      result = arrow.result();
    }
    return result instanceof Type.Named named
            && named.definition() instanceof TypeDefinition.Alias alias
            && alias.body() instanceof Type.RecordOf record
        ? List.copyOf(record.fields().keySet())
        : List.of();
  }

  /** Follows a value outwards, and adds to a read where it ends up. */
  private boolean onlyFeeds(Expr start, FieldFacts.Read read) {
    Expr inner = start;
    for (Expr outer = Parents.of(module, inner); outer != null; outer = Parents.of(module, inner)) {
      Optional<RecordShape> fed = recordFedBy(inner, outer, read.field());
      if (fed.isPresent()) {
        return read.feeds().add(fed.get());
      } else if (outer instanceof Expr.Let let && !let.body().span().contains(inner.span())) {
        return usesOnlyFeed(
            let, SyntaxTree.lastUpTo(let.definitions(), inner.span().start()), read);
      }
      inner = outer;
    }
    return false;
  }

  private boolean usesOnlyFeed(Expr.Let let, int index, FieldFacts.Read read) {
    if (!(let.definitions().get(index) instanceof Declaration.Value value)) {
      return false;
    } else if (read.through().stream()
        .anyMatch(one -> one.let().span().equals(let.span()) && one.index() == index)) {
      return true;
    }
    read.through().add(new FieldFacts.LetValue(let, index));
    List<Name> uses = module.localBoundBy(value.name()).uses();
    List<Expr> places = new ArrayList<>();
    let.walk(
        expr -> {
          if (expr instanceof Expr.Variable
              && !SyntaxTree.startingIn(uses, expr.span()).isEmpty()) {
            places.add(expr);
          }
        });
    return !places.isEmpty() && places.stream().allMatch(place -> onlyFeeds(place, read));
  }

  private Optional<RecordShape> recordFedBy(Expr inner, Expr outer, String name) {
    for (Expr.Field field : fieldsOf(outer)) {
      if (field.name().text().equals(name) && field.value().span().contains(inner.span())) {
        return shapes.of(types.typeOf(outer));
      }
    }
    if (outer instanceof Expr.Call call && call.function() instanceof Expr.Constructor maker) {
      int index = argumentNames(maker).indexOf(name);
      if (index >= 0
          && index < call.arguments().size()
          && call.arguments().get(index).span().contains(inner.span())) {
        return siteOf(maker).map(FieldFacts.Site::shape);
      }
    }
    return Optional.empty();
  }

  static List<Expr.Field> fieldsOf(Node node) {
    return node instanceof Expr.RecordOf record
        ? record.fields()
        : node instanceof Expr.Update update ? update.fields() : List.of();
  }
}
