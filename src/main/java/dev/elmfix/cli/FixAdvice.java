package dev.elmfix.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * The command that a report advises.
 *
 * @param first a command that must come before it, or nothing
 * @param arguments those of elm-fix; with none there is no advice
 */
record FixAdvice(List<String> first, List<String> arguments) {
  static final FixAdvice NONE = new FixAdvice(List.of(), List.of());

  /** A line that can be pasted into a shell. */
  String commandLine(Terminal terminal) {
    if (arguments.isEmpty()) {
      return "";
    }
    // Under npx, elm-fix is on the PATH only while it runs.
    boolean isUnderNpx = "exec".equals(terminal.environment().get("npm_command"));
    List<String> words =
        new ArrayList<>(isUnderNpx ? List.of("npx", "elm-fix") : List.of("elm-fix"));
    words.addAll(arguments);
    return (first.isEmpty() ? "" : quoted(first) + " && ") + quoted(words);
  }

  private static String quoted(List<String> words) {
    StringJoiner line = new StringJoiner(" ");
    for (String word : words) {
      boolean isPlain = !word.isEmpty();
      for (int at = 0; at < word.length(); at++) {
        isPlain &=
            Character.isLetterOrDigit(word.charAt(at)) || "-_./,".indexOf(word.charAt(at)) >= 0;
      }
      line.add(isPlain ? word : "'" + word.replace("'", "'\\''") + "'");
    }
    return line.toString();
  }
}
