package dev.elmfix.github.comment;

import java.util.List;
import java.util.Optional;

/** What a comment asks of the bot. */
public sealed interface Command {
  /** How every command starts. */
  String NAME = "/elm-fix";

  /** Whether it only replies, and pushes nothing. */
  default boolean isDryRun() {
    return false;
  }

  /** List the commands. */
  record Help() implements Command {}

  /**
   * Fix findings.
   *
   * @param rules the names as typed; none means the configured rules
   * @param includesOld whether findings from before the pull request count too
   */
  record ApplyFixes(List<String> rules, boolean includesOld, boolean isDryRun, boolean isUnsafe)
      implements Command {}

  /** Make exceptions for the findings of a thread. */
  record Ignore(Optional<String> reason, boolean isDryRun) implements Command {}

  /** A command that makes no sense, and a message that says why. */
  record Invalid(String message) implements Command {}
}
