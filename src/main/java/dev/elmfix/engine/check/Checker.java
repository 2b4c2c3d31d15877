package dev.elmfix.engine.check;

import static java.util.Objects.requireNonNull;

import dev.elmfix.config.Configuration;
import dev.elmfix.config.RuleEntry;
import dev.elmfix.config.elmreview.ReportedRule;
import dev.elmfix.config.elmreview.Suppressions;
import dev.elmfix.edit.Prose;
import dev.elmfix.engine.PortGuard;
import dev.elmfix.lint.ChangeRule;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.lint.TypedRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Notice;
import dev.elmfix.project.Project;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.project.Workspace;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Parallel;
import dev.elmfix.types.TypedModule;
import dev.elmfix.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs the configured rules on a codebase. */
public final class Checker {
  final Configuration configuration;

  /** What was left out of the rules that came from outside the configuration. */
  final List<Notice> notices;

  private final Map<Rule, BiFunction<Codebase, ResolvedModule, List<Finding>>> moduleChecks =
      new HashMap<>();
  private final Map<Rule, Function<Codebase, List<Finding>>> projectChecks = new HashMap<>();
  private final Map<String, Rule> byName = new HashMap<>();
  private @Nullable Suppressions suppressions;
  private final Map<String, List<RuleEntry>> entriesByPath = new ConcurrentHashMap<>();

  public Checker(Configuration configuration, List<Notice> notices) {
    this.notices = notices;
    this.configuration = configuration;
    for (RuleEntry entry : configuration.entries()) {
      byName.put(entry.rule().name(), entry.rule());
      if (entry.rule() instanceof ModuleRule rule) {
        Function<ResolvedModule, List<Finding>> check =
            module -> collect(rule, findings -> rule.check(module, findings));
        moduleChecks.put(rule, (codebase, module) -> module.cached(check));
      } else if (entry.rule() instanceof ProjectRule rule) {
        projectChecks.put(
            rule, codebase -> collect(rule, findings -> rule.check(codebase, findings)));
      } else if (entry.rule() instanceof TypedRule rule) {
        Function<TypedModule, List<Finding>> check =
            module -> collect(rule, findings -> rule.check(module, findings));
        moduleChecks.put(
            rule, (codebase, module) -> Types.of(codebase).module(module).cached(check));
      }
    }
  }

  /** They are read on first use, since a review has no use for them. */
  synchronized Suppressions suppressions(ProjectLayout layout) {
    if (suppressions == null) {
      suppressions = configuration.suppressions(layout);
    }
    return suppressions;
  }

