package dev.elmfix.cli;

import java.util.List;

/** A command. It is a picocli command too, and runs on a stack that holds the deepest tree. */
interface Subcommand {
  int NOTHING_TO_REPORT = 0;
  int FINDINGS = 1;
  int COULD_NOT_RUN = 2;

  /**
   * Does the work and gives the exit status.
   *
   * @throws InputException for anything that the user can put right
   */
  int run(Terminal terminal);

  /** Takes arguments that hold no flag, if it needs no parser for them, and says whether it did. */
  default boolean takesPaths(List<String> words) {
    return false;
  }

  /** Whether its flags ask for no notes and no progress. */
  default boolean isQuiet(Terminal terminal) {
    return false;
  }

  /**
   * Says that the command could not run: to people, and to scripts in the format they asked for.
   */
  default void reportFailure(Terminal terminal, String message) {
    terminal.tell("elm-fix: " + message);
  }
}
