package dev.elmfix.config.elmreview;

import dev.elmfix.config.Catalogue;
import dev.elmfix.config.elmreview.ConfigValue.Call;
import dev.elmfix.config.elmreview.ConfigValue.Fields;
import dev.elmfix.config.elmreview.ConfigValue.Items;
import dev.elmfix.config.elmreview.ConfigValue.Text;
import dev.elmfix.config.elmreview.ConfigValue.Whole;
import dev.elmfix.lint.Option;
import dev.elmfix.support.Lists;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Reads the argument of a rule whose options and choices are named like the functions that set them
 * in elm-review. A plain number or list goes to the rule's one option of that type.
 */
final class RuleSettings {
  /** The functions that start a chain of settings, and set nothing. */
  private static final Set<String> STARTS =
      Set.of("default", "defaults", "sortLetDeclarations", "sortTopLevelDeclarations");

  private final List<Option> options;
  private final Map<String, Object> values;

  private RuleSettings(List<Option> options, Map<String, Object> values) {
    this.options = options;
    this.values = values;
  }

  /** Gives an entry all that is understood, and says whether that is everything. */
  static boolean read(String rule, ConfigValue setting, ReviewEntry entry) {
    return new RuleSettings(Catalogue.named(rule).orElseThrow().options(), entry.options)
        .read(setting);
  }

  private boolean read(ConfigValue setting) {
    if (setting instanceof Call call) {
      return read(call);
    } else if (setting instanceof Fields record) {
      return new TreeMap<>(record.fields())
          .values().stream().map(this::read).reduce(true, Boolean::logicalAnd);
    } else if (setting instanceof Whole number) {
      return set(ofType(Option.Type.NUMBER), Optional.of(number.value()));
    }
    return setting instanceof Items list
        && (set(ofType(Option.Type.TEXTS), texts(list))
            || set(ofType(Option.Type.TABLE), table(list)));
  }

  private boolean read(Call call) {
    List<ConfigValue> arguments = call.arguments();
    String name = Words.decapitalized(call.name());
    Optional<Option> named = named(name);
    if (arguments.isEmpty()) {
      return STARTS.contains(name) ? start() : choose(name, Option.Type.CHOICE);
    }
    ConfigValue last = arguments.get(arguments.size() - 1);
    if (last instanceof Text text) {
      return set(
          named.filter(option -> option.type() == Option.Type.TEXT),
          Optional.of(text.value()).filter(value -> !value.isBlank()));
    }
    // The settings that it is applied to come first, as they do in a pipeline.
    boolean isRestKnown = read(last);
    if (arguments.size() == 2) {
      return chooseFallback(named, arguments.get(0)) && isRestKnown;
    }
    return arguments.size() == 1
        && isRestKnown
        && ((name.equals("config") && last instanceof Items)
            || set(named.filter(option -> option.type() == Option.Type.FLAG), Optional.of(true))
            || choose(name, Option.Type.CHOICES));
  }

  /** A chain that adds no ordering asks for none, which is not the default in elm-fix.json. */
  private boolean start() {
    ofType(Option.Type.CHOICES).ifPresent(option -> values.putIfAbsent(option.name(), List.of()));
    return true;
  }

  /**
   * Reads a choice that brings more with it, as in {@code fixInLetInstead |> andIfNoLetExists
   * fail}.
   */
  private boolean chooseFallback(Optional<Option> option, ConfigValue value) {
    if (!(value instanceof Call call)) {
      return false;
    } else if (call.arguments().size() == 2 && call.name().startsWith("andIf")) {
      return chooseFallback(option, call.arguments().get(1))
          && chooseFallback(named(call.name().replace("andIf", "if")), call.arguments().get(0));
    }
    return call.arguments().isEmpty()
        && set(
            option.filter(known -> known.choices().contains(call.name())),
            Optional.of(call.name()));
  }

  private boolean choose(String choice, Option.Type type) {
    Optional<Option> option =
        options.stream()
            .filter(known -> known.type() == type && known.choices().contains(choice))
            .findFirst();
    if (option.isEmpty() || type == Option.Type.CHOICE) {
      return set(option, Optional.of(choice));
    }
    Set<Object> chosen =
        new LinkedHashSet<>(
            values.get(option.get().name()) instanceof List<?> earlier ? earlier : List.of());
    chosen.add(choice);
    return set(option, Optional.of(List.copyOf(chosen)));
  }

  private boolean set(Optional<Option> option, Optional<?> value) {
    if (option.isEmpty() || value.isEmpty()) {
      return false;
    }
    values.put(option.get().name(), value.get());
    return true;
  }

  private Optional<Option> named(String name) {
    return options.stream().filter(option -> option.name().equals(name)).findFirst();
  }

  private Optional<Option> ofType(Option.Type type) {
    return options.stream().filter(option -> option.type() == type).findFirst();
  }

  /** A string, or a list of them. */
  private static Optional<List<String>> texts(ConfigValue value) {
    List<String> texts = new ArrayList<>();
    for (ConfigValue item : value instanceof Items list ? list.items() : List.of(value)) {
      if (!(item instanceof Text text) || text.value().isBlank()) {
        return Optional.empty();
      }
      texts.add(text.value());
    }
    return Optional.of(texts);
  }

  /** A list of pairs, where each side is a string or a list of them. */
  private static Optional<Map<String, List<String>>> table(Items pairs) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (ConfigValue item : pairs.items()) {
      List<List<String>> sides =
          item instanceof Items pair && pair.items().size() == 2
              ? pair.items().stream().flatMap(side -> texts(side).stream()).toList()
              : List.of();
      if (sides.size() != 2) {
        return Optional.empty();
      }
      sides.get(0).forEach(key -> rows.merge(key, sides.get(1), Lists::concat));
    }
    return Optional.of(rows);
  }
}
