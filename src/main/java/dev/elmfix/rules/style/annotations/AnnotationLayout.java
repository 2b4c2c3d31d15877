package dev.elmfix.rules.style.annotations;

import static java.util.stream.Collectors.joining;

import dev.elmfix.format.Formatter;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypePrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Lays an annotation out as elm-format does, on several lines if one would be too long. */
final class AnnotationLayout {
  private static final int MAX_WIDTH = 120;
  private static final int INDENT = 4;

  private final Function<Symbol, String> spelling;

  AnnotationLayout(Function<Symbol, String> spelling) {
    this.spelling = spelling;
  }

  /** The annotation of a definition that starts at a column, with its own lines at the margin. */
  String of(String name, Type type, int column) {
    String line = name + " : " + TypePrinter.print(type, spelling);
    // Deep in a `let` there is little room, and a short type should still stay on its line.
    int width = Math.max(MAX_WIDTH - column + 1, MAX_WIDTH / 2);
    if (line.length() <= width) {
      return line;
    }
    String body = "\n" + name + " =\n    x";
    return Formatter.declaration(name + " : " + split(type, width - INDENT) + body)
        .map(text -> text.substring(0, text.length() - body.length()))
        .orElse(line);
  }

  private String fitted(Type type, int width) {
    String line = TypePrinter.print(type, spelling);
    return line.length() <= width ? line : split(type, width);
  }

  /** The formatter takes any line break as the sign to split, and drops needless parentheses. */
  private String split(Type type, int width) {
    Function<Type, String> part = child -> "(" + fitted(child, width - INDENT) + ")";
    if (type instanceof Type.Arrow) {
      List<Type> steps = new ArrayList<>();
      Type rest = type;
      while (rest instanceof Type.Arrow arrow) {
        steps.add(arrow.parameter());
        rest = arrow.result();
      }
      steps.add(rest);
      return steps.stream().map(part).collect(joining("\n -> "));
    } else if (type instanceof Type.RecordOf record && !record.fields().isEmpty()) {
      String base = record.base().map(one -> TypePrinter.print(one, spelling) + " | ").orElse("");
      return record.fields().entrySet().stream()
          .map(field -> field.getKey() + " : " + part.apply(field.getValue()))
          .collect(joining("\n , ", "{ " + base, "\n }"));
    } else if (type instanceof Type.Tuple tuple && !tuple.items().isEmpty()) {
      return tuple.items().stream().map(part).collect(joining("\n , ", "( ", "\n )"));
    } else if (type instanceof Type.Named named && !named.arguments().isEmpty()) {
      return named.arguments().stream()
          .map(part)
          .collect(joining(" ", spelling.apply(named.symbol()) + " ", ""));
    }
    return TypePrinter.print(type, spelling);
  }
}