  public Optional<Rule> rule(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public Rule.Topic topicOf(Finding finding) {
    return rule(finding.rule()).map(Rule::topic).orElse(Rule.Topic.OTHER);
  }

  /**
   * What some rules find, also inside unused modules, in no order.
   *
   * @param headPath gives the path by which the configuration knows a file
   */
  List<Finding> run(
      Codebase codebase,
      Set<String> names,
      Optional<Focus> focus,
      UnaryOperator<String> headPath,
      Consumer<Crash> crashes) {
    List<Supplier<List<Finding>>> jobs = new ArrayList<>();
    boolean perModule = false;
    for (Rule rule : distinctRules()) {
      if (names.contains(rule.name()) && rule instanceof ProjectRule whole) {
        jobs.add(
            () ->
                admit(
                    codebase,
                    rule,
                    Crash.catching(
                        rule,
                        Optional.empty(),
                        () -> checkProject(codebase, whole, focus),
                        crashes),
                    headPath));
      }
      perModule |= names.contains(rule.name()) && moduleChecks.containsKey(rule);
    }
    if (perModule) {
      for (ResolvedModule module : codebase.editableModules()) {
        jobs.add(() -> checkModule(codebase, module, names, focus, headPath, crashes));
      }
    }
    List<Finding> findings = new ArrayList<>();
    for (List<Finding> found : Parallel.map(jobs, Supplier::get)) {
      findings.addAll(found);
    }
    if (focus.isEmpty()) {
      return screened(codebase, findings);
    }
    return screenedIf(codebase, findings, this::mayBeWithdrawn);
  }

  /** Screens the fixes that a run with a focus has left as the rules made them. */
  public List<Finding> screenedLate(Codebase codebase, List<Finding> findings) {
    return screenedIf(codebase, findings, finding -> !mayBeWithdrawn(finding));
  }

  private List<Finding> screenedIf(
      Codebase codebase, List<Finding> findings, Predicate<Finding> test) {
    List<Finding> all = new ArrayList<>(findings);
    all.removeIf(test);
    all.addAll(screened(codebase, findings.stream().filter(test).toList()));
    return all;
  }

  private boolean mayBeWithdrawn(Finding finding) {
    return isOnlyStyle(finding) || finding.fix().filter(Fix::isCondition).isPresent();
  }

  private List<Finding> screened(Codebase codebase, List<Finding> findings) {
    return findings.isEmpty()
        ? findings
        : PortGuard.guard(
            codebase.livePorts(), FixScreening.apply(codebase, findings, this::isOnlyStyle));
  }

  private boolean isOnlyStyle(Finding finding) {
    return rule(finding.rule()).filter(Rule::isOnlyStyle).isPresent();
  }

  private List<Finding> checkProject(Codebase codebase, ProjectRule rule, Optional<Focus> focus) {
    return focus.isPresent() && !focus.get().includes(rule)
        ? List.of()
        : codebase.cached(requireNonNull(projectChecks.get(rule)));
  }

  /** What the rules that compare base and head ask, and the crashes among them. */
  public List<Finding> questions(ChangeRule.Change change) {
    List<Finding> questions = new ArrayList<>();
    Consumer<Crash> report = crash -> questions.add(crash.report(change.head().workspace(), false));
    for (Rule rule : distinctRules()) {
      if (rule instanceof ChangeRule asking) {
        List<Finding> asked = runOnAll(rule, found -> asking.check(change, found), report);
        questions.addAll(admit(change.head(), rule, asked, UnaryOperator.identity()));
      }
    }
    questions.removeIf(
        question ->
            question.isQuestion()
                && !configuration.exemptionsFor(question, question.path()).isEmpty());
    return questions;
  }

  private static List<Finding> runOnAll(
      Rule rule, Consumer<Findings> check, Consumer<Crash> crashes) {
    return Crash.catching(rule, Optional.empty(), () -> collect(rule, check), crashes);
  }

  private List<Finding> checkModule(
      Codebase codebase,
      ResolvedModule module,
      Set<String> names,
      Optional<Focus> focus,
      UnaryOperator<String> headPath,
      Consumer<Crash> crashes) {
    List<Finding> findings = new ArrayList<>();
    String path = headPath.apply(module.module().path());
    for (RuleEntry entry : entriesFor(path)) {
      var check = moduleChecks.get(entry.rule());
      if (check != null
          && names.contains(entry.rule().name())
          && (focus.isEmpty() || focus.get().includes(entry.rule(), module))) {
        for (Finding finding :
            Crash.catching(
                entry.rule(), Optional.of(path), () -> check.apply(codebase, module), crashes)) {
          withAllowedFix(codebase, entry, finding).ifPresent(findings::add);
        }
      }
    }
    return findings;
  }

  private List<Finding> admit(
      Codebase codebase, Rule rule, List<Finding> found, UnaryOperator<String> headPath) {
    List<Finding> admitted = new ArrayList<>();
    for (Finding finding : found) {
      for (RuleEntry entry : entriesFor(headPath.apply(finding.path()))) {
        // elm-review also reports on files such as the README.
        if (entry.rule().equals(rule)
            && (isWritable(codebase, rule, finding.path())
                || (rule instanceof ReportedRule && !finding.path().endsWith(".elm")))) {
          withAllowedFix(codebase, entry, finding).ifPresent(admitted::add);
        }
      }
    }
    return admitted;
  }

  /** Empty if the finding stands only with a fix that another file holds back. */
  private Optional<Finding> withAllowedFix(Codebase codebase, RuleEntry entry, Finding finding) {
    Fix fix = finding.fix().orElse(null);
    if (fix == null) {
      return Optional.of(finding);
    }
    for (String path : fix.paths()) {
      if (!mayEdit(codebase, entry, path)) {
        return fix.isCondition() && mayEdit(codebase, entry, finding.path())
            ? Optional.empty()
            : withAllowedFix(codebase, entry, finding.withFix(fix.fallback()));
      }
      Optional<String> entryPoint = entryPointMeantFor(path, codebase, entry.rule(), finding);
      if (entryPoint.isPresent()) {
        return Optional.of(
            finding.withoutFix(
                "There is no fix while the entry point `"
                    + entryPoint.get()
                    + "` in elm-fix.json names no module: it may be meant to protect this code."));
      }
    }
    return Optional.of(finding);
  }

  private boolean mayEdit(Codebase codebase, RuleEntry entry, String path) {
    return entry.mayEdit(path)
        && !configuration.ignores(path)
        && isWritable(codebase, entry.rule(), path);
  }

  /**
   * While a configured entry point matches no module, no module is deleted. A module with a similar
   * name may be the one meant, so project rules also leave its exports alone.
   */
  private Optional<String> entryPointMeantFor(
      String path, Codebase codebase, Rule rule, Finding finding) {
    if (finding.fix().orElseThrow().deletions().contains(path)) {
      return configuration.missingEntryPoint(path);
    }
    return rule instanceof ProjectRule && path.equals(finding.path())
        ? codebase.workspace().module(path).flatMap(configuration::misspeltEntryPoint)
        : Optional.empty();
  }

  /** Only the Elm files, elm.json and README of projects in scope are reported on or edited. */
  private static boolean isWritable(Codebase codebase, Rule rule, String path) {
    Workspace workspace = codebase.workspace();
    Optional<ElmModule> module = workspace.module(path);
    if (module.isPresent()) {
      return module.get().fault().isEmpty()
          && !workspace.tree().isBorrowed(path)
          && (!module.get().isReadOnly()
              || (rule.reportsInGeneratedFiles()
                  && workspace.projectsOf(module.get()).stream().anyMatch(Project::isInScope)));
    }
    for (Project project : workspace.projects()) {
      if (project.isInScope()
          && (project.elmJson().path().equals(path)
              || (!(rule instanceof ReportedRule)
                  && TreePaths.child(project.elmJson().directory(), Prose.README).equals(path)))) {
        return workspace.tree().read(path).isPresent();
      }
    }
    return false;
  }

  private List<RuleEntry> entriesFor(String path) {
    return entriesByPath.computeIfAbsent(path, configuration::entriesFor);
  }

  private Set<Rule> distinctRules() {
    Set<Rule> rules = new LinkedHashSet<>();
    for (RuleEntry entry : configuration.entries()) {
      rules.add(entry.rule());
    }
    return rules;
  }

  public static List<Finding> collect(Rule rule, Consumer<Findings> check) {
    Findings findings = new Findings(rule.name(), rule instanceof ChangeRule);
    check.accept(findings);
    return findings.list();
  }
}
