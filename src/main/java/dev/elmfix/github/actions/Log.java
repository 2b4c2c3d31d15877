package dev.elmfix.github.actions;

import dev.elmfix.lint.Finding;
import dev.elmfix.report.Annotations;
import dev.elmfix.support.Words;
import java.io.PrintStream;

/**
 * The step's log. The runner takes some lines for commands, so every line starts with words of our
 * own and has no break in it.
 */
public final class Log {
  private final PrintStream out;
  private final String token;

  public Log(PrintStream out, String token) {
    this.out = out;
    this.token = token;
  }

  public void info(String message) {
    // The old form of a command counts anywhere in a line.
    print("elm-fix: " + Words.printable(message.replace('\n', ' ')).replace("##[", "# #["));
  }

  public void warn(String message) {
    print("::warning title=elm-fix::" + Annotations.data(message));
  }

  public void error(String message) {
    print("::error title=elm-fix::" + Annotations.data(message));
  }

  public void annotate(Finding finding, String level) {
    print(Annotations.of(finding, finding.path(), level));
  }

  /** A text without the token, which a server's error message may repeat. */
  public String redact(String text) {
    return token.isEmpty() ? text : text.replace(token, "***");
  }

  private void print(String line) {
    out.println(redact(line));
    out.flush();
  }
}
