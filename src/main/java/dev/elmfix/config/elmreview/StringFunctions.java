package dev.elmfix.config.elmreview;

import dev.elmfix.config.elmreview.ConfigValue.Call;
import dev.elmfix.config.elmreview.ConfigValue.Items;
import dev.elmfix.config.elmreview.ConfigValue.Text;
import dev.elmfix.config.elmreview.ConfigValue.Truth;
import dev.elmfix.config.elmreview.ConfigValue.Whole;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The functions of Elm's {@code String} that build and test paths. */
final class StringFunctions {
  private static final int LONGEST_TEXT = 20_000;
  private static final int MOST_SEARCHES = 500;

  /** What has been searched for, as patterns for the paths in which it would be found. */
  final Set<String> searches = new LinkedHashSet<>();

  /** The result of a call, or the call itself if it lacks arguments or is not known here. */
  ConfigValue call(Call call) {
    List<ConfigValue> arguments = call.arguments();
    ConfigValue first = arguments.get(0);
    ConfigValue last = arguments.get(arguments.size() - 1);
    String signature = call.name() + " " + arguments.size();
    if (signature.equals("fromInt 1") && first instanceof Whole number) {
      return new Text(String.valueOf(number.value()));
    } else if (signature.equals("concat 1") && last instanceof Items parts) {
      return join("", parts, call);
    } else if (signature.equals("join 2")
        && first instanceof Text separator
        && last instanceof Items parts) {
      return join(separator.value(), parts, call);
    }
    if (!(last instanceof Text text)) {
      return call;
    } else if (arguments.size() == 1) {
      return onText(call, text.value());
    } else if (arguments.size() == 2 && first instanceof Text other) {
      return onTexts(call, other.value(), text.value());
    } else if (arguments.size() == 2 && first instanceof Whole count) {
      return cut(call, count.value(), text.value());
    } else if (signature.equals("replace 3")
        && first instanceof Text old
        && !old.value().isEmpty()
        && arguments.get(1) instanceof Text replacement) {
      return join(replacement.value(), split(old.value(), text.value()), call);
    }
    return call;
  }

  private static ConfigValue onText(Call call, String text) {
    return switch (call.name()) {
      case "toLower" -> new Text(text.toLowerCase(Locale.ROOT));
      case "toUpper" -> new Text(text.toUpperCase(Locale.ROOT));
      case "trim" -> new Text(text.strip());
      case "reverse" -> new Text(new StringBuilder(text).reverse().toString());
      case "length" -> new Whole(text.length());
      case "isEmpty" -> new Truth(text.isEmpty());
      case "words" -> texts(text.strip().split("\\s+", -1));
      case "lines" -> texts(text.split("\r\n|\r|\n", -1));
      default -> call;
    };
  }

  private ConfigValue onTexts(Call call, String part, String text) {
    return switch (call.name()) {
      case "startsWith" -> searched(part + "*", text.startsWith(part));
      case "endsWith" -> searched("**/*" + part, text.endsWith(part));
      case "contains" -> searched("**/*" + part + "*", text.contains(part));
      case "append" -> new Text(part + text);
      case "split" -> part.isEmpty() ? call : split(part, text);
      default -> call;
    };
  }

  private static ConfigValue cut(Call call, int wanted, String text) {
    int count = Math.max(0, Math.min(wanted, text.length()));
    return switch (call.name()) {
      case "left" -> new Text(text.substring(0, count));
      case "dropLeft" -> new Text(text.substring(count));
      case "right" -> new Text(text.substring(text.length() - count));
      case "dropRight" -> new Text(text.substring(0, text.length() - count));
      default -> call;
    };
  }

  private Truth searched(String pattern, boolean isFound) {
    if (searches.size() < MOST_SEARCHES) {
      searches.add(pattern.endsWith("/*") ? pattern + "*" : pattern);
    }
    return new Truth(isFound);
  }

  private static Items split(String separator, String text) {
    return texts(text.split(Pattern.quote(separator), -1));
  }

  private static Items texts(String[] parts) {
    List<ConfigValue> items = new ArrayList<>();
    for (String part : parts) {
      items.add(new Text(part));
    }
    return new Items(items);
  }

  private static ConfigValue join(String separator, Items parts, Call call) {
    List<String> texts = new ArrayList<>();
    int length = 0;
    for (ConfigValue part : parts.items()) {
      if (!(part instanceof Text text) || length > LONGEST_TEXT) {
        return call;
      }
      texts.add(text.value());
      length += text.value().length() + separator.length();
    }
    return new Text(String.join(separator, texts));
  }
}
