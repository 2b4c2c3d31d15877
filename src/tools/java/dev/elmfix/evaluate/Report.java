package dev.elmfix.evaluate;

import dev.elmfix.evaluate.Disagreement.Kind;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Prints disagreements as they come, and their counts at the end. */
final class Report {
  private final PrintStream out;
  private final boolean showsReasons;
  private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
  private final List<String> summaries = new ArrayList<>();

  Report(PrintStream out, boolean showsReasons) {
    this.out = out;
    this.showsReasons = showsReasons;
  }

  void add(Disagreement disagreement) {
    counts.merge(disagreement.kind(), 1, Integer::sum);
    out.println(disagreement.text());
  }

  /** The difference that a law is marked unsafe for, which is no fault. */
  void addReason(Disagreement disagreement) {
    if (showsReasons) {
      out.println("As its mark says:\n" + disagreement.text());
    }
  }

  void summarise(String line) {
    summaries.add(line);
  }

  /** Prints the totals, and gives the exit status. */
  int finish() {
    summaries.forEach(out::println);
    counts.forEach((kind, count) -> out.printf("%6d  %s%n", count, kind.phrase));
    if (counts.isEmpty()) {
      out.println("No disagreements.");
    }
    return counts.isEmpty() ? 0 : 1;
  }
}
