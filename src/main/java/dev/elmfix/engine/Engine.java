package dev.elmfix.engine;

import dev.elmfix.config.Configuration;
import dev.elmfix.config.elmreview.ElmReviewReport;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.check.Checker;
import dev.elmfix.engine.review.Baseline;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.AffectedProjects;
import dev.elmfix.project.Notice;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectGroups;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.source.SourceTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The way into the analysis, for the terminal and for GitHub alike. Bad input gives an {@link
 * InputException}. Syntax trees can be deep, so run it, and what uses its results, inside {@link
 * Parallel#deep}.
 */
public final class Engine {
  private final Packages packages;
  private final Options options;

  public Engine(Packages packages, Options options) {
    this.packages = packages;
    this.options = options;
  }

  public Analysis check(SourceTree tree) {
    return check(tree, List.of());
  }

  /** Checks a tree with more rules than the configured ones. */
  public Analysis check(SourceTree tree, List<Rule> moreRules) {
    ProjectLayout layout = ProjectLayout.discover(tree, options.scope());
    return Analysis.of(layout, packages, checkerFor(layout, moreRules));
  }

  private Checker checkerFor(ProjectLayout layout, List<Rule> moreRules) {
    List<Rule> given = new ArrayList<>(moreRules);
    List<Notice> notices = new ArrayList<>();
    if (options.headReport().isPresent()) {
      ElmReviewReport report = read(options.headReport().get(), layout);
      given.addAll(report.rules());
      notices.addAll(report.notices());
    }
    Configuration configuration =
        new Configuration(layout, options.rules(), given, options.named(), options.overrides());
    return new Checker(configuration, notices);
  }

  /** Compares two trees under the head's configuration. */
  public Review review(SourceTree base, SourceTree head) {
    return review(base, check(head));
  }

  /**
   * The same findings, but the projects that the change cannot affect are not even read.
   *
   * @param base asked for as late as possible, so that it can be looked up meanwhile
   * @param isAffectedAnyway more projects to read
   */
  public Review reviewAffected(
      Supplier<SourceTree> base, SourceTree head, Predicate<ProjectFiles> isAffectedAnyway) {
    ProjectLayout whole = ProjectLayout.discover(head, options.scope());
    Checker checker = checkerFor(whole, List.of());
    // The rules behind elm-review's reports may differ between the sides.
    if (options.headReport().isPresent() || !ProjectGroups.areSeveral(whole)) {
      Analysis analysis = Analysis.of(whole, packages, checker);
      return review(base.get(), analysis);
    }
    ProjectLayout before = whole.ofBase(base.get());
    Set<String> unaffected = AffectedProjects.unaffected(before, whole, isAffectedAnyway);
    return review(
        before.without(unaffected), Analysis.of(whole.without(unaffected), packages, checker));
  }

  /** Compares a tree with a head that is already loaded. */
  public Review review(SourceTree base, Analysis head) {
    return review(head.workspace().layout().ofBase(base), head);
  }

  private Review review(ProjectLayout base, Analysis head) {
    Analysis before = head.withLayout(base);
    Optional<List<Rule>> reported =
        options.baseReport().map(report -> read(report, before.workspace().layout()).rules());
    return new Review(new Baseline(before, head, reported), head);
  }

  private static ElmReviewReport read(Options.Report report, ProjectLayout layout) {
    return new ElmReviewReport(report.fileName(), report.json(), layout);
  }
}
