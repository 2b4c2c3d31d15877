package dev.elmfix.github;

import dev.elmfix.engine.review.BlindSpot;
import dev.elmfix.engine.review.Review;
import dev.elmfix.github.comment.Marker;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a run could not see. A comment's marker records it, so that a later run can tell a finding
 * that is gone from one that it is blind to: what was unseen both times cannot have hidden it.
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
   * Whether a comment's findings may be hidden by something that its own run could see.
   *
   * @param path the file of the findings, if the comment tells it
   */
  boolean mayHide(List<String> markerKeys, Optional<String> path) {
    return spots.entrySet().stream()
        .filter(spot -> !markerKeys.contains(spot.getKey()))
        .anyMatch(spot -> path.map(spot.getValue().hides()::test).orElse(true));
  }
}
