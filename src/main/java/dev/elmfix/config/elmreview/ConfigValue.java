package dev.elmfix.config.elmreview;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The value of an expression in an elm-review configuration. */
sealed interface ConfigValue {
  /** What to call it in a note about what was not understood. */
  default String describe() {
    return "a value that is not a rule or a path";
  }

  /** A string. */
  record Text(String value) implements ConfigValue {}

  /** An integer. */
  record Whole(int value) implements ConfigValue {}

  /** A {@code Bool}. */
  record Truth(boolean value) implements ConfigValue {}

  /** A list, set or tuple; an item may be {@link Unknown} in place of a whole part of it. */
  record Items(List<ConfigValue> items) implements ConfigValue {
    boolean isComplete() {
      return items.stream().noneMatch(Unknown.class::isInstance);
    }
  }

  /** A record. */
  record Fields(Map<String, ConfigValue> fields) implements ConfigValue {}

  /** A constructor, or a function of a package, with the arguments so far. */
  record Call(String module, String name, List<ConfigValue> arguments) implements ConfigValue {
    boolean isConstructor() {
      return Character.isUpperCase(name.codePointAt(0));
    }

    @Override
    public String describe() {
      return "`" + (module.isEmpty() ? "" : module + ".") + name + "`";
    }
  }

  /** A function of the configuration's own. */
  record Closure(UnaryOperator<ConfigValue> body) implements ConfigValue {}

  /** Something that cannot be worked out. */
  record Unknown(Supplier<String> description) implements ConfigValue {
    @Override
    public String describe() {
      return description.get();
    }
  }
}
