package dev.elmfix.engine.fix;

import dev.elmfix.engine.PortGuard;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.types.errors.Retyping;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Finds how edits that compile may still change what a program does. Each fix was screened alone,
 * but fixes that are safe alone can be unsafe together.
 */
final class Hazards {
  private Hazards() {}

  /** For each file that is at fault, a sentence or two that say how. */
  static Map<String, String> find(Codebase before, Codebase after, Retyping retyping) {
    Map<String, String> hazards = new LinkedHashMap<>();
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
}
