package dev.elmfix.edit;

import dev.elmfix.match.Functions;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.match.Term.Notation;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Fixity.Side;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a term with the parentheses that its place needs, laid out much as elm-format would. */
final class TermPrinter {
  private final CodeWriter out;
  private final Names names;
  private final Names.Importer importer;
  private final CallStyle style;

  TermPrinter(CodeWriter out, Names names, Names.Importer importer, CallStyle style) {
    this.importer = importer;
    this.out = out;
    this.names = names;
    this.style = style;
  }

  private void print(Term term, Precedence needed) {
    print(term, needed, false);
  }

  /** For {@code isOutermost}, see {@link CallStyle#of}. */
  void print(Term term, Precedence needed, boolean isOutermost) {
    if (term.source instanceof Expr written) {
      if (needed.admits(written.bare())) {
        out.copy(written.bare().span());
        return;
      } else if (written instanceof Expr.Parenthesized) {
        out.copy(written.span());
        return;
      }
    } else if (fits(term, needed, isOutermost)) {
      build(term, isOutermost);
      return;
    }
    int column = out.column();
    out.write("(");
    print(term, Precedence.ANYTHING, isOutermost);
    if (style.isMultiline(term)) {
      out.breakTo(column);
    }
    out.write(")");
  }

  private boolean fits(Term term, Precedence needed, boolean isOutermost) {
    return switch (term.kind) {
      case APPLY ->
          switch (style.of(term, isOutermost)) {
            case PLAIN -> needed.admits(Precedence.CALL);
            case FORWARD -> needed.admitsOperator("|>");
            case BACKWARD -> needed.admitsOperator("<|") && needed.admits(Precedence.OPEN);
            case INFIX -> needed.admitsOperator(term.head().text);
            case MINUS -> needed.admits(Precedence.NEGATION);
            case DOT -> true;
          };
      case COMPOSE -> needed.admitsOperator(term.arrow());
      case LAMBDA, IF, CASE, LET, PATCHED -> needed.admits(Precedence.OPEN);
      case NUMBER -> !term.text.startsWith("-") || needed.admits(Precedence.NEGATION);
      default -> true;
    };
  }

  private void build(Term term, boolean isOutermost) {
    switch (term.kind) {
      case GLOBAL -> {
        String name = names.spell(term, style.oldQualifier(), importer);
        out.write(term.isOperator() ? "(" + name + ")" : name);
      }
      case NEW_PARAMETER -> out.write(names.variable(term));
      case NUMBER, STRING, CHAR -> out.write(term.spelling());
      case ACCESSOR -> out.write("." + term.text);
      case APPLY -> call(term, isOutermost);
      case COMPOSE -> composition(term);
      case LIST -> sequence("[", term, "]");
      case TUPLE -> sequence("(", term, ")");
      case RECORD -> sequence("{", term, "}");
      case UPDATE -> update(term);
      case FIELD -> field(term);
      case IF -> choice(term);
      case LAMBDA -> lambda(term);
      case CASE -> match(term);
      case LET -> let(term);
      case PATCHED -> patched(term);
      case LOCAL -> out.write(term.text);
      default ->
          throw new UnwritableException("It needs a parameter that has no name here.", false);
    }
  }

  private void pattern(Term pattern) {
    if (pattern.source != null) {
      out.copy(pattern.span());
    } else if (pattern.kind == Kind.TUPLE || pattern.kind == Kind.LIST) {
      out.write(pattern.kind == Kind.LIST ? "[" : "(");
      for (int index = 0; index < pattern.parts.size(); index++) {
        out.write(index == 0 ? " " : ", ");
        pattern(pattern.part(index));
      }
      out.write((pattern.parts.isEmpty() ? "" : " ") + (pattern.kind == Kind.LIST ? "]" : ")"));
    } else {
      out.write(pattern.kind == Kind.NEW_PARAMETER ? names.variable(pattern) : "_");
    }
  }

