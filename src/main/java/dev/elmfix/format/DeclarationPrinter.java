package dev.elmfix.format;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Prints top-level declarations. */
final class DeclarationPrinter {
  private final Trivia trivia;
  private final TypePrinter types;

  DeclarationPrinter(Trivia trivia) {
    this.trivia = trivia;
    types = new TypePrinter(trivia);
  }

  Box print(Declaration declaration) {
    if (declaration instanceof Declaration.Value value) {
      return value(value);
    } else if (declaration instanceof Declaration.CustomType type) {
      return customType(type);
    } else if (declaration instanceof Declaration.Alias alias) {
      return alias(alias);
    } else if (declaration instanceof Declaration.Port port) {
      Box name = trivia.around(port.name(), Box.text(port.name().text()));
      return types.typed(Boxes.lineOrIndented(false, List.of(Box.text("port"), name)), port.type());
    }
    throw new UnprintableException();
  }

  private Box value(Declaration.Value value) {
    List<Box> lines = new ArrayList<>();
    if (value.annotation().isPresent()) {
      Declaration.Annotation annotation = value.annotation().get();
      lines.add(types.annotation(annotation));
      List<Box> comments = trivia.from(types.end(annotation.type()));
      if (!comments.isEmpty()) {
        String between =
            trivia.written(Span.at(annotation.span().end()).through(value.name().span()));
        if (between.contains("--}")) {
          // `--}` closes a `{--` that switches code off, and that starts outside this declaration.
          throw new UnprintableException();
        }
        lines.addAll(List.of(Box.BLANK, Box.BLANK, Box.BLANK));
        lines.addAll(comments);
        lines.addAll(List.of(Box.BLANK, Box.BLANK));
      }
    }
    lines.add(new ExpressionPrinter(trivia).blocks.definition(value));
    return Box.stack(lines);
  }

  private Box customType(Declaration.CustomType type) {
    List<Box> variants = new ArrayList<>();
    for (Declaration.Variant variant : type.variants()) {
      boolean last = variants.size() == type.variants().size() - 1;
      Box box = types.applied(variant.name().text(), variant.arguments(), false);
      variants.add(
          Boxes.commented(
                  trivia.before(variant),
                  Boxes.withEndComment(box, trivia.endComment(variant)),
                  last ? List.of() : trivia.from(trivia.afterEndComment(variant)))
              .hangingFrom(variants.isEmpty() ? "= " : "| "));
    }
    Box head = head(type.name(), type.parameters());
    return Box.stack(
        Boxes.lineOrIndented(false, List.of(Box.text("type"), head)),
        Box.stack(variants).indented());
  }

  private Box alias(Declaration.Alias alias) {
    List<Box> head =
        List.of(
            Box.text("type"),
            Boxes.commented(trivia.from(alias.span().start() + "type".length()), Box.text("alias")),
            head(alias.name(), alias.parameters()),
            Box.text("="));
    return Box.stack(
        Boxes.application(false, head),
        Boxes.below(trivia.before(alias.type()), types.print(alias.type())).indented());
  }

  private Box head(Identifier name, List<Identifier> parameters) {
    List<Box> parts = new ArrayList<>(List.of(Box.text(name.text())));
    Identifier last = name;
    for (Identifier parameter : parameters) {
      parts.add(Boxes.commented(trivia.before(parameter), Box.text(parameter.text())));
      last = parameter;
    }
    return Boxes.commented(
        trivia.before(name), Boxes.lineOrIndented(false, parts), trivia.after(last));
  }
}
