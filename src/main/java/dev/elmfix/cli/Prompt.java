package dev.elmfix.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.support.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

/** Asks one-letter questions. Answers are lines of the standard input, a terminal or not. */
final class Prompt {
  private final Terminal terminal;
  private final BufferedReader in;

  Prompt(Terminal terminal) {
    this.terminal = terminal;
    in = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
  }

  /**
   * Asks until the answer is one of some words or its first letter, and gives that letter. The end
   * of the input counts as {@code q}.
   */
  char ask(String question, List<String> choices) {
    StringJoiner offer = new StringJoiner(", ");
    for (String choice : choices) {
      offer.add("[" + choice.charAt(0) + "]" + choice.substring(1));
    }
    while (true) {
      terminal.err().print(Words.printable(question) + " " + offer + ": ");
      terminal.err().flush();
      String answer = readLine().orElse("q").strip().toLowerCase(Locale.ROOT);
      terminal.err().println();
      for (String choice : choices) {
        if (!answer.isEmpty() && choice.startsWith(answer)) {
          return choice.charAt(0);
        }
      }
    }
  }

  private Optional<String> readLine() {
    try {
      return Optional.ofNullable(in.readLine());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
