package dev.elmfix.format;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;

/** Prints types and annotations. */
final class TypePrinter {
  /** Where a type stands. */
  private enum TypeContext {
    FREE,
    BESIDE_ARROW,
    ARGUMENT
  }

  private final Trivia trivia;

  TypePrinter(Trivia trivia) {
    this.trivia = trivia;
  }

  Box print(TypeExpr type) {
    return print(type, TypeContext.FREE);
  }

  Box annotation(Declaration.Annotation annotation) {
    Identifier name = annotation.name();
    return typed(
        Boxes.commented(List.of(), Box.text(name.text()), trivia.after(name)), annotation.type());
  }

  /** The form {@code name : Type}. */
  Box typed(Box name, TypeExpr type) {
    return Boxes.pair(name, ":", Boxes.commented(trivia.before(type), print(type)), false);
  }

  /** A type's or variant's name with its arguments. */
  Box applied(String name, List<TypeExpr> arguments, boolean split) {
    List<Box> parts = new ArrayList<>(List.of(Box.text(name)));
    for (TypeExpr argument : arguments) {
      parts.add(Boxes.commented(trivia.before(argument), print(argument, TypeContext.ARGUMENT)));
    }
    return Boxes.lineOrIndented(split, parts);
  }

  /** Where what is printed for a type ends: a function type includes its result's line comment. */
  int end(TypeExpr type) {
    TypeExpr result = type;
    while (result instanceof TypeExpr.Arrow arrow) {
      result = arrow.result();
    }
    return type instanceof TypeExpr.Arrow ? trivia.afterEndComment(result) : type.span().end();
  }

  private Box print(TypeExpr type, TypeContext context) {
    if (type instanceof TypeExpr.Parenthesized parenthesized) {
      TypeExpr inner = parenthesized.inner();
      return trivia.before(inner).isEmpty() && trivia.from(end(inner)).isEmpty()
          ? print(inner, context)
          : Boxes.parenthesized(
              Boxes.commented(trivia.before(inner), print(inner), trivia.from(end(inner))));
    } else if (type instanceof TypeExpr.Named named && !named.arguments().isEmpty()) {
      Box box = applied(named.name().written(), named.arguments(), trivia.isSplit(named));
      return context == TypeContext.ARGUMENT ? Boxes.parenthesized(box) : box;
    } else if (type instanceof TypeExpr.Arrow arrow) {
      return context == TypeContext.FREE ? function(arrow) : Boxes.parenthesized(function(arrow));
    } else if (type instanceof TypeExpr.Tuple tuple && !tuple.items().isEmpty()) {
      List<Box> items = new ArrayList<>();
      for (TypeExpr item : tuple.items()) {
        items.add(item(item));
      }
      return Boxes.group("(", items, ")", trivia.isSplit(tuple));
    }
    return type instanceof TypeExpr.RecordOf record
        ? record(record)
        : Box.text(trivia.written(type.span()));
  }

  private Box item(TypeExpr item) {
    int shownTo = end(item);
    int end = Math.max(shownTo, trivia.afterEndComment(item));
    return Boxes.commented(
        trivia.before(item),
        Boxes.withEndComment(print(item), trivia.between(shownTo, end)),
        trivia.from(end));
  }

  private Box record(TypeExpr.RecordOf record) {
    Sequence fields = new Sequence(trivia, record);
    for (TypeExpr.Field field : record.fields()) {
      TypeExpr type = field.type();
      fields.add(field, fields.field(field, field.name(), ":", type, print(type)), end(type));
    }
    return record.base().isPresent() ? fields.extending(record.base().get()) : fields.record();
  }

  private Box function(TypeExpr.Arrow first) {
    List<Box> parts = new ArrayList<>(List.of(functionPart(first.parameter())));
    TypeExpr rest = first;
    while (rest instanceof TypeExpr.Arrow arrow) {
      rest = arrow.result();
      TypeExpr next = rest instanceof TypeExpr.Arrow later ? later.parameter() : rest;

      Box part = Boxes.commented(trivia.before(next), functionPart(next));
      Box sign = Box.text("->");
      List<Box> comments = trivia.from(trivia.afterEndComment(arrow.parameter()));
      parts.add(
          Boxes.commented(
              comments,
              part.isOneLine() ? Box.spaced(sign, part) : Box.stack(sign, part.indented())));
    }
    return trivia.isSplit(first) ? Box.stack(parts) : Boxes.lineOrStack(parts);
  }

  private Box functionPart(TypeExpr part) {
    return Boxes.withEndComment(print(part, TypeContext.BESIDE_ARROW), trivia.endComment(part));
  }
}
