package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import java.util.Map;
import java.util.function.Function;

/** Writes a type as Elm, on one line. An unknown type is {@code ?}, which is not Elm. */
public final class TypePrinter {
  private final Function<Symbol, String> spelling;
  private final StringBuilder text = new StringBuilder();

  private TypePrinter(Function<Symbol, String> spelling) {
    this.spelling = spelling;
  }

  /** Writes a type, with each name as a function spells it. */
  public static String print(Type type, Function<Symbol, String> spelling) {
    TypePrinter printer = new TypePrinter(spelling);
    printer.write(type);
    return printer.text.toString();
  }

  /** The same, in parentheses if it needs them as the argument of another type. */
  public static String printArgument(Type type, Function<Symbol, String> spelling) {
    TypePrinter printer = new TypePrinter(spelling);
    printer.writeArgument(type);
    return printer.text.toString();
  }

  private void write(Type type) {
    if (type instanceof Type.Named named) {
      text.append(spelling.apply(named.symbol()));
      for (Type argument : named.arguments()) {
        text.append(' ');
        writeArgument(argument);
      }
    } else if (type instanceof Type.Arrow arrow) {
      write(arrow.parameter(), arrow.parameter() instanceof Type.Arrow);
      text.append(" -> ");
      write(arrow.result());
    } else if (type instanceof Type.Tuple tuple) {
      String separator = "( ";
      for (Type item : tuple.items()) {
        text.append(separator);
        write(item);
        separator = ", ";
      }
      text.append(tuple.items().isEmpty() ? "()" : " )");
    } else if (type instanceof Type.RecordOf record) {
      writeRecord(record);
    } else {
      text.append(type instanceof Type.Variable variable ? variable.name() : "?");
    }
  }

  private void writeRecord(Type.RecordOf record) {
    if (record.fields().isEmpty()) {
      record.base().ifPresentOrElse(this::write, () -> text.append("{}"));
      return;
    }
    text.append("{ ");
    if (record.base().isPresent()) {
      write(record.base().get());
      text.append(" | ");
    }
    String separator = "";
    for (Map.Entry<String, Type> field : record.fields().entrySet()) {
      text.append(separator).append(field.getKey()).append(" : ");
      write(field.getValue());
      separator = ", ";
    }
    text.append(" }");
  }

  private void writeArgument(Type type) {
    write(
        type,
        type instanceof Type.Arrow
            || (type instanceof Type.Named named && !named.arguments().isEmpty()));
  }

  private void write(Type type, boolean inParentheses) {
    text.append(inParentheses ? "(" : "");
    write(type);
    text.append(inParentheses ? ")" : "");
  }
}
