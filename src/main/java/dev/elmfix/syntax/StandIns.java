package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes nodes that declare or import what a {@link BrokenText} seems to, and hold no code. */
final class StandIns {
  /** No Elm name starts like this, so nothing resolves it and nothing clashes with it. */
  private static final String UNKNOWN = "?";

  private final SourceText text;
  private final NameParser names;
  private int nameless;

  StandIns(SourceText text, NameParser names) {
    this.text = text;
    this.names = names;
  }

  /** Its list may be cut short, so an import that has one exposes everything. */
  Optional<Import> importFor(BrokenText broken) {
    int at = 1;
    while (at < broken.mentions().size() && !isUpper(broken, at)) {
      at++;
    }
    if (!isUpper(broken, at)) {
      return Optional.empty();
    }
    Name module = broken.mentions().get(at);
    Span span = broken.span();
    return Optional.of(
        new Import(
            new Identifier(module.written(), module.span()),
            word(broken, at + 1).equals("as") && isUpper(broken, at + 2)
                ? Optional.of(identifier(broken, at + 2))
                : Optional.empty(),
            text.slice(span).contains("(") || broken.mentions("exposing")
                ? Optional.of(new Exposing(List.of(), span.end(), Span.at(span.end())))
                : Optional.empty(),
            span));
  }

  Declaration declarationFor(Optional<Comment> doc, BrokenText broken) {
    Span span = broken.span();
    TypeExpr nothing = new TypeExpr.RecordOf(Optional.empty(), List.of(), Span.at(span.end()));
    String first = word(broken, 0);
    if (first.equals("type") && word(broken, 1).equals("alias") && isUpper(broken, 2)) {
      return new Declaration.Alias(doc, identifier(broken, 2), List.of(), nothing, span);
    } else if (first.equals("type") && isUpper(broken, 1)) {
      return new Declaration.CustomType(
          doc, identifier(broken, 1), List.of(), variants(broken), span);
    } else if (first.equals("port") && isValueName(broken, 1)) {
      return new Declaration.Port(doc, identifier(broken, 1), nothing, span);
    }
    // A few words alone on a line may as well be the start of any other name.
    boolean declares = text.isMultiline(span) || broken.mentions("=") || broken.mentions(":");
    return declares && isValueName(broken, 0)
        ? value(doc, identifier(broken, 0), span)
        : nameless(doc, span);
  }

  Declaration nameless(Optional<Comment> doc, Span span) {
    return value(doc, new Identifier(UNKNOWN + ++nameless, Span.at(span.start())), span);
  }

  private Declaration value(Optional<Comment> doc, Identifier name, Span span) {
    Name unknown =
        names.use(new Identifier(UNKNOWN, Span.between(name.span(), Span.at(span.end()))));
    return new Declaration.Value(
        doc, Optional.empty(), name, List.of(), new Expr.Variable(unknown), span);
  }

  private static List<Declaration.Variant> variants(BrokenText broken) {
    List<Identifier> found = new ArrayList<>();
    for (int index = 1; index < broken.mentions().size(); index++) {
      if (List.of("=", "|").contains(word(broken, index - 1)) && isUpper(broken, index)) {
        found.add(identifier(broken, index));
      }
    }
    if (found.isEmpty()) {
      found.add(new Identifier(UNKNOWN, Span.at(broken.span().end())));
    }
    return found.stream()
        .map(name -> new Declaration.Variant(name, List.of(), name.span()))
        .toList();
  }

  private static String word(BrokenText broken, int index) {
    return index < broken.mentions().size() ? broken.mentions().get(index).written() : " ";
  }

  private static boolean isUpper(BrokenText broken, int index) {
    return Characters.isModuleName(word(broken, index));
  }

  private static boolean isValueName(BrokenText broken, int index) {
    String word = word(broken, index);
    return Characters.isLower(word.codePointAt(0)) && !Characters.isReserved(word);
  }

  private static Identifier identifier(BrokenText broken, int index) {
    Name name = broken.mentions().get(index);
    return new Identifier(name.text(), name.span());
  }
}
