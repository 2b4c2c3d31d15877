package dev.elmfix.syntax;

import java.util.HashMap;
import java.util.Map;

/** How tightly an operator binds. Only the core packages define operators, so the set is fixed. */
public record Fixity(int precedence, Side side) {
  private static final Map<String, Fixity> TABLE = new HashMap<>();
  private static final Fixity UNKNOWN = new Fixity(9, Side.LEFT);

  static {
    define(0, Side.RIGHT, "<|");
    define(0, Side.LEFT, "|>");
    define(2, Side.RIGHT, "||");
    define(3, Side.RIGHT, "&&");
    define(4, Side.NONE, "==", "/=", "<", ">", "<=", ">=");
    define(5, Side.RIGHT, "++", "::");
    define(5, Side.LEFT, "|=");
    define(6, Side.LEFT, "+", "-", "|.");
    define(7, Side.LEFT, "*", "/", "//");
    define(7, Side.RIGHT, "</>");
    define(8, Side.RIGHT, "^");
    define(8, Side.LEFT, "<?>");
    define(9, Side.LEFT, "<<");
    define(9, Side.RIGHT, ">>");
  }

  /** The side to which a chain of equal precedence groups. */
  public enum Side {
    LEFT,
    RIGHT,
    NONE
  }

  public static Fixity of(String operator) {
    return TABLE.getOrDefault(operator, UNKNOWN);
  }

  private static void define(int precedence, Side side, String... operators) {
    for (String operator : operators) {
      TABLE.put(operator, new Fixity(precedence, side));
    }
  }
}
