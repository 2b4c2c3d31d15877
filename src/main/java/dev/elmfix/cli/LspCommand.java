package dev.elmfix.cli;

import dev.elmfix.lsp.Connection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code elm-fix lsp}. */
@Command(
    description = {
      "Show findings and fixes in an editor, as a language server.",
      "The editor starts it, and talks to it on the standard input and output."
    },
    footer = {
      "",
      "Examples, in an editor's settings:",
      "  elm-fix lsp",
      "  elm-fix lsp --base origin/main"
    })
final class LspCommand implements Subcommand {
  @Option(
      names = "--base",
      paramLabel = "BRANCH",
      description = "Show only what is new since this branch, as a review would.")
  private @Nullable String base;

  @SuppressWarnings("UnusedVariable") // Some editors add it, and there is no other way to talk.
  @Option(names = "--stdio", hidden = true)
  private boolean stdio;

  @Mixin private PackageOptions network = new PackageOptions();

  @Override
  public int run(Terminal terminal) {
    Connection.Flags flags = new Connection.Flags(Optional.ofNullable(base), network.isOffline());
    // The protocol asks for status 1 after an exit without a shutdown.
    return Connection.serve(terminal, terminal.in(), terminal.out(), flags) ? 0 : 1;
  }
}
