package dev.elmfix.cli;

import dev.elmfix.support.InputException;
import picocli.CommandLine.Command;

@Command(description = "Not available yet.")
final class SettersCommand implements Subcommand {
  @Override
  public int run(Terminal terminal) {
    throw new InputException("This command is not available yet.");
  }
}
