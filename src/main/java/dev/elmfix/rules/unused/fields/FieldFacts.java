package dev.elmfix.rules.unused.fields;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What one module does with record fields. It depends only on the module and its types. */
final class FieldFacts {
  final List<Read> reads = new ArrayList<>();
  final List<Site> sites = new ArrayList<>();
  final List<Link> links = new ArrayList<>();

  /** Types whose records are read whole, however deep they lie. */
  final List<Type> readWhole = new ArrayList<>();

  /** The generic definitions that may hand what they are given to code whose type is unknown. */
  final List<Symbol> leaking = new ArrayList<>();

  /** Names that are read from a record of an unknown type. */
  final Set<String> readFromAny = new HashSet<>();

  /** The records that are made from input: by a decoder, from flags or through a port. */
  final List<RecordShape> fromOutside = new ArrayList<>();

  /**
   * A field is read.
   *
   * @param feeds if all that it goes into is a field of the same name, the records that get it
   * @param through the {@code let} definitions that it passes on the way there
   */
  record Read(RecordShape shape, String field, List<RecordShape> feeds, List<LetValue> through) {}

  /** One definition of a {@code let}. */
  record LetValue(Expr.Let let, int index) {}

  /**
   * Code that names fields of a record and must lose one that goes.
   *
   * @param node a record type, literal or update, or the constructor of an alias
   * @param fields in written order
   */
  record Site(RecordShape shape, Node node, List<String> fields) {}

  /** A record that is known by some of its fields is, at one place, a record with more. */
  record Link(RecordShape part, RecordShape whole) {}
}
