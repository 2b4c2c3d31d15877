package dev.elmfix.evaluate;

import dev.elmfix.evaluate.Experiment.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** Random programs must do the same after the safe fixes of every rule. */
record ProgramCheck(Tools tools, Report report) {
  private static final String REMOVES_LOGS = "NoDebug.Log";

  /** Even seeds get every rule. Odd seeds do without one, so that their logs can be compared. */
  void run(Grammar grammar, long firstSeed, int count) {
    List<String> allRules = tools.fixableRules();
    List<Outcome> outcomes = new ArrayList<>();
    for (boolean keepsLogs : List.of(false, true)) {
      List<String> rules =
          allRules.stream().filter(rule -> !(keepsLogs && rule.equals(REMOVES_LOGS))).toList();
      List<Specimen> programs =
          LongStream.range(firstSeed, firstSeed + count)
              .filter(seed -> (seed % 2 != 0) == keepsLogs)
              .mapToObj(seed -> ProgramWriter.write(grammar, seed))
              .toList();
      List<String> options = List.of("--rules", String.join(",", rules));
      outcomes.addAll(new Experiment(tools, options, keepsLogs).run(programs));
    }
    outcomes.stream()
        .flatMap(outcome -> outcome.disagreement().stream())
        .sorted(
            Comparator.comparing(Disagreement::kind)
                .thenComparing(fault -> fault.specimen().declarations().length()))
        .forEach(report::add);
    long compared = outcomes.stream().filter(Outcome::wasCompared).count();
    report.summarise(
        "%d programs from seed %d; safe fixes of %d rules changed %d, and %d of those were compared."
            .formatted(count, firstSeed, allRules.size(), outcomes.size(), compared));
  }
}
