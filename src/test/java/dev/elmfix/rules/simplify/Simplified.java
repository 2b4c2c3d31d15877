package dev.elmfix.rules.simplify;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs Simplify alone, for tests that are too large to be cases. */
public final class Simplified {
  private static final Packages PACKAGES = Packages.bundled();

  private Simplified() {}

  public static Analysis analyse(Map<String, String> files) {
    return new Engine(PACKAGES, Options.of("", Optional.of(List.of("Simplify"))))
        .check(Trees.of(files));
  }
}
