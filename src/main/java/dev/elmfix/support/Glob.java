package dev.elmfix.support;

import java.util.function.BiPredicate;
import java.util.function.IntPredicate;

/**
 * A pattern for paths or module names. {@code *} and {@code ?} stay within a segment, and a segment
 * {@code **} is any number of segments. Matching never backtracks further than the last star, since
 * patterns come from pull requests.
 */
public final class Glob {
  private final String separator;
  private final String[] segments;

  private Glob(String pattern, String separator) {
    this.separator = separator;
    segments = pattern.split(separator, -1);
  }

  /** A path pattern. One that matches a folder matches all that is in it. */
  public static Glob ofPath(String pattern) {
    return new Glob(
        (pattern.isEmpty() || pattern.endsWith("/") ? pattern : pattern + "/") + "**", "/");
  }

  public static Glob ofModule(String pattern) {
    return new Glob(pattern, "\\.");
  }

  public boolean matches(String text) {
    String[] parts = text.split(separator, -1);
    return wildcard(
        segments.length,
        parts.length,
        at -> segments[at].equals("**"),
        (at, part) -> matchesSegment(segments[at], parts[part]));
  }

  private static boolean matchesSegment(String pattern, String text) {
    return wildcard(
        pattern.length(),
        text.length(),
        at -> pattern.charAt(at) == '*',
        (at, letter) -> pattern.charAt(at) == '?' || pattern.charAt(at) == text.charAt(letter));
  }

  private static boolean wildcard(
      int patternLength, int textLength, IntPredicate isStar, BiPredicate<Integer, Integer> fits) {
    int at = 0;
    int star = -1;
    int resume = 0;
    for (int text = 0; text < textLength; ) {
      if (at < patternLength && isStar.test(at)) {
        star = at++;
        resume = text;
      } else if (at < patternLength && fits.test(at, text)) {
        at++;
        text++;
      } else if (star >= 0) {
        at = star + 1;
        text = ++resume;
      } else {
        return false;
      }
    }
    while (at < patternLength && isStar.test(at)) {
      at++;
    }
    return at == patternLength;
  }
}