  private void call(Term call, boolean isOutermost) {
    int indent = out.indented();
    Term last = call.last();
    switch (style.of(call, isOutermost)) {
      case PLAIN -> plainCall(call, isOutermost);
      case FORWARD -> {
        print(last, Precedence.operand("|>", Side.LEFT), isOutermost);
        int column = style.pipeColumn(last);
        operator("|>", column == 0 && style.isMultiline(call) ? indent : column, Integer.MAX_VALUE);
        print(withoutLast(call), Precedence.operand("|>", Side.RIGHT));
      }
      case BACKWARD -> {
        print(withoutLast(call), Precedence.operand("<|", Side.LEFT));
        out.write(" <|");
        spaceOrBreak(style.isMultiline(last), indent, last);
        print(last, Precedence.operand("<|", Side.RIGHT), isOutermost);
      }
      case INFIX -> {
        String operator = names.spell(call.head(), style.oldQualifier(), importer);
        print(call.part(1), Precedence.operand(operator, Side.LEFT));
        int column = isOutermost ? style.operatorColumn() : 0;
        operator(
            operator,
            column == 0 && style.isMultiline(call) ? indent : column,
            style.startOf(last));
        print(last, Precedence.operand(operator, Side.RIGHT));
      }
      case MINUS -> {
        out.write("-");
        print(last, Precedence.TIGHT);
      }
      case DOT -> {
        print(last, Precedence.TIGHT);
        out.write("." + call.head().text);
      }
    }
  }

  private static Term withoutLast(Term call) {
    return Functions.call(call.head(), call.parts.subList(1, call.parts.size() - 1));
  }

  private void plainCall(Term call, boolean isOutermost) {
    int indent = out.indented();
    boolean isMultiline = style.isMultiline(call);
    print(call.head(), Precedence.FUNCTION);
    for (int index = 1; index < call.parts.size(); index++) {
      Term argument = call.part(index);
      boolean joinsHead =
          index == 1
              && call.parts.size() > 2
              && !style.isMultiline(call.head())
              && !style.isMultiline(argument)
              && !style.hadOwnLine(argument, Kind.APPLY);
      spaceOrBreak(isMultiline && !joinsHead, indent, argument);
      print(argument, Precedence.ARGUMENT, isOutermost && index == call.parts.size() - 1);
    }
  }

  private void composition(Term chain) {
    List<Term> steps = new ArrayList<>(chain.parts);
    if (chain.notation == Notation.BACKWARD) {
      Collections.reverse(steps);
    }
    int column = style.operatorColumn();
    if (column == 0 && style.isMultiline(chain)) {
      column = out.indented();
    }
    for (int index = 0; index < steps.size(); index++) {
      if (index > 0) {
        operator(chain.arrow(), column, style.startOf(steps.get(index)));
      }
      print(steps.get(index), Precedence.FUNCTION);
    }
  }

  /** Writes an operator, at the start of a line unless the column is 0. */
  private void operator(String operator, int column, int commentsUpTo) {
    if (column == 0) {
      out.write(" ");
    } else {
      out.breakTo(column, commentsUpTo);
    }
    out.write(operator + " ");
  }

  private void sequence(String open, Term term, String close) {
    if (style.holdsStartOfPipeline(term)) {
      throw new UnwritableException("It would put half of a pipeline inside a literal.", true);
    }
    int column = out.column();
    boolean isMultiline = style.isMultiline(term);
    out.write(open);
    items(term.parts, isMultiline ? column : 0);
    if (isMultiline) {
      out.breakTo(column, term.kind == Kind.LIST ? style.endOfList(term.last()) : 0);
    }
    out.write(isMultiline || term.parts.isEmpty() ? close : " " + close);
  }

  /** Writes items with commas between, which start lines unless the column is 0. */
  private void items(List<Term> items, int column) {
    for (int index = 0; index < items.size(); index++) {
      Term item = items.get(index);
      if (index > 0 && column > 0) {
        out.breakTo(column, style.startOf(item));
      }
      out.write(index == 0 ? " " : ", ");
      if (index == 0 && column > 0) {
        out.commentsBefore(style.startOf(item));
      }
      print(item, Precedence.ANYTHING);
    }
  }

  private void update(Term update) {
    Term base = update.part(0);
    boolean isName =
        base.kind == Kind.NEW_PARAMETER
            || (base.source != null
                && base.expr() instanceof Expr.Variable variable
                && !variable.name().isQualified());
    if (!isName) {
      throw new UnwritableException("Elm can update only a record that has a plain name.", false);
    }
    int column = out.column();
    int indent = out.indented();
    boolean isMultiline = style.isMultiline(update);
    out.write("{ ");
    print(base, Precedence.ANYTHING);
    spaceOrBreak(isMultiline, indent, base);
    out.write("|");
    items(update.parts.subList(1, update.parts.size()), isMultiline ? indent : 0);
    spaceOrBreak(isMultiline, column, base);
    out.write("}");
  }

