package dev.elmfix.engine.check;

import dev.elmfix.config.Configuration;
import dev.elmfix.config.Exemption;
import dev.elmfix.config.RuleEntry;
import dev.elmfix.lint.ChangeRule;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.project.Notice;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Spelling;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/** Takes the findings that have an exception out of one analysis, and notes unused exceptions. */
final class ExemptFindings {
  private final Workspace workspace;
  private final Configuration configuration;
  private final Set<Exemption> matched = new HashSet<>();

  ExemptFindings(Workspace workspace, Configuration configuration) {
    this.workspace = workspace;
    this.configuration = configuration;
  }

  /**
   * The findings without an exception.
   *
   * @param headPath gives the path by which the configuration knows a file
   */
  List<Finding> filter(List<Finding> found, UnaryOperator<String> headPath) {
    if (configuration.exemptions().isEmpty()) {
      return found;
    }
    List<Finding> exempt = new ArrayList<>();
    List<Finding> others = new ArrayList<>();
    for (Finding finding : found) {
      List<Exemption> covering =
          configuration.exemptionsFor(finding, headPath.apply(finding.path()));
      matched.addAll(covering);
      (covering.isEmpty() ? others : exempt).add(finding);
    }
    // Findings can share a fix, such as unused functions that call each other.
    others.replaceAll(
        finding ->
            exempt.stream().anyMatch(kept -> fixTouches(finding, kept))
                ? finding.withoutFix(
                    "There is no fix, since it would also change code that has an exception.")
                : finding);
    return others;
  }

  private static boolean fixTouches(Finding finding, Finding kept) {
    Span span = kept.place().span();
    return finding.rule().equals(kept.rule())
        && finding.fix().stream()
            .flatMap(fix -> fix.edits().stream())
            .anyMatch(
                edit ->
                    edit.path().equals(kept.path())
                        && edit.span().start() < span.end()
                        && span.start() < edit.span().end());
  }

  /** A note for each exception that certainly matches nothing. Its rule must have run. */
  List<Notice> notices(BiPredicate<String, String> crashedOn) {
    List<Notice> notices = new ArrayList<>();
    for (Exemption exemption : configuration.exemptions()) {
      if (!matched.contains(exemption)
          && workspace.layout().leftAlone().isEmpty()
          && !crashedOn.test(exemption.rule(), exemption.path())
          && TreePaths.isWithin(exemption.path(), workspace.scope())) {
        whyUnmatched(exemption).map(exemption::unmatched).ifPresent(notices::add);
      }
    }
    return notices;
  }

  private Optional<String> whyUnmatched(Exemption exemption) {
    if (workspace.tree().kind(exemption.path()).isEmpty()) {
      return Optional.of("There is no such file. Correct the path, or remove the exception.");
    }
    if (!configuration.knownNames().contains(exemption.rule())) {
      // Any other name may be a rule of an elm-review report that this run lacks.
      return configuration.knownNames().stream()
          .filter(name -> Spelling.isClose(exemption.rule(), name))
          .findFirst()
          .map(name -> "Did you mean `" + name + "`?");
    }
    boolean hasRun =
        configuration.entriesFor(exemption.path()).stream()
            .map(RuleEntry::rule)
            .anyMatch(
                rule -> rule.name().equals(exemption.rule()) && !(rule instanceof ChangeRule));
    return hasRun && !keepsUnusedModule(exemption) && isFullySeen(exemption.path())
        ? Optional.of("Remove it, or correct the name if the declaration was renamed.")
        : Optional.empty();
  }

  private boolean keepsUnusedModule(Exemption exemption) {
    return exemption.keepsModule()
        && workspace.module(exemption.path()).stream()
            .flatMap(module -> workspace.graph().entryPointsAt(module).stream())
            .anyMatch(entry -> entry.kind() == EntryPoint.Kind.UNCERTAIN);
  }

  /** Missing or broken code anywhere in a project can withhold a finding. */
  private boolean isFullySeen(String path) {
    List<Project> owners =
        workspace.module(path).map(workspace::projectsOf).orElse(workspace.projects());
    return workspace.layout().broken().isEmpty()
        && owners.stream()
            .allMatch(
                project ->
                    workspace.gap(project).isEmpty()
                        && project.unknownPackages().isEmpty()
                        && project.modules().stream().allMatch(module -> module.fault().isEmpty()));
  }
}
