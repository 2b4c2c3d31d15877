package dev.elmfix.format;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;

/** Prints types and annotations. */
final class TypePrinter {
  /** Where a type stands. */
  private enum Place {
    FREE,
    BESIDE_ARROW,
    ARGUMENT
  }

  private final Trivia gaps;

  TypePrinter(Trivia gaps) {
    this.gaps = gaps;
  }

  Box print(TypeExpr type) {
    return print(type, Place.FREE);
  }

  Box annotation(Declaration.Annotation annotation) {
    Identifier name = annotation.name();
    return typed(
        Boxes.commented(List.of(), Box.text(name.text()), gaps.after(name)), annotation.type());
  }

  /** The form {@code name : Type}. */
  Box typed(Box name, TypeExpr type) {
    return Boxes.pair(name, ":", Boxes.commented(gaps.before(type), print(type)), false);
  }

  /** A type's or variant's name with its arguments. */
  Box applied(String name, List<TypeExpr> arguments, boolean split) {
    List<Box> parts = new ArrayList<>(List.of(Box.text(name)));
    for (TypeExpr argument : arguments) {
      parts.add(Boxes.commented(gaps.before(argument), print(argument, Place.ARGUMENT)));
    }
    return Boxes.lineOrIndented(split, parts);
  }

  /** Where what is printed for a type ends: a function type takes in the remark on its result. */
  int end(TypeExpr type) {
    TypeExpr result = type;
    while (result instanceof TypeExpr.Arrow arrow) {
      result = arrow.result();
    }
    return type instanceof TypeExpr.Arrow ? gaps.remarkEnd(result) : type.span().end();
  }

  private Box print(TypeExpr type, Place place) {
    if (type instanceof TypeExpr.Parenthesized parenthesized) {
      TypeExpr inner = parenthesized.inner();
      return gaps.before(inner).isEmpty() && gaps.from(end(inner)).isEmpty()
          ? print(inner, place)
          : Boxes.parenthesized(
              Boxes.commented(gaps.before(inner), print(inner), gaps.from(end(inner))));
    } else if (type instanceof TypeExpr.Named named && !named.arguments().isEmpty()) {
      Box box = applied(named.name().written(), named.arguments(), gaps.isSplit(named));
      return place == Place.ARGUMENT ? Boxes.parenthesized(box) : box;
    } else if (type instanceof TypeExpr.Arrow arrow) {
      return place == Place.FREE ? function(arrow) : Boxes.parenthesized(function(arrow));
    } else if (type instanceof TypeExpr.Tuple tuple && !tuple.items().isEmpty()) {
      List<Box> items = new ArrayList<>();
      for (TypeExpr item : tuple.items()) {
        items.add(item(item));
      }
      return Boxes.group("(", items, ")", gaps.isSplit(tuple));
    }
    return type instanceof TypeExpr.RecordOf record
        ? record(record)
        : Box.text(gaps.written(type.span()));
  }

  private Box item(TypeExpr item) {
    int shownTo = end(item);
    int end = Math.max(shownTo, gaps.remarkEnd(item));
    return Boxes.commented(
        gaps.before(item),
        Boxes.withRemark(print(item), gaps.between(shownTo, end)),
        gaps.from(end));
  }

  private Box record(TypeExpr.RecordOf record) {
    Sequence fields = new Sequence(gaps, record);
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

      Box part = Boxes.commented(gaps.before(next), functionPart(next));
      Box sign = Box.text("->");
      List<Box> comments = gaps.from(gaps.remarkEnd(arrow.parameter()));
      parts.add(
          Boxes.commented(
              comments,
              part.isOneLine() ? Box.spaced(sign, part) : Box.stack(sign, part.indented())));
    }
    return gaps.isSplit(first) ? Box.stack(parts) : Boxes.lineOrStack(parts);
  }

  private Box functionPart(TypeExpr part) {
    return Boxes.withRemark(print(part, Place.BESIDE_ARROW), gaps.remark(part));
  }
}
