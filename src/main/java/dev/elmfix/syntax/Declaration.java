package dev.elmfix.syntax;

import java.util.List;
import java.util.Optional;

/** A top-level declaration. Its span takes in the annotation but not the doc comment. */
public sealed interface Declaration extends Node {
  Identifier name();

  Optional<Comment> doc();

  /** The span with the doc comment. */
  default Span fullSpan() {
    return doc().isPresent() ? doc().get().span().through(span()) : span();
  }

  /** A value or function, at the top level or in a {@code let}. */
  record Value(
      Optional<Comment> doc,
      Optional<Annotation> annotation,
      Identifier name,
      List<Pattern> parameters,
      Expr body,
      Span span)
      implements Declaration, LetDefinition {
    /** The {@link TypeExpr#steps} of its annotation; none without one. */
    public List<TypeExpr> annotatedSteps() {
      return annotation.isPresent() ? annotation.get().type().steps() : List.of();
    }
  }

  /** The line {@code name : Type} above a definition. */
  record Annotation(Identifier name, TypeExpr type, Span span) implements Node {}

  /** A {@code type} with its variants. */
  record CustomType(
      Optional<Comment> doc,
      Identifier name,
      List<Identifier> parameters,
      List<Variant> variants,
      Span span)
      implements Declaration {}

  /** One constructor of a custom type. */
  record Variant(Identifier name, List<TypeExpr> arguments, Span span) implements Node {}

  /** A {@code type alias}. */
  record Alias(
      Optional<Comment> doc, Identifier name, List<Identifier> parameters, TypeExpr type, Span span)
      implements Declaration {
    /** Only an alias of a closed record is a function too. */
    public boolean hasConstructor() {
      return type.bare() instanceof TypeExpr.RecordOf record && record.base().isEmpty();
    }
  }

  /** A {@code port}. */
  record Port(Optional<Comment> doc, Identifier name, TypeExpr type, Span span)
      implements Declaration {}

  /** An operator's definition, which only the core packages may have. */
  record Infix(Identifier name, Name function, Span span) implements Declaration {
    @Override
    public Optional<Comment> doc() {
      return Optional.empty();
    }
  }
}
