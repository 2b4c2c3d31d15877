package dev.elmfix.cli;

import dev.elmfix.github.Action;
import dev.elmfix.github.api.Throttle;
import picocli.CommandLine.Command;

/** {@code elm-fix github}. */
@Command(
    description = {
      "Handle the event of a GitHub Actions job: review a pull request, or carry out /elm-fix.",
      "It reads the runner's GITHUB_* variables, and the Action's inputs from INPUT_* variables."
    },
    footer = {"", "Example, in a workflow's step:", "  INPUT_TOKEN=\"$TOKEN\" elm-fix github"})
final class GithubCommand implements Subcommand {
  @Override
  public int run(Terminal terminal) {
    return new Action(terminal.environment(), terminal.out(), Throttle.real()).run();
  }
}
