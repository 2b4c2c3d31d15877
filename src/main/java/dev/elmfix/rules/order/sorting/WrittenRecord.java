package dev.elmfix.rules.order.sorting;

import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.semantic.evaluation.Application;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.TypeExpr;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A record literal, update, pattern or annotation.
 *
 * @param base what stands before the bar
 * @param declared the type that a constructor or an outer record declares for it, if any does
 */
public record WrittenRecord(
    Node node,
    Optional<? extends Node> base,
    List<? extends Node> fields,
    List<String> names,
    Optional<Type> declared) {
  /**
   * Those with two fields or more. The records in type declarations set the order, so none is one.
   */
  public static List<WrittenRecord> in(TypedModule module) {
    Collector collector = new Collector(module, new ArrayList<>());
    SyntaxIndex index = SyntaxIndex.of(module.resolved());
    for (Declaration declaration : module.resolved().syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        collector.add(
            value.body(),
            value.annotation().isPresent() ? collector.resultOf(value) : Optional.empty());
      } else if (declaration instanceof Declaration.Port port) {
        port.type().walk(collector::add);
      }
    }
    index
        .functions()
        .forEach(
            function ->
                function
                    .annotation()
                    .ifPresent(annotation -> annotation.type().walk(collector::add)));
    index.patterns().forEach(pattern -> collector.add(pattern, Optional.empty()));
    return collector.found().stream().filter(record -> record.names().size() > 1).toList();
  }

  /** Walks code, and hands each part the type that a type's declaration gives it. */
  private record Collector(TypedModule module, List<WrittenRecord> found) {
    Optional<Type> resultOf(Declaration.Value value) {
      List<Type> steps = module.typeOf(value).steps();
      return steps.size() == value.parameters().size() + 1
          ? Optional.of(steps.get(steps.size() - 1)).filter(Collector::isAlias)
          : Optional.empty();
    }

    private static boolean isAlias(Type type) {
      return type instanceof Type.Named named && named.definition() instanceof TypeDefinition.Alias;
    }

    void add(TypeExpr type) {
      if (type instanceof TypeExpr.RecordOf record) {
        found.add(
            new WrittenRecord(
                record,
                record.base(),
                record.fields(),
                record.fields().stream().map(field -> field.name().text()).toList(),
                Optional.empty()));
      }
    }

    void add(Pattern written, Optional<Type> declared) {
      Pattern pattern = written.bare();
      if (pattern instanceof Pattern.RecordOf record) {
        found.add(
            new WrittenRecord(
                record,
                Optional.empty(),
                record.fields(),
                record.fields().stream().map(Identifier::text).toList(),
                declared));
      }
      List<Type> arguments =
          pattern instanceof Pattern.Constructor constructor
              ? stepsOf(constructor.name())
              : List.of();
      for (int index = 0; index < pattern.children().size(); index++) {
        add(
            pattern.children().get(index),
            pattern instanceof Pattern.As ? declared : itemOf(arguments, index));
      }
    }

    void add(Expr expr, Optional<Type> declared) {
      Application call = Application.of(expr);
      if (!call.arguments().isEmpty()) {
        List<Type> steps =
            call.head() instanceof Expr.Constructor constructor
                ? stepsOf(constructor.name())
                : List.of();
        add(call.head(), Optional.empty());
        for (int index = 0; index < call.arguments().size(); index++) {
          add(call.arguments().get(index), itemOf(steps, index));
        }
      } else if (expr instanceof Expr.RecordOf record) {
        add(record, Optional.empty(), record.fields(), declared);
      } else if (expr instanceof Expr.Update update) {
        add(update, Optional.of(update.base()), update.fields(), declared);
      } else if (expr instanceof Expr.ListOf list) {
        Optional<Type> item = declared.flatMap(type -> itemOf(type.expanded().children(), 0));
        list.items().forEach(each -> add(each, item));
      } else {
        expr.forEachChild(
            child -> add(child, isResultOf(expr, child) ? declared : Optional.empty()));
      }
    }

    private void add(
        Expr record, Optional<Expr> base, List<Expr.Field> fields, Optional<Type> declared) {
      found.add(
          new WrittenRecord(
              record,
              base,
              fields,
              fields.stream().map(field -> field.name().text()).toList(),
              declared));
      Type type =
          declared
              .filter(known -> known.expanded() instanceof Type.RecordOf)
              .or(() -> Optional.of(module.typeOf(record)).filter(Collector::isAlias))
              .orElse(Type.Unknown.TYPE);
      Map<String, Type> types =
          type.expanded() instanceof Type.RecordOf known ? known.fields() : Map.of();
      fields.forEach(
          field -> add(field.value(), Optional.ofNullable(types.get(field.name().text()))));
    }

    private static boolean isResultOf(Expr parent, Expr child) {
      return parent instanceof Expr.Parenthesized
          || (parent instanceof Expr.If choice && !choice.condition().span().equals(child.span()))
          || (parent instanceof Expr.Case match && !match.subject().span().equals(child.span()))
          || (parent instanceof Expr.Let let && let.body().span().equals(child.span()));
    }

    private List<Type> stepsOf(Name constructor) {
      return module
          .resolved()
          .symbol(constructor)
          .map(symbol -> module.signatureOf(symbol).steps())
          .orElse(List.of());
    }

    private static Optional<Type> itemOf(List<Type> types, int index) {
      return index < types.size() ? Optional.of(types.get(index)) : Optional.empty();
    }
  }
}
