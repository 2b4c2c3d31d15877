package dev.elmfix.github.comment;

import dev.elmfix.support.Digest;
import java.util.List;
import java.util.Locale;

/**
 * The hidden first line of a comment, which is all that the bot remembers. It counts only at the
 * very start, where no quoted or echoed text can stand.
 *
 * @param scope tells apart the jobs of a matrix: see {@link #scope}
 * @param keys the fingerprints of findings and what their run could not see, or what a reply
 *     answers
 */
public record Marker(Kind kind, String scope, List<String> keys) {
  /** How a marker of any version starts. */
  public static final String PREFIX = "<!-- elm-fix ";

  /** The scope of a reply that is the same from every job. */
  public static final String EVERY_SCOPE = "every";

  private static final String START = PREFIX + "v1 ";
  private static final String END = " -->";
  private static final int DIGEST_BYTES = 6;

  /** What a comment is. */
  public enum Kind {
    SUMMARY,
    REVIEW,
    FINDINGS,
    /**
     * A comment whose findings are gone, or moved to a new comment. It keeps none from being
     * raised.
     */
    FIXED,
    REPLY
  }

  /** The scope of the job that reports on a folder. */
  public static String scope(String path) {
    return path.isEmpty() ? "root" : digest(path);
  }

  /** A short key for any text. */
  public static String digest(String text) {
    return Digest.of(text, DIGEST_BYTES);
  }

  /** How the comments of a kind and scope start. */
  public static String start(Kind kind, String scope) {
    return START + kind.name().toLowerCase(Locale.ROOT) + " " + scope + " ";
  }

  /** Whether a comment is of a kind, in any scope. */
  public static boolean isOfKind(Kind kind, String body) {
    return body.startsWith(start(kind, "").stripTrailing() + " ");
  }

  /** The keys of a comment that has the {@link #start} of a kind and scope. */
  public static List<String> keys(Kind kind, String scope, String body) {
    int from = start(kind, scope).length();
    int end = body.indexOf(END, from);
    return end < 0 ? List.of() : List.of(body.substring(from, end).split(" ", -1));
  }

  public String line() {
    return start(kind, scope) + (keys.isEmpty() ? END.strip() : String.join(" ", keys) + END);
  }

  /** A comment with this marker. */
  public String above(String markdown) {
    return line() + "\n\n" + markdown;
  }
}
