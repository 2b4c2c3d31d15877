package dev.elmfix.engine.review;

import dev.elmfix.config.elmreview.ReportedRule;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.check.Checker;
import dev.elmfix.engine.check.Crash;
import dev.elmfix.engine.check.Focus;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.source.FileText;
import dev.elmfix.source.LineDiff;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The base of a review, against which any version of the head is compared. */
public final class Baseline {
  private static final int LONGEST_LINE_COMPARED = 400;

  final Analysis base;
  final Renames renames;

  /** The rules of elm-review's report on the base, if there is one. */
  private final Optional<List<Rule>> reported;

  private final Map<SourceText, LineDiff> diffs = new WeakHashMap<>();

  /** A round of fixes asks about one head for rule after rule. */
  private @Nullable Focused latest;

  private record Focused(Analysis base, Analysis head) {}

  /**
   * How the findings of the two sides relate.
   *
   * @param withheld those that may be old, because the base could not be checked there
   */
  public record Delta(List<Finding> added, List<Finding> removed, List<Finding> withheld) {}

  public Baseline(Analysis base, Analysis head, Optional<List<Rule>> reported) {
    this.reported = reported;
    this.base = base;
    renames = new Renames(base.workspace(), head.workspace());
  }

  /** Runs the rules on both sides, but only where their findings can differ. */
  public synchronized Delta compare(Analysis head, List<String> rules) {
    if (latest == null || !latest.head().codebase().equals(head.codebase())) {
      Focus focus = new ChangeFocus(base.codebase(), head.codebase());
      latest = new Focused(base.focusedOn(focus), head.focusedOn(focus));
    }
    return compare(latest.base(), latest.head(), rules);
  }

  /** Compares all that two analyses of the sides find. */
  Delta compare(Analysis base, Analysis head, List<String> rules) {
    List<Finding> old = baseFindings(base, rules);
    Map<String, List<Finding>> before =
        Lists.groupBy(old, finding -> finding.identityAt(renames.headPath(finding.path())));
    List<Finding> now = head.unfiltered(rules, UnaryOperator.identity());
    Map<String, List<Finding>> after = Lists.groupBy(now, found -> found.identityAt(found.path()));
    List<Finding> added = new ArrayList<>();
    List<Finding> removed = new ArrayList<>();
    after.forEach((key, same) -> added.addAll(surplus(same, before.getOrDefault(key, List.of()))));
    before.forEach(
        (key, same) ->
            same.stream().skip(after.getOrDefault(key, List.of()).size()).forEach(removed::add));
    RenamedDeclarations.cancel(base.codebase(), head.codebase(), renames, removed, added);
    RenamedParameters.cancel(base, head, renames, old, removed, added);
    List<Finding> screened = head.checker.screenedLate(head.codebase(), head.shown(added));
    screened.sort(Finding.ORDER);
    List<Finding> certain = new ArrayList<>();
    List<Finding> withheld = new ArrayList<>();
    for (Finding finding : screened) {
      boolean lacksBaseReport = reported.isEmpty() && isReported(finding.rule());
      if (base.crashedOn(finding.rule(), finding.path())) {
        withheld.add(finding);
      } else if (!(lacksBaseReport || wasBlindTo(finding, head)) || isOnChangedLine(finding)) {
        certain.add(finding);
      } else if (!lacksBaseReport) {
        withheld.add(finding);
      }
    }
    // A finding is not fixed just because the head could not be checked there.
    removed.removeIf(
        finding ->
            isBlind(head, finding.rule(), renames.headPath(finding.path()), base)
                && !isBlind(base, finding.rule(), finding.path(), head));
    removed.removeIf(finding -> head.crashedOn(finding.rule(), renames.headPath(finding.path())));
    head.crashes(rules).forEach(crash -> certain.add(crash.report(head.workspace(), false)));
    for (Crash crash : base.crashes(rules)) {
      if (!head.crashedOn(crash.rule(), crash.path().orElse(""))) {
        certain.add(crash.report(head.workspace(), true));
      }
    }
    return new Delta(certain, base.shown(removed), withheld);
  }

