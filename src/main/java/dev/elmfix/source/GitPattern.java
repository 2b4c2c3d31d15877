package dev.elmfix.source;

import org.eclipse.jgit.errors.InvalidPatternException;
import org.eclipse.jgit.ignore.IMatcher;
import org.jspecify.annotations.Nullable;

/** One pattern of a .gitignore or .gitattributes. Most never come near a path, and stay text. */
final class GitPattern {
  private final String written;

  /** Text that every matching path has. */
  private final String required;

  private @Nullable IMatcher compiled;

  GitPattern(String written) {
    this.written = written;
    required = longestLiteral(written);
  }

  synchronized boolean matches(String path, boolean isDirectory) {
    if (!path.contains(required)) {
      return false;
    }
    if (compiled == null) {
      compiled = compile(written.startsWith("!") ? written.substring(1) : written);
    }
    return compiled.matches(path, isDirectory, true);
  }

  /** JGit's FastIgnoreRule does this too, but first starts a logger, which takes longer. */
  private static IMatcher compile(String pattern) {
    boolean onlyDirectories = pattern.stripTrailing().endsWith("/");
    String path = onlyDirectories ? pattern.stripTrailing() : pattern;
    while (path.endsWith("/")) {
      path = path.substring(0, path.length() - 1);
    }
    try {
      return path.isEmpty() ? IMatcher.NO_MATCH : IMatcher.createPathMatcher(path, onlyDirectories);
    } catch (InvalidPatternException e) {
      return IMatcher.NO_MATCH;
    }
  }

  /** What lies between the first {@code [} and the last {@code ]} may be a choice of characters. */
  private static String longestLiteral(String pattern) {
    int open = pattern.indexOf('[');
    int close = pattern.lastIndexOf(']');
    String longest = "";
    int start = 0;
    for (int at = 0; at <= pattern.length(); at++) {
      boolean inChoice = open >= 0 && open <= at && (at <= close || close < open);
      if (at == pattern.length() || inChoice || !isPlain(pattern.charAt(at))) {
        longest = at - start > longest.length() ? pattern.substring(start, at) : longest;
        start = at + 1;
      }
    }
    return pattern.indexOf('\\') < 0 ? longest : "";
  }

  private static boolean isPlain(char letter) {
    return Character.isLetterOrDigit(letter) || letter == '.' || letter == '-' || letter == '_';
  }
}
