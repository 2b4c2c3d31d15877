package dev.elmfix.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.project.Notice;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.report.Style;
import dev.elmfix.session.Host;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * All that a command takes from its process, so that tests can run it without one.
 *
 * @param directory the working directory; absolute
 * @param isQuiet whether notes and progress are left out
 */
public record Terminal(
    Path directory,
    Map<String, String> environment,
    InputStream in,
    PrintStream out,
    PrintStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Colour colour,
    boolean isQuiet)
    implements Host {

  /** A terminal before any flag has been read. */
  public Terminal(
      Path directory,
      Map<String, String> environment,
      InputStream in,
      PrintStream out,
      PrintStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this(directory, environment, in, out, err, outIsTerminal, errIsTerminal, Colour.AUTO, false);
  }

  static Terminal ofProcess() {
    return new Terminal(
        ProcessFacts.workingDirectory(),
        System.getenv(),
        System.in,
        new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        ProcessFacts.isTerminal(1),
        ProcessFacts.isTerminal(2));
  }

  Terminal with(Colour chosen, boolean quiet) {
    return new Terminal(
        directory, environment, in, out, err, outIsTerminal, errIsTerminal, chosen, quiet);
  }

  /** The style for the standard output. */
  Style style() {
    return new Style(colour.isOn(environment, outIsTerminal));
  }

  /** Whether a question would get an answer: from a person, or from input that is waiting. */
  boolean canAnswer() {
    try {
      return errIsTerminal || in.available() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  void print(String text) {
    out.writeBytes(text.getBytes(UTF_8));
    out.flush();
  }

  /** Prints one line, in which no text can act on the terminal. */
  void printLine(String line) {
    print(Words.printable(line) + "\n");
  }

  /** Writes a message to the standard error, where no text in it can act on the terminal. */
  @Override
  public void tell(String message) {
    for (String line : message.split("\n", -1)) {
      err.println(Words.printable(line));
    }
  }

  /** Stops the command if some output was lost, as on a full disk. */
  void checkOutput() {
    if (out.checkError()) {
      throw new InputException("Could not write to the standard output, so it is incomplete.");
    }
  }

  void tell(List<Notice> notices, ShownPaths paths) {
    for (Notice notice : notices) {
      remark(Words.printable("Note: " + paths.of(notice.path()) + ": " + notice.message()));
    }
  }

  /** As {@link #tell(String)}, for what a quiet run leaves out. */
  void remark(String message) {
    if (!isQuiet) {
      tell(message);
    }
  }
}
