package dev.elmfix.engine.review;

import dev.elmfix.config.RuleEntry;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Gap;
import dev.elmfix.project.Workspace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Asks about the modules that a change left without a visible importer, where missing code keeps
 * them from being reported as unused.
 */
final class LostImporters {
  private LostImporters() {}

  /** A question has the identity of the finding that it stands in for, so they share a thread. */
  static List<Finding> questions(Baseline baseline, Analysis head) {
    Workspace workspace = head.workspace();
    if (workspace.projects().stream().allMatch(project -> workspace.gap(project).isEmpty())) {
      return List.of();
    }
    List<Finding> found = new ArrayList<>();
    for (ElmModule module : find(baseline, workspace)) {
      Optional<Gap> gap =
          workspace.gapsUsing(module).stream().filter(Gap::isMissingCode).findFirst();
      Optional<Rule> rule = ruleFor(head, module);
      if (gap.isPresent() && rule.isPresent()) {
        Findings questions = new Findings(rule.get().name(), true);
        questions
            .add(
                Place.in(module, module.nameSpan()),
                "",
                "Is module `" + module.name() + "` still used?")
            .subject("module")
            .details(
                "After this change no visible code leads to it. Code that cannot be seen still might, because "
                    + gap.get().reason()
                    + ".",
                "If that code does not import it, delete the file.");
        found.addAll(questions.list());
      }
    }
    return found;
  }

  /** The modules that had an importer, and whose remaining importers are all among them. */
  private static Set<ElmModule> find(Baseline baseline, Workspace head) {
    Workspace base = baseline.base.workspace();
    Set<ElmModule> lost = new HashSet<>();
    Deque<ElmModule> queue = new ArrayDeque<>(head.modules());
    while (!queue.isEmpty()) {
      ElmModule module = queue.remove();
      Optional<ElmModule> before = base.module(baseline.renames.basePath(module.path()));
      if (before.isPresent()
          && !base.graph().importersOf(before.get()).isEmpty()
          && !module.isReadOnly()
          && module.fault().isEmpty()
          && !head.graph().isKnownEntryPoint(module)
          && head.graph().importersOf(module).stream().allMatch(edge -> lost.contains(edge.from()))
          && !baseline.base.configuration().isKept(module)
          && lost.add(module)) {
        head.graph().importsOf(module).forEach(edge -> queue.add(edge.to()));
      }
    }
    return lost;
  }

  private static Optional<Rule> ruleFor(Analysis head, ElmModule module) {
    return head.configuration().entriesFor(module.path()).stream()
        .map(RuleEntry::rule)
        .filter(rule -> rule.topic() == Rule.Topic.UNUSED_MODULES)
        .findFirst();
  }
}