  private List<Finding> baseFindings(Analysis base, List<String> rules) {
    List<String> own = new ArrayList<>(rules);
    own.removeIf(this::isReported);
    List<Finding> findings = base.unfiltered(own, renames::headPath);
    for (Rule rule : reported.orElse(List.of())) {
      if (rules.contains(rule.name())
          && isReported(rule.name())
          && rule instanceof ReportedRule replay) {
        findings.addAll(Checker.collect(rule, found -> replay.check(base.codebase(), found)));
      }
    }
    return findings;
  }

  private boolean isReported(String rule) {
    return base.checker.rule(rule).orElse(null) instanceof ReportedRule;
  }

  /** Where the head has more identical findings than the base, picks those most likely new. */
  private List<Finding> surplus(List<Finding> now, List<Finding> then) {
    if (then.isEmpty() || now.size() <= then.size()) {
      return then.isEmpty() ? now : List.of();
    }
    Set<String> oldLines = new HashSet<>();
    for (Finding finding : then) {
      oldLines.add(lineOf(finding));
    }
    List<Finding> oldestFirst = new ArrayList<>(now);
    oldestFirst.sort(
        Comparator.comparingInt(
            finding ->
                (oldLines.contains(lineOf(finding)) ? 0 : 2) + (isOnChangedLine(finding) ? 1 : 0)));
    return oldestFirst.subList(then.size(), now.size());
  }

  private static String lineOf(Finding finding) {
    SourceText text = finding.place().text();
    Span line = text.lineSpan(finding.place().line());
    return text.slice(
            new Span(line.start(), Math.min(line.end(), line.start() + LONGEST_LINE_COMPARED)))
        .strip();
  }

  private boolean isOnChangedLine(Finding finding) {
    return diff(finding.path(), finding.place().text())
        .isAdded(finding.place().line(), finding.place().endLine());
  }

  /** The difference between a text of the head and what its file was in the base. */
  synchronized LineDiff diff(String headPath, SourceText text) {
    return diffs.computeIfAbsent(
        text,
        key ->
            new LineDiff(
                base.workspace()
                    .tree()
                    .read(renames.basePath(headPath))
                    .map(FileText::content)
                    .orElse(""),
                text.content()));
  }

  /** Whether the base lacks a finding only because something there could not be analysed. */
  private boolean wasBlindTo(Finding finding, Analysis head) {
    String path = renames.basePath(finding.path());
    return isBlind(base, finding.rule(), path, head)
        && !(head.checker.topicOf(finding) == Rule.Topic.UNUSED_MODULES && wasSurelyUsed(path));
  }

  /** Whatever else the base hid, a module that a known entry point reached was not unused. */
  private boolean wasSurelyUsed(String path) {
    ImportGraph graph = base.workspace().graph();
    return graph.withImporters(base.workspace().module(path).stream().toList()).stream()
        .anyMatch(graph::isKnownEntryPoint);
  }

  /** Whether one side of the change may lack a rule's finding in a file for want of knowledge. */
  private static boolean isBlind(Analysis side, String ruleName, String path, Analysis other) {
    Workspace workspace = side.workspace();
    Rule rule = side.checker.rule(ruleName).orElse(null);
    if (rule == null || rule instanceof ReportedRule || workspace.tree().kind(path).isEmpty()) {
      return false;
    }
    ElmModule module = workspace.module(path).orElse(null);
    if (module == null) {
      return workspace.projects().stream()
          .noneMatch(
              project ->
                  project.elmJson().path().equals(path)
                      && workspace.gap(project).isEmpty()
                      && !lacksPackageOf(other, project));
    }
    if (module.fault().isPresent() || (module.isReadOnly() && !rule.reportsInGeneratedFiles())) {
      return true;
    }
    for (Project project : workspace.projectsOf(module)) {
      if (lacksPackageOf(other, project) && !project.unresolvedImports(module).isEmpty()) {
        return true;
      }
    }
    return rule instanceof ProjectRule
        && (side.codebase().isImportedByBrokenFile(module)
            || workspace.mayBeUsedByBrokenProject(module)
            || !workspace.gapsUsing(module).isEmpty());
  }

  /** Whether a package is unknown to a project, while the other side of the change knows it. */
  private static boolean lacksPackageOf(Analysis other, Project project) {
    for (String name : project.unknownPackages()) {
      if (other.workspace().projects().stream()
          .anyMatch(
              known ->
                  known.elmJson().dependsOn(name) && !known.unknownPackages().contains(name))) {
        return true;
      }
    }
    return false;
  }
}
