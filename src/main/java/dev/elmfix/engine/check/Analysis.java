package dev.elmfix.engine.check;

import static java.util.Objects.requireNonNull;

import dev.elmfix.config.Configuration;
import dev.elmfix.config.Exemption;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Notice;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.project.Workspace;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.OverlayTree;
import dev.elmfix.source.SourceTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;

/** One tree under a configuration. Each rule runs when its findings are first asked for. */
public final class Analysis {
  private final Codebase codebase;
  private final ExemptFindings exempt;
  public final Checker checker;
  private final Optional<Focus> focus;
  private final Map<String, List<Finding>> byRule = new HashMap<>();

  private final Queue<Crash> crashes = new ConcurrentLinkedQueue<>();

  private Analysis(Codebase codebase, Checker checker, Optional<Focus> focus) {
    this.focus = focus;
    this.codebase = codebase;
    this.checker = checker;
    exempt = new ExemptFindings(codebase.workspace(), checker.configuration);
  }

  public static Analysis of(ProjectLayout layout, Packages packages, Checker checker) {
    return load(layout, packages, checker, Optional.empty());
  }

  private static Analysis load(
      ProjectLayout layout, Packages packages, Checker checker, Optional<Codebase> earlier) {
    Workspace workspace =
        new Workspace(layout, packages, checker.configuration, earlier.map(Codebase::workspace));
    return new Analysis(new Codebase(workspace, earlier), checker, Optional.empty());
  }

  /** Another tree under this configuration, sharing the modules that are the same. */
  private Analysis withTree(SourceTree tree) {
    return withLayout(
        ProjectLayout.discover(tree, workspace().scope())
            .without(workspace().layout().pathsLeftAlone()));
  }

  /** This configuration over another layout, sharing the modules that are the same. */
  public Analysis withLayout(ProjectLayout layout) {
    return load(layout, workspace().packages(), checker, Optional.of(codebase));
  }

  /** A view that finds only a part, and does not screen the fixes that cannot cost a finding. */
  public Analysis focusedOn(Focus part) {
    return new Analysis(codebase, checker, Optional.of(part));
  }

  /** This tree with some files changed. */
  public Analysis after(List<FileChange> changes) {
    SourceTree tree = OverlayTree.of(workspace().tree(), changes);
    for (FileChange change : changes) {
      if (change.after().isEmpty() || workspace().module(change.path()).isEmpty()) {
        return withTree(tree);
      }
    }
    return withLayout(workspace().layout().over(tree));
  }

  public Codebase codebase() {
    return codebase;
  }

  public Workspace workspace() {
    return codebase.workspace();
  }

  public Configuration configuration() {
    return checker.configuration;
  }

  /** Every finding that elm-review's suppressions do not cover, by path and position. */
  public List<Finding> findings() {
    return findings(ruleNames());
  }

  /** What in the configuration was not understood, or matches nothing. */
  public synchronized List<Notice> settingsNotices() {
    List<Notice> notices = new ArrayList<>(configuration().notices(workspace()));
    // An exception is known to be unused only once its rule has run.
    unfiltered(
        configuration().exemptions().stream().map(Exemption::rule).distinct().toList(),
        UnaryOperator.identity());
    notices.addAll(exempt.notices(this::crashedOn));
    return notices;
  }

  /** What was withheld or skipped, and why. */
  public List<Notice> notices() {
    List<Notice> notices = settingsNotices();
    for (Notice notice : workspace().notices()) {
      if (!configuration().ignores(notice.path())) {
        notices.add(notice);
      }
    }
    notices.addAll(checker.notices);
    notices.addAll(BrokenFiles.notices(workspace(), configuration()));
    return notices;
  }

  public List<String> ruleNames() {
    List<String> names = new ArrayList<>(configuration().ruleNames());
    names.add(Finding.BROKEN_FILE);
    return names;
  }

  public List<Finding> findings(List<String> rules) {
    List<Finding> found = shown(unfiltered(rules, UnaryOperator.identity()));
    List<Finding> findings =
        new ArrayList<>(checker.suppressions(workspace().layout()).filter(found));
    crashes(rules).forEach(crash -> findings.add(crash.report(workspace(), false)));
    findings.sort(Finding.ORDER);
    return findings;
  }

  /** The crashes among some rules that have run. */
  public List<Crash> crashes(List<String> rules) {
    return crashes.isEmpty()
        ? List.of()
        : crashes.stream()
            .filter(crash -> rules.contains(crash.rule()))
            .sorted(
                Comparator.comparing(Crash::rule).thenComparing(crash -> crash.path().orElse("")))
            .toList();
  }

  /** Whether a crash has hidden a rule's findings in a file, given by its path in the head. */
  public boolean crashedOn(String rule, String path) {
    return !crashes.isEmpty() && crashes.stream().anyMatch(crash -> crash.hides(rule, path));
  }

  /** Leaves out what lies inside an unused module, and what another rule says too. */
  public List<Finding> shown(List<Finding> findings) {
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : findings) {
      ElmModule module = workspace().module(finding.path()).orElse(null);
      if (module == null
          || workspace().graph().isReached(module)
          || checker.rule(finding.rule()).map(Rule::reportsInUnusedModules).orElse(true)) {
        shown.add(finding);
      }
    }
    return Repeats.without(shown, checker);
  }

  /** The findings of some rules, those inside unused modules too. See {@link Checker#run}. */
  public synchronized List<Finding> unfiltered(List<String> rules, UnaryOperator<String> headPath) {
    Set<String> missing = new HashSet<>(rules);
    missing.removeAll(byRule.keySet());
    if (!missing.isEmpty()) {
      List<Finding> found =
          exempt.filter(checker.run(codebase, missing, focus, headPath, crashes::add), headPath);
      if (missing.contains(Finding.BROKEN_FILE)) {
        found.addAll(BrokenFiles.findings(workspace(), configuration()));
      }
      store(missing, found);
    }
    List<Finding> findings = new ArrayList<>();
    for (String rule : rules) {
      findings.addAll(byRule.getOrDefault(rule, List.of()));
    }
    findings.sort(Finding.ORDER);
    return findings;
  }

  private void store(Set<String> rules, List<Finding> found) {
    for (String rule : rules) {
      byRule.put(rule, new ArrayList<>());
    }
    found.sort(Finding.ORDER);
    Set<String> atThisPlace = new HashSet<>();
    for (int index = 0; index < found.size(); index++) {
      Finding finding = found.get(index);
      if (index > 0 && Finding.ORDER.compare(found.get(index - 1), finding) != 0) {
        atThisPlace.clear();
      }
      // A rule that is configured twice can find the same thing twice.
      if (atThisPlace.add(finding.place().span().end() + finding.message())) {
        requireNonNull(byRule.get(finding.rule())).add(finding);
      }
    }
  }
}
