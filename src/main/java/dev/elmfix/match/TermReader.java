package dev.elmfix.match;

import dev.elmfix.match.Term.Kind;
import dev.elmfix.match.Term.Notation;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns syntax into terms. Code and patterns differ in what their names mean. */
public abstract class TermReader {
  private final String text;

  TermReader(String text) {
    this.text = text;
  }

  /** The term for a variable, constructor or operator. */
  abstract Term name(Name name, @Nullable Node source);

  /** The term for a name that a parameter binds. */
  abstract Term binder(Identifier name, @Nullable Node source);

  /** What a term that is read from a node keeps as its source. */
  abstract @Nullable Node sourceOf(Node node);

  public Term read(Expr written) {
    Expr expr = written.bare();
    Node source = sourceOf(written);
    if (expr instanceof Expr.Variable variable) {
      return name(variable.name(), source);
    } else if (expr instanceof Expr.Call call) {
      return call(read(call.function()), readAll(call.arguments()), Notation.PLAIN, source);
    } else if (expr instanceof Literal literal) {
      return literal(literal, "", source);
    } else if (expr instanceof Expr.Constructor constructor) {
      return name(constructor.name(), source);
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary, source);
    } else if (expr instanceof Expr.Access access) {
      Term field =
          Term.of(Kind.ACCESSOR, access.field().text(), List.of(), sourceOf(access.field()));
      return Term.written(Kind.APPLY, List.of(field, read(access.target())), Notation.DOT, source);
    } else if (expr instanceof Expr.ListOf list) {
      return Term.of(Kind.LIST, "", readAll(list.items()), source);
    } else if (expr instanceof Expr.Tuple tuple) {
      return Term.of(Kind.TUPLE, "", readAll(tuple.items()), source);
    }
    return readRarer(expr, source);
  }

  private Term readRarer(Expr expr, @Nullable Node source) {
    List<Term> parts = new ArrayList<>();
    if (expr instanceof Expr.RecordOf record) {
      return Term.of(Kind.RECORD, "", withFields(parts, record.fields()), source);
    } else if (expr instanceof Expr.Update update) {
      parts.add(read(update.base()));
      return Term.of(Kind.UPDATE, "", withFields(parts, update.fields()), source);
    } else if (expr instanceof Expr.Lambda lambda) {
      return Term.of(Kind.LAMBDA, "", function(parts, lambda.parameters(), lambda.body()), source);
    } else if (expr instanceof Expr.If choice) {
      List<Expr> three = List.of(choice.condition(), choice.whenTrue(), choice.whenFalse());
      return Term.of(Kind.IF, "", readAll(three), source);
    } else if (expr instanceof Expr.Case match) {
      parts.add(read(match.subject()));
      for (Expr.Branch branch : match.branches()) {
        parts.add(pattern(branch.pattern()));
        parts.add(read(branch.body()));
      }
      return Term.of(Kind.CASE, "", parts, source);
    } else if (expr instanceof Expr.Let let) {
      for (LetDefinition definition : let.definitions()) {
        parts.add(definition(definition));
      }
      parts.add(read(let.body()));
      return Term.of(Kind.LET, "", parts, source);
    } else if (expr instanceof Expr.Accessor accessor) {
      return Term.of(Kind.ACCESSOR, accessor.field().text(), List.of(), source);
    } else if (expr instanceof Expr.OperatorFunction operator) {
      return name(operator.name(), source);
    }
    Expr operand = ((Expr.Negate) expr).operand();
    // As a literal, -0 would count as the same code as 0.
    if (operand instanceof Literal literal && literal(literal, "", null).number() != 0) {
      return literal(literal, "-", source);
    }
    List<Term> negation = List.of(Term.standard("Basics.negate"), read(operand));
    return Term.written(Kind.APPLY, negation, Notation.MINUS, source);
  }

  public Term pattern(Pattern written) {
    Pattern pattern = written.bare();
    Node source = sourceOf(written);
    if (pattern instanceof Pattern.Variable variable) {
      return binder(variable.name(), source);
    } else if (pattern instanceof Pattern.Wildcard) {
      return Term.of(Kind.WILDCARD, "_", List.of(), source);
    } else if (pattern instanceof Pattern.Tuple tuple) {
      List<Term> items = new ArrayList<>();
      for (Pattern item : tuple.items()) {
        items.add(pattern(item));
      }
      return Term.of(Kind.TUPLE, "", items, source);
    }
    return Term.of(Kind.OPAQUE, slice(pattern), List.of(), source);
  }

  private Term binary(Expr.Binary binary, @Nullable Node source) {
    String operator = binary.operator().text();
    if (operator.equals("|>")) {
      List<Term> argument = List.of(read(binary.left()));
      return call(read(binary.right()), argument, Notation.FORWARD, source);
    } else if (operator.equals("<|")) {
      return call(read(binary.left()), List.of(read(binary.right())), Notation.BACKWARD, source);
    } else if (isComposition(binary)) {
      List<Term> steps = new ArrayList<>();
      addSteps(binary, steps);
      return Term.written(
          Kind.COMPOSE,
          steps,
          operator.equals(">>") ? Notation.FORWARD : Notation.BACKWARD,
          source);
    }
    Term function = name(binary.operator(), sourceOf(binary.operator()));
    List<Term> parts = List.of(function, read(binary.left()), read(binary.right()));
    return Term.written(Kind.APPLY, parts, Notation.INFIX, source);
  }

  public static boolean isComposition(@Nullable Expr expr) {
    return expr instanceof Expr.Binary binary
        && (binary.operator().text().equals(">>") || binary.operator().text().equals("<<"));
  }

  private void addSteps(Expr expr, List<Term> steps) {
    if (expr.bare() instanceof Expr.Binary link && isComposition(link)) {
      boolean forward = link.operator().text().equals(">>");
      addSteps(forward ? link.left() : link.right(), steps);
      addSteps(forward ? link.right() : link.left(), steps);
    } else {
      steps.add(read(expr));
    }
  }

  private static Term call(
      Term function, List<Term> arguments, Notation notation, @Nullable Node source) {
    return Term.written(Kind.APPLY, Functions.callParts(function, arguments), notation, source);
  }

  private Term literal(Literal literal, String sign, @Nullable Node source) {
    Literal.Kind kind = literal.kind();
    if (kind == Literal.Kind.INT || kind == Literal.Kind.FLOAT) {
      String number = sign.concat(literal.value());
      return Term.literal(Kind.NUMBER, number, number, source);
    }
    return Term.literal(
        kind == Literal.Kind.STRING
            ? Kind.STRING
            : kind == Literal.Kind.CHAR ? Kind.CHAR : Kind.OPAQUE,
        literal.value(),
        source == null ? slice(literal) : "",
        source);
  }

  private Term definition(LetDefinition definition) {
    List<Term> parts = new ArrayList<>();
    List<Pattern> parameters = List.of();
    if (definition instanceof Declaration.Value value) {
      parts.add(binder(value.name(), sourceOf(value.name())));
      parameters = value.parameters();
    } else {
      parts.add(pattern(((LetDefinition.Destructuring) definition).pattern()));
    }
    return Term.of(
        Kind.DEFINITION, "", function(parts, parameters, definition.body()), sourceOf(definition));
  }

  private List<Term> function(List<Term> parts, List<Pattern> parameters, Expr body) {
    for (Pattern parameter : parameters) {
      parts.add(pattern(parameter));
    }
    parts.add(read(body));
    return parts;
  }

  private List<Term> withFields(List<Term> parts, List<Expr.Field> fields) {
    for (Expr.Field field : fields) {
      parts.add(
          Term.of(Kind.FIELD, field.name().text(), List.of(read(field.value())), sourceOf(field)));
    }
    return parts;
  }

  private List<Term> readAll(List<Expr> items) {
    List<Term> terms = new ArrayList<>(items.size());
    for (int index = 0; index < items.size(); index++) {
      terms.add(read(items.get(index)));
    }
    return terms;
  }

  private String slice(Node node) {
    return text.substring(node.span().start(), node.span().end());
  }
}