  private void field(Term field) {
    if (field.source != null) {
      out.copy(field.span());
      return;
    }
    int indent = out.indented();
    out.write(field.text + " =");
    spaceOrBreak(style.isMultiline(field.last()), indent, field.last());
    print(field.last(), Precedence.ANYTHING);
  }

  private void lambda(Term lambda) {
    int indent = out.indented();
    out.write("\\");
    for (Term parameter : lambda.allButLast()) {
      boolean isLoose = needsParentheses(parameter.source);
      out.write(isLoose ? "(" : "");
      pattern(parameter);
      out.write(isLoose ? ") " : " ");
    }
    out.write("->");
    Term body = lambda.last();
    if (body.kind == Kind.PATCHED && style.isMultiline(body)) {
      indent = style.columnOf(body.part(0));
    }
    spaceOrBreak(style.isMultiline(body) || style.hadOwnLine(body, Kind.LAMBDA), indent, body);
    print(body, Precedence.ANYTHING);
  }

  /** Inside a tuple these need none, so they may come without. */
  private static boolean needsParentheses(@Nullable Node parameter) {
    return parameter instanceof Pattern.As
        || parameter instanceof Pattern.Cons
        || (parameter instanceof Pattern.Constructor variant && !variant.arguments().isEmpty());
  }

  private void choice(Term choice) {
    int column = out.column();
    int indent = out.indented();
    boolean isMultiline = style.isMultiline(choice.part(0));
    out.write("if");
    spaceOrBreak(isMultiline, indent, choice.part(0));
    print(choice.part(0), Precedence.ANYTHING);
    spaceOrBreak(isMultiline, column, choice.part(0));
    out.write("then");
    block(choice.part(1), indent);
    out.write("\n");
    out.breakTo(column);
    out.write("else");
    block(choice.part(2), indent);
  }

  private void match(Term match) {
    int indent = out.indented();
    out.write("case ");
    print(match.part(0), Precedence.ANYTHING);
    out.write(" of");
    for (int index = 1; index < match.parts.size(); index += 2) {
      out.write(index == 1 ? "" : "\n");
      Term pattern = match.part(index);
      out.breakTo(indent, style.startOf(pattern));
      if (pattern.source instanceof Pattern written) {
        out.copy(written.bare().span());
      } else {
        pattern(pattern);
      }
      out.write(" ->");
      block(match.part(index + 1), indent + 4);
    }
  }

  private void let(Term let) {
    int column = out.column();
    int indent = out.indented();
    out.write("let");
    for (int index = 0; index < let.parts.size() - 1; index++) {
      Term definition = let.part(index);
      out.write(index == 0 ? "" : "\n");
      out.breakTo(indent, style.startOf(definition));
      if (definition.source == null) {
        pattern(definition.part(0));
        out.write(" =");
        block(definition.last(), indent + 4);
      } else {
        out.copy(definition.span());
      }
    }
    out.breakTo(column);
    out.write("in");
    block(let.last(), column);
  }

  private void block(Term body, int column) {
    out.breakTo(column, style.startOf(body));
    print(body, Precedence.ANYTHING);
  }

  /** Old code with new parts cannot be shifted, so it keeps its columns. */
  private void patched(Term patched) {
    Span whole = patched.part(0).expr().span();
    if (style.isMultiline(patched)) {
      out.alignWith(whole.start());
    }
    int from = whole.start();
    for (int index = 1; index < patched.parts.size(); index += 2) {
      Span old = patched.part(index).expr().span();
      out.copyVerbatim(new Span(from, old.start()));
      out.commentsBefore(old.end());
      print(patched.part(index + 1), Precedence.ANYTHING);
      from = old.end();
    }
    out.copyVerbatim(new Span(from, whole.end()));
  }

  private void spaceOrBreak(boolean breaks, int column, Term next) {
    if (breaks) {
      out.breakTo(column, style.startOf(next));
    } else {
      out.write(" ");
    }
  }
}
