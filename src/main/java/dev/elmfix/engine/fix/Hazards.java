package dev.elmfix.engine.fix;

import dev.elmfix.engine.PortGuard;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.evaluation.BehaviourCheck;
import dev.elmfix.semantic.evaluation.Difference;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.types.EvaluationFacts;
import dev.elmfix.types.errors.Retyping;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds how edits that compile may still change what a program does. Each fix was screened alone,
 * but fixes that are safe alone can be unsafe together.
 */
final class Hazards {
  private Hazards() {}

  /** For each file that is at fault, a sentence or two that say how. */
  static Map<String, String> find(
      Codebase before, Codebase after, Retyping retyping, boolean removesLogs) {
    List<ResolvedModule> edited = new ArrayList<>(retyping.touched());
    edited.removeIf(now -> earlier(before, now).module().equals(now.module()));
    List<Optional<Difference>> differences =
        Parallel.map(edited, now -> inEvaluation(before, now, removesLogs));
    Map<String, String> hazards = new LinkedHashMap<>();
    for (int index = 0; index < edited.size(); index++) {
      String path = edited.get(index).module().path();
      differences.get(index).ifPresent(difference -> hazards.put(path, difference.reason()));
    }
    retyping
        .changedApi()
        .ifPresent(
            symbol ->
                hazards.putIfAbsent(
                    symbol.home(),
                    "It would change `" + symbol + "`, which is part of the package's API."));
    before
        .livePorts()
        .lostIn(after.livePorts())
        .ifPresent(port -> hazards.putIfAbsent(port.home(), PortGuard.reason(port)));
    return hazards;
  }

  private static Optional<Difference> inEvaluation(
      Codebase before, ResolvedModule now, boolean removesLogs) {
    ResolvedModule then = earlier(before, now);
    for (Declaration declaration : now.syntax().declarations()) {
      if (declaration instanceof Declaration.Value edited
          && then.declaration(edited.name().text()).orElse(null)
              instanceof Declaration.Value original
          && !then.text().slice(original).equals(now.text().slice(edited))) {
        Optional<Difference> difference =
            new BehaviourCheck(before, new EvaluationFacts(before), then, original)
                .with(now, edited, removesLogs);
        if (difference.isPresent()) {
          return difference;
        }
      }
    }
    return Optional.empty();
  }

  private static ResolvedModule earlier(Codebase before, ResolvedModule now) {
    return before.module(now.module().path()).orElseThrow();
  }
}
