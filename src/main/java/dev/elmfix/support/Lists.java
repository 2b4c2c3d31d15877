package dev.elmfix.support;

import java.util.ArrayList;
import java.util.List;

/** What {@link List} lacks. */
public final class Lists {
  private Lists() {}

  /** One list after another. The result may be one of them, so it must not be changed. */
  public static <T> List<T> concat(List<T> first, List<T> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
