package dev.elmfix.cli;

import dev.elmfix.engine.FixCommit;
import dev.elmfix.engine.Supervisor;
import dev.elmfix.report.Patches;
import dev.elmfix.report.Results;
import dev.elmfix.report.Style;
import dev.elmfix.report.TextReport;
import dev.elmfix.rule.Finding;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.Words;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Review mode: shows each fix, asks, and writes what is accepted at once. */
final class Interview implements Supervisor {
  private static final List<String> CHOICES =
      List.of("yes", "no", "all of this rule", "skip this rule", "quit");
  private static final int LINES_OF_DELETED_FILE = 12;

  private final PrintStream screen;
  private final Style style;
  private final Results results;
  private final Prompt prompt;
  private final WorkingTree disk;

  Interview(Terminal terminal, PrintStream screen, Codebase codebase, WorkingTree disk) {
    this.screen = screen;
    this.disk = disk;
    style = terminal.style();
    results =
        new Results(List.of(), List.of(), codebase, codebase.workspace().scope(), Optional.empty());
    prompt = new Prompt(terminal);
  }

  @Override
  public Answer ask(Finding finding, Supplier<List<FileChange>> changes) {
    screen.print(new TextReport(results, style).explanation(finding));
    for (FileChange change : changes.get()) {
      show(change);
    }
    screen.flush();
    return switch (prompt.ask("Apply this fix?", CHOICES)) {
      case 'y' -> Answer.YES;
      case 'n' -> Answer.NO;
      case 'a' -> Answer.ALL_OF_RULE;
      case 's' -> Answer.SKIP_RULE;
      default -> Answer.QUIT;
    };
  }

  private void show(FileChange change) {
    boolean isDeleted = change.after().isEmpty();
    screen.println(style.bold(results.shown(change.path()) + (isDeleted ? " is deleted" : "")));
    List<String> lines = Patches.hunks(change).lines().toList();
    int shown = isDeleted ? Math.min(lines.size(), LINES_OF_DELETED_FILE) : lines.size();
    for (String line : lines.subList(0, shown)) {
      screen.println(
          line.startsWith("+")
              ? style.green(line)
              : line.startsWith("-")
                  ? style.red(line)
                  : line.startsWith("@@") ? style.cyan(line) : Words.printable(line));
    }
    screen.println(
        shown < lines.size()
            ? style.dim("and " + Words.count(lines.size() - shown, "more line")) + "\n"
            : "");
  }

  @Override
  public void applied(List<FileChange> changes) {
    disk.checkClean(changes);
    disk.write(changes);
  }

  @Override
  public void completed(FixCommit commit) {
    disk.commit(commit);
  }
}
