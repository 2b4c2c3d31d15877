package dev.elmfix.report;

import dev.elmfix.engine.fix.FixCommit;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.Words;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a run of fixes did, for a terminal. */
public final class FixSummary {
  private FixSummary() {}

  /**
   * Describes a plan that was carried out.
   *
   * @param hashes the short hash of each commit, or none if nothing was committed
   */
  public static String of(FixPlan plan, List<String> hashes, ShownPaths paths, Style style) {
    if (plan.commits().isEmpty()) {
      return plan.remaining().isEmpty()
          ? style.green("Nothing to fix.") + "\n"
          : "Nothing was changed.\n";
    }
    SortedMap<String, Integer> counts = new TreeMap<>();
    int total = 0;
    for (FixCommit commit : plan.commits()) {
      for (FixCommit.Fixed fixed : commit.fixed()) {
        counts.merge(fixed.rule(), 1, Integer::sum);
        total++;
      }
    }
    StringBuilder out =
        new StringBuilder(
                style.green(
                    "Fixed %s in %s:"
                        .formatted(
                            Words.count(total, "finding"),
                            Words.count(plan.changes().size(), "file"))))
            .append('\n')
            .append(TextReport.table(counts));
    for (FileChange change : plan.changes()) {
      if (change.after().isEmpty()) {
        out.append(Words.printable("Deleted " + paths.of(change.path()))).append('\n');
      }
    }
    for (int index = 0; index < hashes.size(); index++) {
      out.append("Committed ")
          .append(style.yellow(hashes.get(index)))
          .append(' ')
          .append(plan.commits().get(index).subject())
          .append('\n');
    }
    return out.toString();
  }
}
