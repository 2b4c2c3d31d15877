package dev.elmfix.github.actions;

import java.io.PrintWriter;

/**
 * The step's log. The runner takes some lines for commands, so every line starts with words of our
 * own and has no break in it.
 */
public final class Log {
  private final PrintWriter out;
  private final String token;

  public Log(PrintWriter out, String token) {
    this.out = out;
    this.token = token;
  }

  public void info(String message) {
    // The old form of a command counts anywhere in a line.
    print("elm-fix: " + message.replace('\n', ' ').replace('\r', ' ').replace("##[", "# #["));
  }

  public void warn(String message) {
    annotate("::warning title=elm-fix::" + escape(message));
  }

  public void error(String message) {
    annotate("::error title=elm-fix::" + escape(message));
  }

  /** Prints workflow commands whose values are already escaped. */
  public void annotate(String commands) {
    print(commands);
  }

  /** A text without the token, which a server's error message may repeat. */
  public String redact(String text) {
    return token.isEmpty() ? text : text.replace(token, "***");
  }

  private void print(String line) {
    out.println(redact(line));
    out.flush();
  }

  private static String escape(String message) {
    return message.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
