package dev.elmfix.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LineDiffTest {
  @Property(seed = "4", tries = 12)
  void keptLinesAreEqualAndInOrderAtAnySize(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int magnitude) {
    Random random = new Random(seed);
    List<String> before =
        random
            .ints(2 * (long) Math.pow(10, magnitude), 0, 50_000)
            .mapToObj(n -> n % 3 == 0 ? "" : "line " + n)
            .toList();
    List<String> after = new ArrayList<>();
    for (String line : before) {
      int fate = random.nextInt(20);
      after.addAll(
          fate == 0
              ? List.of()
              : fate == 1
                  ? List.of(before.get(random.nextInt(before.size())), line)
                  : List.of(line));
    }
    LineDiff diff =
        new LineDiff(String.join("\n", before) + "\n", String.join("\r\n", after) + "\r\n");
    List<Integer> kept =
        IntStream.rangeClosed(1, before.size())
            .filter(line -> !diff.isRemoved(line))
            .boxed()
            .toList();
    assertThat(kept.size()).isGreaterThan(before.size() * 7 / 10);
    assertThat(kept.stream().map(line -> diff.lineAfter(line).getAsInt()).toList())
        .isSorted()
        .noneMatch(line -> diff.isAdded(line, line));
    assertThat(kept)
        .allMatch(
            line -> before.get(line - 1).equals(after.get(diff.lineAfter(line).getAsInt() - 1)));
  }
}
