package dev.elmfix.support;

import java.util.Map;
import java.util.function.Function;

/** Remembers results in a map. */
public final class Memo {
  private Memo() {}

  /**
   * Like computeIfAbsent, but the work may ask the same map and holds no lock. Two threads may both
   * do it; they then get the same result.
   */
  public static <K, V> V of(Map<? super K, V> known, K key, Function<K, ? extends V> work) {
    V value = known.get(key);
    if (value != null) {
      return value;
    }
    V made = work.apply(key);
    V first = known.putIfAbsent(key, made);
    return first != null ? first : made;
  }
}
