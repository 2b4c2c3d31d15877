package dev.elmfix.evaluate;

import static java.util.stream.Collectors.groupingBy;

import dev.elmfix.evaluate.Disagreement.Kind;
import dev.elmfix.evaluate.Experiment.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Every safe fix of a law must agree, and a law that is marked unsafe must show why. */
record LawCheck(Tools tools, Report report) {
  void run(List<TypedLaw> laws) {
    List<Specimen> pure = new ArrayList<>();
    List<Specimen> withEffects = new ArrayList<>();
    for (TypedLaw law : laws) {
      pure.addAll(new LawSpecimens(law).pure(false));
      withEffects.addAll(new LawSpecimens(law).withEffects());
    }
    Map<String, List<Outcome>> safe = byLaw(pure, "--rules", "Simplify");
    Map<String, List<Outcome>> effectful = byLaw(withEffects, "--rules", "Simplify");
    List<Specimen> forced = new ArrayList<>();
    for (TypedLaw law : laws) {
      if (law.law().isMarkedUnsafe() || !safe.containsKey(law.law().line())) {
        forced.addAll(new LawSpecimens(law).pure(true));
      }
    }
    Map<String, List<Outcome>> unsafe = byLaw(forced, "--rules", "Simplify", "--unsafe");
    for (TypedLaw law : laws) {
      String line = law.law().line();
      judge(
          law,
          safe.getOrDefault(line, List.of()),
          effectful.getOrDefault(line, List.of()),
          unsafe.getOrDefault(line, List.of()));
    }
    report.summarise(
        "%d laws, as %d programs with pure inputs and %d with effects; safe fixes changed %d and %d."
            .formatted(
                laws.size(), pure.size(), withEffects.size(), count(safe), count(effectful)));
  }

  private void judge(
      TypedLaw law, List<Outcome> safe, List<Outcome> effectful, List<Outcome> unsafe) {
    List<Disagreement> faults = new ArrayList<>(disagreements(safe));
    faults.addAll(disagreements(effectful));
    Specimen plain = new LawSpecimens(law).pure(false).get(0);
    if (safe.stream().noneMatch(Outcome::wasCompared)
        && unsafe.stream().noneMatch(Outcome::wasCompared)) {
      faults.add(new Disagreement(Kind.NEVER_FIXED, plain, "", ""));
    } else if (!law.law().isMarkedUnsafe()) {
      faults.addAll(disagreements(unsafe));
    } else if (disagreements(unsafe).isEmpty()) {
      faults.add(new Disagreement(Kind.NEEDLESS_MARK, plain, "", ""));
    } else {
      disagreements(unsafe).stream().filter(any -> any.kind() == Kind.BROKEN).forEach(faults::add);
      report.addReason(disagreements(unsafe).get(0));
    }
    for (Kind kind : Kind.values()) {
      faults.stream().filter(fault -> fault.kind() == kind).findFirst().ifPresent(report::add);
    }
  }

  private Map<String, List<Outcome>> byLaw(List<Specimen> specimens, String... options) {
    return new Experiment(tools, List.of(options), true)
        .run(specimens).stream().collect(groupingBy(outcome -> outcome.specimen().title()));
  }

  private static List<Disagreement> disagreements(List<Outcome> outcomes) {
    return outcomes.stream().flatMap(outcome -> outcome.disagreement().stream()).toList();
  }

  private static int count(Map<String, List<Outcome>> outcomes) {
    return outcomes.values().stream().mapToInt(List::size).sum();
  }
}
