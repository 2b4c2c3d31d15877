package dev.elmfix.evaluate;

import static java.util.Objects.requireNonNull;

import dev.elmfix.evaluate.Disagreement.Kind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Has elm-fix fix specimens with some options, and runs those that it changed. */
record Experiment(Tools tools, List<String> options, boolean comparesLogs) {
  private static final int SPECIMENS_PER_PROJECT = 1000;

  /** What came of a specimen that was changed. A run that fails by accident is not compared. */
  record Outcome(Specimen specimen, boolean wasCompared, Optional<Disagreement> disagreement) {}

  List<Outcome> run(List<Specimen> specimens) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int start = 0; start < specimens.size(); start += SPECIMENS_PER_PROJECT) {
      Map<String, Specimen> modules = new LinkedHashMap<>();
      for (int at = start; at < Math.min(specimens.size(), start + SPECIMENS_PER_PROJECT); at++) {
        modules.put("P" + at, specimens.get(at));
      }
      outcomes.addAll(runProject(modules));
    }
    return outcomes;
  }

  private List<Outcome> runProject(Map<String, Specimen> specimens) {
    Map<String, String> before = new LinkedHashMap<>();
    specimens.forEach((module, specimen) -> before.put(module, specimen.source(module)));
    Map<String, String> after = changedByFixing(before);
    before.keySet().retainAll(after.keySet());
    if (after.isEmpty()) {
      return List.of();
    }
    Path beforeProject = tools.project("before", before);
    Optional<String> errors = tools.compile(beforeProject, before.keySet());
    if (errors.isPresent()) {
      throw new CannotEvaluate(
          "the generated code in %s does not compile:%n%.4000s"
              .formatted(beforeProject, errors.get()));
    }
    List<Outcome> outcomes = new ArrayList<>();
    Path afterProject = tools.project("after", after);
    List<String> jobs = new ArrayList<>();
    Map<String, String> broken =
        new FixedProject(tools, afterProject).compile(List.copyOf(after.keySet()));
    after.forEach(
        (module, fixed) -> {
          Specimen specimen = requireNonNull(specimens.get(module));
          String error = broken.get(module);
          if (error == null) {
            jobs.add(job(module, specimen));
          } else {
            Disagreement disagreement = new Disagreement(Kind.BROKEN, specimen, fixed, error);
            outcomes.add(new Outcome(specimen, true, Optional.of(disagreement)));
          }
        });
    if (!jobs.isEmpty()) {
      for (String line : tools.runUnderNode(beforeProject, afterProject, jobs)) {
        String[] fields = line.split("\t", -1);
        Specimen specimen = requireNonNull(specimens.get(fields[0]), line);
        outcomes.add(outcome(specimen, requireNonNull(after.get(fields[0])), fields));
      }
    }
    return outcomes;
  }

  private Map<String, String> changedByFixing(Map<String, String> sources) {
    Path project = tools.project("fix", sources);
    tools.fix(project, options);
    Map<String, String> changed = new LinkedHashMap<>();
    sources.forEach(
        (module, source) -> {
          Path file = project.resolve(Tools.fileOf(module));
          if (!Files.exists(file)) {
            throw new CannotEvaluate("elm-fix deleted " + file + ", which has a main");
          }
          String fixed = Disk.read(file);
          if (!fixed.equals(source)) {
            changed.put(module, fixed);
          }
        });
    return changed;
  }

  private String job(String module, Specimen specimen) {
    return (module + "\t" + specimen.seeds())
        + (specimen.givesFloats() ? "\tfloats" : "")
        + (comparesLogs ? "\tlogs" : "");
  }

  private static Outcome outcome(Specimen specimen, String fixed, String[] fields) {
    if (fields.length == 2) {
      return new Outcome(specimen, !fields[1].equals("0"), Optional.empty());
    }
    String evidence =
        "inputs: %s\nbefore: %s\nafter:  %s\n".formatted(fields[3], fields[4], fields[5]);
    Disagreement disagreement =
        new Disagreement(Kind.valueOf(fields[2]), specimen, fixed, evidence);
    return new Outcome(specimen, true, Optional.of(disagreement));
  }
}
