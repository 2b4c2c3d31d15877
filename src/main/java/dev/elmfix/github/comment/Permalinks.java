package dev.elmfix.github.comment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.lint.Place;
import dev.elmfix.report.Markdown;
import java.util.HexFormat;

/**
 * Links to the files of one commit.
 *
 * @param repositoryUrl the repository's web page
 */
public record Permalinks(String repositoryUrl, String commit) {
  private static final int SHORT_SHA = 7;

  /** A link to a place, labelled with its path and line. */
  String to(Place place) {
    StringBuilder url = new StringBuilder(repositoryUrl + "/blob/" + commit + "/");
    for (byte unit : place.path().getBytes(UTF_8)) {
      if (unit > 0 && (Character.isLetterOrDigit(unit) || "/.-_".indexOf(unit) >= 0)) {
        url.append((char) unit);
      } else {
        url.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
      }
    }
    return "["
        + Markdown.code(place.path() + ":" + place.line())
        + "]("
        + url
        + "#L"
        + place.line()
        + ")";
  }

  String toCommit() {
    return toCommit(commit);
  }

  String toCommit(String sha) {
    return "[`" + sha.substring(0, SHORT_SHA) + "`](" + repositoryUrl + "/commit/" + sha + ")";
  }
}
