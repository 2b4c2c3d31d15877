package dev.elmfix.rules.simplify.laws;

import dev.elmfix.support.Memo;
import dev.elmfix.support.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The laws by their outermost function. A table is read, and a law parsed, on first use. */
public final class LawTables {
  /** The table for operators and {@code if}. Each of the others is named after a module. */
  private static final String SYNTAX = "Syntax";

  static final Set<String> NAMES =
      Set.of(
          SYNTAX,
          "Array",
          "Basics",
          "Dict",
          "Html.Attributes",
          "Json.Decode",
          "Json.Encode",
          "List",
          "Maybe",
          "Parser",
          "Parser.Advanced",
          "Platform.Cmd",
          "Platform.Sub",
          "Random",
          "Result",
          "Set",
          "String",
          "Task",
          "Test",
          "Tuple");

  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();
  private static final Map<String, List<LawLine>> BY_HEAD = new ConcurrentHashMap<>();

  private LawTables() {}

  /**
   * The laws for a qualified name, an operator or {@code if}, in the order in which to try them.
   */
  public static List<LawLine> of(String head) {
    List<LawLine> laws = head.isEmpty() ? List.of() : BY_HEAD.get(head);
    if (laws == null) {
      laws = section(head);
      BY_HEAD.put(head, laws);
    }
    return laws;
  }

  static String text(String table) {
    return Memo.of(
        TEXTS, table, name -> Resources.text(LawTables.class, name + ".laws").replace("\r", ""));
  }

  private static List<LawLine> section(String head) {
    int dot = head.lastIndexOf('.');
    String table = dot > 0 && Character.isLetter(head.charAt(0)) ? head.substring(0, dot) : SYNTAX;
    String text = NAMES.contains(table) ? text(table) : "";
    String heading = "## " + head + "\n";
    int start = text.indexOf(heading);
    if (start < 0) {
      return List.of();
    }
    List<LawLine> laws = new ArrayList<>();
    for (start += heading.length(); start < text.length() && !text.startsWith("## ", start); ) {
      int end = text.indexOf('\n', start);
      if (end > start && !text.startsWith("--", start)) {
        laws.add(new LawLine(text.substring(start, end)));
      }
      start = end + 1;
    }
    return laws;
  }
}
