package dev.elmfix.lint;

import java.util.List;
import java.util.Map;

/**
 * A setting of a rule in elm-fix.json.
 *
 * @param choices the words that it allows, if its type has any
 */
public record Option(String name, Type type, String description, List<String> choices) {
  /** What an option holds. A flag is false by default, and a list or table empty. */
  public enum Type {
    FLAG,
    /** A whole number, zero or more. */
    NUMBER,
    TEXT,
    TEXTS,
    /** Packages, modules or definitions, each of which should exist. */
    NAMES,
    /** One of the choices, by default the first. */
    CHOICE,
    /** Some of the choices, in an order that matters. */
    CHOICES,
    /** For each of some names, a list of names. */
    TABLE
  }

  public Option(String name, Type type, String description) {
    this(name, type, description, List.of());
  }

  public static Option flag(String name, String description) {
    return new Option(name, Type.FLAG, description);
  }

  public static Option choice(String name, String description, String... choices) {
    return new Option(name, Type.CHOICE, description, List.of(choices));
  }

  /** The settings that one entry of the configuration gives, each of its option's type. */
  public record Values(Map<String, Object> byName) {
    public static final Values NONE = new Values(Map.of());

    public boolean has(Option option) {
      return byName.containsKey(option.name());
    }

    public boolean flag(Option option) {
      return get(option, false);
    }

    public int number(Option option, int fallback) {
      return get(option, fallback);
    }

    public String text(Option option, String fallback) {
      return get(option, fallback);
    }

    public String choice(Option option) {
      return get(option, option.choices().get(0));
    }

    /** The items of any option that is a list. */
    public List<String> names(Option option) {
      return get(option, List.of());
    }

    public Map<String, List<String>> table(Option option) {
      return get(option, Map.of());
    }

    @SuppressWarnings("unchecked")
    private <T> T get(Option option, T fallback) {
      return (T) byName.getOrDefault(option.name(), fallback);
    }
  }
}
