package dev.elmfix.cli;

import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixCommit;
import dev.elmfix.lint.Finding;
import dev.elmfix.report.ColouredDiff;
import dev.elmfix.report.Results;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.report.Style;
import dev.elmfix.report.TextReport;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.session.FixWriter;
import dev.elmfix.source.FileChange;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** {@code fix --interactive}: shows each fix, asks, and writes what is accepted at once. */
final class InteractiveApprover implements FixApprover {
  private static final List<String> CHOICES =
      List.of("yes", "no", "all of this rule", "skip this rule", "quit");

  private final Terminal terminal;
  private final PrintStream screen;
  private final Style style;
  private final Results results;
  private final Prompt prompt;
  private final FixWriter disk;

  InteractiveApprover(
      Terminal terminal, PrintStream screen, Codebase codebase, ShownPaths paths, FixWriter disk) {
    this.terminal = terminal;
    this.screen = screen;
    this.disk = disk;
    style = terminal.style();
    results = new Results(List.of(), List.of(), codebase, paths, Optional.empty());
    prompt = new Prompt(terminal);
  }

  @Override
  public Answer ask(Finding finding, Supplier<List<FileChange>> changes) {
    return ask("Apply this fix?", finding, changes);
  }

  @Override
  public Answer askDespite(String loss, Finding finding, Supplier<List<FileChange>> changes) {
    // --commit refuses files with uncommitted changes, so there is no point in asking.
    return disk.makesCommits() ? Answer.NO : ask(loss + " Delete it anyway?", finding, changes);
  }

  private Answer ask(String question, Finding finding, Supplier<List<FileChange>> changes) {
    screen.print(new TextReport(results, style).explanation(finding));
    for (FileChange change : changes.get()) {
      screen.print(ColouredDiff.of(change, results.shown(change.path()), style));
    }
    screen.flush();
    terminal.checkOutput();
    return switch (prompt.ask(question, CHOICES)) {
      case 'y' -> Answer.YES;
      case 'n' -> Answer.NO;
      case 'a' -> Answer.ALL_OF_RULE;
      case 's' -> Answer.SKIP_RULE;
      default -> Answer.QUIT;
    };
  }

  @Override
  public void applied(List<FileChange> changes) {
    disk.writeEarly(changes);
  }

  @Override
  public void completed(FixCommit commit) {
    disk.commit(commit);
  }
}
