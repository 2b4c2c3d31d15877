package dev.elmfix.format;

import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;

/** Prints patterns. Only a comment makes one take several lines. */
final class PatternPrinter {
  private final Trivia trivia;

  PatternPrinter(Trivia trivia) {
    this.trivia = trivia;
  }

  Box print(Pattern pattern) {
    return print(pattern, false);
  }

  /** A pattern with parentheses if it has parts. */
  Box term(Pattern pattern) {
    return print(pattern, true);
  }

  /** Parameters or a variant's arguments, each with the comments before it. */
  List<Box> arguments(List<Pattern> patterns) {
    List<Box> boxes = new ArrayList<>();
    for (Pattern pattern : patterns) {
      boxes.add(Boxes.commented(trivia.before(pattern), term(pattern)));
    }
    return boxes;
  }

  private Box print(Pattern pattern, boolean asTerm) {
    Box compound;
    if (pattern instanceof Pattern.Parenthesized parenthesized) {
      Pattern inner = parenthesized.inner();
      return trivia.before(inner).isEmpty() && trivia.after(inner).isEmpty()
          ? print(inner, asTerm)
          : Boxes.parenthesized(trivia.around(inner, print(inner)));
    } else if (pattern instanceof Pattern.Constructor variant && !variant.arguments().isEmpty()) {
      Box name = Box.text(variant.name().written());
      compound =
          Boxes.application(false, Lists.concat(List.of(name), arguments(variant.arguments())));
    } else if (pattern instanceof Pattern.Cons cons) {
      compound = cons(cons);
    } else if (pattern instanceof Pattern.As as) {
      compound = alias(as);
    } else {
      return simple(pattern);
    }
    return asTerm ? Boxes.parenthesized(compound) : compound;
  }

  private Box simple(Pattern pattern) {
    List<Box> items = new ArrayList<>();
    if (pattern instanceof Pattern.Constant constant) {
      return Literals.print(constant.literal(), trivia);
    } else if (pattern instanceof Pattern.RecordOf record) {
      for (Identifier field : record.fields()) {
        items.add(trivia.around(field, Box.text(field.text())));
      }
      return bracketed(pattern, "{", items, "}");
    }
    for (Pattern item : pattern.children()) {
      items.add(trivia.around(item, print(item)));
    }
    if (pattern instanceof Pattern.Tuple) {
      return bracketed(pattern, "(", items, ")");
    }
    return pattern instanceof Pattern.ListOf
        ? bracketed(pattern, "[", items, "]")
        : Box.text(trivia.written(pattern.span()));
  }

  private Box bracketed(Pattern pattern, String open, List<Box> items, String close) {
    return items.isEmpty()
        ? Sequence.empty(trivia, pattern)
        : Boxes.group(open, items, close, false);
  }

  private Box cons(Pattern.Cons first) {
    List<Box> parts = new ArrayList<>(List.of(consPart(first.head())));
    Pattern rest = first;
    while (rest instanceof Pattern.Cons cons) {
      rest = cons.tail();
      Pattern next = rest instanceof Pattern.Cons later ? later.head() : rest;
      Box part = Boxes.commented(trivia.before(next), consPart(next)).hangingFrom(":: ");
      parts.add(Boxes.commented(trivia.from(trivia.afterEndComment(cons.head())), part));
    }
    return Boxes.application(false, parts);
  }

  private Box consPart(Pattern part) {
    return Boxes.withEndComment(term(part), trivia.endComment(part));
  }

  private Box alias(Pattern.As as) {
    Box inner = Boxes.commented(List.of(), term(as.inner()), trivia.after(as.inner()));
    Box name = Boxes.commented(trivia.before(as.name()), Box.text(as.name().text()));
    return inner.isInline() && name.isInline()
        ? Box.spaced(inner, Box.text("as"), name)
        : Box.stack(inner, Box.text("as"), name.indented());
  }
}
