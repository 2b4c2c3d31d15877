package dev.elmfix.config.elmreview;

import dev.elmfix.config.elmreview.ConfigValue.Call;
import dev.elmfix.config.elmreview.ConfigValue.Fields;
import dev.elmfix.config.elmreview.ConfigValue.Items;
import dev.elmfix.config.elmreview.ConfigValue.Text;
import dev.elmfix.config.elmreview.ConfigValue.Truth;
import dev.elmfix.config.elmreview.ConfigValue.Whole;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Pattern;
import java.util.List;
import java.util.function.BiConsumer;

/** Matches Elm's patterns against the values of a configuration. */
final class ConfigPatterns {
  private ConfigPatterns() {}

  enum Match {
    YES,
    NO,
    UNKNOWN;

    static Match of(boolean matches) {
      return matches ? YES : NO;
    }
  }

  /** Whether a value matches. Each name that the pattern binds is handed over with its part. */
  static Match match(Pattern written, ConfigValue value, BiConsumer<String, ConfigValue> bind) {
    Pattern pattern = written.bare();
    if (pattern instanceof Pattern.Wildcard) {
      return Match.YES;
    } else if (pattern instanceof Pattern.Variable variable) {
      bind.accept(variable.name().text(), value);
      return Match.YES;
    } else if (pattern instanceof Pattern.As named) {
      bind.accept(named.name().text(), value);
      return match(named.inner(), value, bind);
    } else if (pattern instanceof Pattern.Constant constant
        && (value instanceof Text || value instanceof Whole)) {
      return ConfigEvaluator.valueOf(constant.literal())
          .map(known -> Match.of(known.equals(value)))
          .orElse(Match.UNKNOWN);
    } else if (pattern instanceof Pattern.RecordOf wanted && value instanceof Fields record) {
      for (Identifier name : wanted.fields()) {
        ConfigValue field = record.fields().get(name.text());
        if (field == null) {
          return Match.UNKNOWN;
        }
        bind.accept(name.text(), field);
      }
      return Match.YES;
    } else if (pattern instanceof Pattern.Constructor variant) {
      return matchVariant(variant, value, bind);
    }
    return value instanceof Items list ? matchItems(pattern, list, bind) : Match.UNKNOWN;
  }

  private static Match matchVariant(
      Pattern.Constructor variant, ConfigValue value, BiConsumer<String, ConfigValue> bind) {
    String name = variant.name().text();
    if (value instanceof Truth truth) {
      return Match.of(truth.value() == name.equals("True"));
    } else if (value instanceof Call call && call.isConstructor()) {
      return call.name().equals(name)
          ? matchEach(variant.arguments(), call.arguments(), bind)
          : Match.NO;
    }
    return Match.UNKNOWN;
  }

  private static Match matchItems(
      Pattern pattern, Items list, BiConsumer<String, ConfigValue> bind) {
    List<ConfigValue> items = list.items();
    if (pattern instanceof Pattern.Tuple
        || (pattern instanceof Pattern.ListOf && list.isComplete())) {
      return matchEach(pattern.children(), items, bind);
    } else if (pattern instanceof Pattern.Cons && list.isComplete()) {
      return items.isEmpty()
          ? Match.NO
          : matchEach(
              pattern.children(),
              List.of(items.get(0), new Items(items.subList(1, items.size()))),
              bind);
    }
    return Match.UNKNOWN;
  }

  private static Match matchEach(
      List<Pattern> patterns, List<ConfigValue> values, BiConsumer<String, ConfigValue> bind) {
    Match match = Match.of(patterns.size() == values.size());
    for (int index = 0; match == Match.YES && index < patterns.size(); index++) {
      match = match(patterns.get(index), values.get(index), bind);
    }
    return match;
  }
}
