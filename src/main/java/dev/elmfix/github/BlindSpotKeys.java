package dev.elmfix.github;

import dev.elmfix.engine.review.BlindSpot;
import dev.elmfix.engine.review.Review;
import dev.elmfix.github.comment.Marker;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The marker keys for code that a run could not see, such as an unknown package. If a later run
 * lacks a comment's finding and has a blind spot that the marker does not list, the finding may be
 * hidden rather than fixed.
 */
final class BlindSpotKeys {
  /** Starts a key that names a blind spot. A fingerprint is all hex digits. */
  private static final String PREFIX = "u";

  /** A marker must fit in its comment. A spot that is left out only keeps a thread open longer. */
  private static final int MAX_KEYS = 200;

  private final Map<String, BlindSpot> spots = new TreeMap<>();

  BlindSpotKeys(Review review) {
    review.blindSpots().forEach(spot -> spots.put(PREFIX + Marker.digest(spot.name()), spot));
  }

  static boolean isKey(String key) {
    return key.startsWith(PREFIX);
  }

  List<String> keys() {
    return spots.keySet().stream().limit(MAX_KEYS).toList();
  }

  /**
   * Whether this run has a blind spot that the comment's run did not, and that may hide its
   * findings.
   *
   * @param path the file of the findings, if the comment tells it
   */
  boolean mayHide(List<String> markerKeys, Optional<String> path) {
    return spots.entrySet().stream()
        .filter(spot -> !markerKeys.contains(spot.getKey()))
        .anyMatch(spot -> path.map(spot.getValue().hides()::test).orElse(true));
  }
}
