package dev.elmfix.project;

import dev.elmfix.project.packages.Dependency;
import java.util.Set;

/**
 * Code that a project has but elm-fix cannot see, such as modules not generated yet.
 *
 * @param reason completes "Findings are withheld, because …"
 * @param missing the source directories and modules that are not there; empty for other causes
 * @param outOfReach the modules that the unseen code cannot import
 * @param reachesTests whether the unseen code can import tests and test dependencies
 */
public record Gap(
    String reason, Set<String> missing, Set<ElmModule> outOfReach, boolean reachesTests) {
  /** A gap whose code may use anything. */
  static Gap total(String reason, Set<String> missing) {
    return new Gap(reason, missing, Set.of(), true);
  }

  /** Whether supplying files would close the gap. */
  public boolean isMissingCode() {
    return !missing.isEmpty();
  }

  public boolean mayUse(ElmModule module) {
    return !outOfReach.contains(module);
  }

  public boolean mayUse(Dependency dependency) {
    return reachesTests || dependency.section() != Dependency.Section.TEST_DIRECT;
  }
}
