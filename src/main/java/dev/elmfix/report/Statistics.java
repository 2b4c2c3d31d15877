package dev.elmfix.report;

import dev.elmfix.lint.Finding;
import dev.elmfix.support.JsonObject;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How many findings each rule has, the most first. */
public final class Statistics {
  private final List<Row> rows = new ArrayList<>();

  /** One rule; {@code fixable} counts the safe fixes. */
  private record Row(String rule, int count, int fixable) {}

  public Statistics(List<Finding> findings) {
    Map<String, Row> byRule = new TreeMap<>();
    for (Finding finding : findings) {
      Row row = byRule.getOrDefault(finding.rule(), new Row(finding.rule(), 0, 0));
      boolean isFixable = finding.fix().isPresent() && finding.fix().get().isSafe();
      byRule.put(
          row.rule(), new Row(row.rule(), row.count() + 1, row.fixable() + (isFixable ? 1 : 0)));
    }
    rows.addAll(byRule.values());
    rows.sort(Comparator.comparingInt(Row::count).reversed());
  }

  public String text(Style style) {
    int width = rows.stream().mapToInt(row -> row.rule().length()).max().orElse(0);
    StringBuilder out = new StringBuilder();
    for (Row row : rows) {
      String count = Integer.toString(row.count());
      out.append(" ".repeat(Math.max(0, 6 - count.length())))
          .append(style.bold(count))
          .append("  ")
          .append(Words.printable(row.rule()));
      if (row.fixable() > 0) {
        out.append(" ".repeat(width + 2 - row.rule().length()))
            .append(style.dim(row.fixable() + " fixable"));
      }
      out.append('\n');
    }
    return out.toString();
  }

  /** An object for each rule. */
  public List<JsonObject> json() {
    return rows.stream()
        .map(
            row ->
                new JsonObject()
                    .put("rule", row.rule())
                    .put("count", row.count())
                    .put("fixable", row.fixable()))
        .toList();
  }
}
