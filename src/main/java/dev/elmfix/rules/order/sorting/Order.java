package dev.elmfix.rules.order.sorting;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A way to arrange some items.
 *
 * @param positions the items' present positions, in the order in which they should stand
 */
public record Order(List<Integer> positions) {
  /** Sorts the numbers below a count. Those that compare as equal stay in order. */
  public static Order of(int count, Comparator<Integer> comparator) {
    return new Order(IntStream.range(0, count).boxed().sorted(comparator).toList());
  }

  /** The first position whose item must give way to another. */
  public Optional<Integer> firstMisplaced() {
    return IntStream.range(0, positions.size())
        .filter(at -> positions.get(at) != at)
        .boxed()
        .findFirst();
  }
}
