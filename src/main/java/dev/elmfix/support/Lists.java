package dev.elmfix.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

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

  /**
   * What a function makes of each item. A stream costs more than the work where lists are short.
   */
  public static <T, R> List<R> map(List<T> items, Function<T, R> function) {
    List<R> results = new ArrayList<>(items.size());
    for (T item : items) {
      results.add(function.apply(item));
    }
    return results;
  }

  /** Items by a key, both in the order of first appearance. */
  public static <K, T> Map<K, List<T>> groupBy(List<T> items, Function<T, K> key) {
    Map<K, List<T>> groups = new LinkedHashMap<>();
    for (T item : items) {
      groups.computeIfAbsent(key.apply(item), any -> new ArrayList<>(1)).add(item);
    }
    return groups;
  }
}
