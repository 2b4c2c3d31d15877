package dev.elmfix.support;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines that git writes around a merge conflict, in a file that does not parse. */
public final class ConflictMarkers {
  public static final String MESSAGE = "This file has a merge conflict that is not resolved.";

  private static final Pattern MARKER =
      Pattern.compile("(?m)^\uFEFF?(?:(?:<{7,}|>{7,}|\\|{7,})(?: .*)?|={7})$");

  private ConflictMarkers() {}

  /**
   * The offset of the marker that made a parser stop at {@code fault}: the start of the conflict
   * that holds the fault or follows it. A marker further up is in a comment or a string, and so is
   * a lone row of equals signs that the parser did not stop at.
   */
  public static OptionalInt blamedFor(String text, int fault) {
    int opening = -1;
    Matcher marker = MARKER.matcher(text);
    while (marker.find()) {
      char kind = text.charAt(marker.start() + (text.charAt(marker.start()) == '\uFEFF' ? 1 : 0));
      if (kind == '<') {
        opening = marker.start();
      }
      boolean holdsFault = marker.start() <= fault && fault <= marker.end();
      if (holdsFault || (kind == '>' && opening >= 0 && marker.end() >= fault)) {
        return OptionalInt.of(opening >= 0 ? opening : marker.start());
      }
      if (kind == '>') {
        opening = -1;
      }
    }
    return OptionalInt.empty();
  }
}
