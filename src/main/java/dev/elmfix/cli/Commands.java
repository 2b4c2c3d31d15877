package dev.elmfix.cli;

import java.util.List;
import java.util.Optional;

/** The commands by name. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "check",
          "review",
          "fix",
          "modules",
          "why",
          "graph",
          "settings",
          "api",
          "rules",
          "explain",
          "init",
          "setters",
          "types",
          "lsp",
          "github",
          "completion");

  private Commands() {}

  static Optional<Subcommand> create(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "check" -> new CheckCommand(false);
          case "review" -> new ReviewCommand();
          case "fix" -> new FixCommand();
          case "modules" -> new ModulesCommand();
          case "rules" -> new RulesCommand();
          case "explain" -> new ExplainCommand();
          case "init" -> new InitCommand();
          case "completion" -> new CompletionCommand();
          case "why" -> new WhyCommand();
          case "graph" -> new GraphCommand();
          case "settings" -> new SettingsCommand();
          case "api" -> new ApiCommand();
          case "setters" -> new SettersCommand();
          case "types" -> new TypesCommand();
          case "lsp" -> new LspCommand();
          case "github" -> new GithubCommand();
          default -> null;
        });
  }
}
