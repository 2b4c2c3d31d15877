package dev.elmfix.session;

import dev.elmfix.config.RuleEntry;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.ChangeRule;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Notice;
import dev.elmfix.project.Project;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.report.Results;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Tells whether the rules looked at what the user asked for, so that silence means clean.
 *
 * @param compares whether the run has a base, without which the rules about changes do nothing
 */
public record CheckedPaths(WorkArea area, Analysis analysis, boolean compares) {
  /** Stops the command if no rule looked at any of the paths, or at the folder. */
  public void requireAny(ShownPaths paths) {
    List<Notice> unchecked = unchecked();
    if (unchecked.size() < targets().size() || (!compares && hasFindings())) {
      return;
    }
    unchecked.addAll(analysis.notices());
    StringBuilder message = new StringBuilder("Nothing was checked.");
    for (Notice note : unchecked) {
      String shown = paths.of(note.path()).replaceFirst("/$", "");
      message
          .append('\n')
          .append(shown.isEmpty() ? "." : shown)
          .append(": ")
          .append(note.message());
    }
    throw new InputException(message.toString());
  }

  /** Some rules report on generated files, and elm-review's on files that are not Elm. */
  private boolean hasFindings() {
    return analysis.findings().stream().anyMatch(area::reportsOn);
  }

  /** A note for each path that was named but not checked, and each project that was left out. */
  public List<Notice> notices() {
    List<Notice> notices = area.only().isEmpty() ? new ArrayList<>() : unchecked();
    for (Project project : analysis.workspace().projects()) {
      String path = project.elmJson().path();
      if (project.isInScope() && area.skips(path)) {
        notices.add(
            new Notice(
                path,
                "This project has a git repository of its own, so it is not compared. Run elm-fix in its folder."));
      }
    }
    return notices;
  }

  /** The findings that lie in the work area, with these {@link #notices} after the given ones. */
  public Results results(List<Finding> findings, List<Notice> given, Optional<Review> review) {
    List<Finding> wanted = findings.stream().filter(area::reportsOn).toList();
    return new Results(
        wanted, Lists.concat(given, notices()), analysis.codebase(), area.scope(), review);
  }

  private List<String> targets() {
    return area.only().isEmpty() ? List.of(area.scope()) : area.only();
  }

  private List<Notice> unchecked() {
    List<Notice> unchecked = new ArrayList<>();
    for (String target : targets()) {
      whyUnchecked(target).ifPresent(reason -> unchecked.add(new Notice(target, reason)));
    }
    return unchecked;
  }

  private Optional<String> whyUnchecked(String target) {
    for (ProjectFiles project : analysis.workspace().layout().leftAlone()) {
      // The change did not touch it, which is all that a review has to know.
      if (TreePaths.isWithin(project.elmJson().path(), target)
          || project.entries().stream().anyMatch(one -> TreePaths.isWithin(one.path(), target))) {
        return Optional.empty();
      }
    }
    Set<String> reasons = new TreeSet<>();
    for (ElmModule module : analysis.workspace().modules()) {
      if (belongsTo(module, target)) {
        Optional<String> reason = whyUnchecked(module);
        if (reason.isEmpty()) {
          return reason;
        }
        reasons.add(reason.get());
      }
    }
    return Optional.of(
        reasons.isEmpty()
            ? "There is no module here that is in a project's source directories or tests."
            : "The Elm code here is " + String.join(", or ", reasons) + ".");
  }

  /** A project's folder and its elm.json stand for all its modules, wherever those are. */
  private boolean belongsTo(ElmModule module, String target) {
    return TreePaths.isWithin(module.path(), target)
        || analysis.workspace().projectsOf(module).stream()
            .anyMatch(project -> TreePaths.isWithin(project.elmJson().path(), target));
  }

  /** Completes "It is …" for a module that no rule looks at. */
  public Optional<String> whyUnchecked(ElmModule module) {
    if (area.skips(module.path())) {
      return Optional.of("in a git repository of its own");
    }
    if (analysis.configuration().ignores(module.path())) {
      return Optional.of("ignored by the configuration");
    }
    if (module.isReadOnly()) {
      return Optional.of("generated, ignored by git or outside the project's own sources");
    }
    for (RuleEntry entry : analysis.configuration().entriesFor(module.path())) {
      if (compares || !(entry.rule() instanceof ChangeRule)) {
        return Optional.empty();
      }
    }
    return Optional.of("covered by no rule that this command runs");
  }
}
