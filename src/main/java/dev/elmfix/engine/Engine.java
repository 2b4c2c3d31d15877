package dev.elmfix.engine;

import dev.elmfix.config.Configuration;
import dev.elmfix.config.elmreview.ElmReviewReport;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.check.Checker;
import dev.elmfix.engine.review.Baseline;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.Notice;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.source.SourceTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
    List<Rule> given = new ArrayList<>(moreRules);
    List<Notice> notices = new ArrayList<>();
    if (options.headReport().isPresent()) {
      ElmReviewReport report = read(options.headReport().get(), layout);
      given.addAll(report.rules());
      notices.addAll(report.notices());
    }
    Configuration configuration =
        new Configuration(layout, options.rules(), given, options.named(), options.overrides());
    return Analysis.of(layout, packages, new Checker(configuration, notices));
  }

  /** Compares two trees under the head's configuration. */
  public Review review(SourceTree base, SourceTree head) {
    return review(base, check(head));
  }

  /** Compares a tree with a head that is already loaded. */
  public Review review(SourceTree base, Analysis head) {
    Analysis before = head.withBase(base);
    Optional<List<Rule>> reported =
        options.baseReport().map(report -> read(report, before.workspace().layout()).rules());
    return new Review(new Baseline(before, head, reported), head);
  }

  private static ElmReviewReport read(Options.Report report, ProjectLayout layout) {
    return new ElmReviewReport(report.fileName(), report.json(), layout);
  }
}
