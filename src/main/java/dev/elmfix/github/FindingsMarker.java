package dev.elmfix.github;

import dev.elmfix.engine.review.Review;
import dev.elmfix.github.comment.Marker;
import dev.elmfix.lint.Finding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the marker of an inline comment remembers.
 *
 * @param findings a key for each: its fingerprint, with a suffix if it came from a report
 * @param blindSpots see {@link BlindSpotKeys}
 * @param isRepeat whether the comment offers an outdated suggestion again
 */
record FindingsMarker(List<String> findings, List<String> blindSpots, boolean isRepeat) {
  /**
   * Ends the key of a finding from an elm-review report. A run without the report cannot judge it.
   */
  private static final String FROM_REPORT = "r";

  private static final String REPEAT = "again";

  static FindingsMarker read(String scope, String body) {
    List<String> keys = Marker.keys(Marker.Kind.FINDINGS, scope, body);
    return new FindingsMarker(
        keys.stream().filter(key -> !BlindSpotKeys.isKey(key) && !key.equals(REPEAT)).toList(),
        keys.stream().filter(BlindSpotKeys::isKey).toList(),
        keys.contains(REPEAT));
  }

  static String key(String fingerprint, boolean isFromReport) {
    return isFromReport ? fingerprint + FROM_REPORT : fingerprint;
  }

  static boolean isFromReport(String key) {
    return key.endsWith(FROM_REPORT);
  }

  static String fingerprint(String key) {
    return isFromReport(key) ? key.substring(0, key.length() - FROM_REPORT.length()) : key;
  }

  /** Those of the comment's findings that a review has. */
  List<Finding> findingsIn(Review review) {
    Set<String> fingerprints = new HashSet<>();
    findings.forEach(key -> fingerprints.add(fingerprint(key)));
    return review.findings().stream()
        .filter(finding -> fingerprints.contains(review.fingerprint(finding)))
        .toList();
  }

  Marker marker(String scope) {
    List<String> keys = new ArrayList<>(findings);
    keys.addAll(blindSpots);
    if (isRepeat) {
      keys.add(REPEAT);
    }
    return new Marker(Marker.Kind.FINDINGS, scope, keys);
  }
}
