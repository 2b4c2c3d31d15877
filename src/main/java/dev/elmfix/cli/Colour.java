package dev.elmfix.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The {@code --color} flag, which every command has. */
public enum Colour {
  AUTO,
  ALWAYS,
  NEVER;

  private static final String FLAG = "--color";
  private static final String NEGATED = "--no-color";

  static void addFlagsTo(CommandSpec command) {
    command
        .addOption(
            OptionSpec.builder(FLAG)
                .type(Colour.class)
                .paramLabel("WHEN")
                .description("auto (the default), always or never.")
                .build())
        .addOption(OptionSpec.builder(NEGATED).hidden(true).build());
  }

  /** elm-review's flag takes no value, so the next word is one only if it is one of the three. */
  static List<String> withValueSpeltOut(List<String> arguments) {
    List<String> spelt = new ArrayList<>(arguments);
    for (int at = 0; at < spelt.size() && !spelt.get(at).equals("--"); at++) {
      String next = at + 1 < spelt.size() ? spelt.get(at + 1).toLowerCase(Locale.ROOT) : "";
      if (spelt.get(at).equals(FLAG) && !List.of("auto", "always", "never").contains(next)) {
        spelt.set(at, FLAG + "=always");
      }
    }
    return spelt;
  }

  static Colour chosenIn(ParseResult parsed) {
    return parsed.hasMatchedOption(NEGATED) ? NEVER : parsed.matchedOptionValue(FLAG, AUTO);
  }

  boolean isOn(Map<String, String> environment, boolean isTerminal) {
    if (this != AUTO) {
      return this == ALWAYS;
    }
    if (!environment.getOrDefault("NO_COLOR", "").isEmpty()) {
      return false;
    }
    String forced = environment.getOrDefault("FORCE_COLOR", "");
    return forced.isEmpty()
        ? isTerminal && !environment.getOrDefault("TERM", "").equals("dumb")
        : !forced.equals("0") && !forced.equals("false");
  }
}
