package dev.elmfix.types.api;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.project.packages.Version;
import dev.elmfix.semantic.Codebase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How one package's API differs between base and head, by the rules of {@code elm diff}.
 *
 * @param project the package in the head
 * @param isNew whether the base lacks it, so that all of it is added
 * @param baseVersion what the base's elm.json says, if that is a version
 * @param unseen a sentence for each part that could not be compared, and so may hide a change
 */
public record ApiDiff(
    Project project,
    boolean isNew,
    Optional<Version> baseVersion,
    List<ApiChange> changes,
    List<String> unseen) {

  /** The differences for each package of the head that is in scope. */
  public static List<ApiDiff> between(Codebase base, Codebase head) {
    List<ApiDiff> diffs = new ArrayList<>();
    for (Project project : head.workspace().projects()) {
      if (project.isInScope() && project.elmJson().isPackage()) {
        diffs.add(new ApiComparison(base, head, project).run());
      }
    }
    return diffs;
  }

  /** The file of a module that a package exposes. */
  public static Optional<ElmModule> moduleOf(Project project, String name) {
    return project.modulesNamed(name).stream().filter(one -> !project.isInTests(one)).findFirst();
  }

  static Optional<Version> versionOf(Project project) {
    return Version.parse(project.elmJson().json().string("version"));
  }

  public String name() {
    return project.elmJson().packageName().orElseThrow();
  }

  public Magnitude magnitude() {
    return changes.stream()
        .map(ApiChange::magnitude)
        .max(Comparator.naturalOrder())
        .orElse(Magnitude.PATCH);
  }

  public Optional<Version> headVersion() {
    return versionOf(project);
  }

  /** The version that the head would be published as, if the base was published. */
  public Optional<Version> nextVersion() {
    return isNew ? Optional.of(new Version(1, 0, 0)) : baseVersion.map(magnitude()::after);
  }

  /** Whether the head's elm.json already has a higher major version. */
  public boolean raisesMajorVersion() {
    return baseVersion
        .flatMap(old -> headVersion().filter(now -> now.major() > old.major()))
        .isPresent();
  }
}
