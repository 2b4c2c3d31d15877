package dev.elmfix.engine.review;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Rule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps an unused parameter old when it was only renamed to {@code _}. */
final class RenamedParameters {
  private RenamedParameters() {}

  /** A function, with its file's path in the head and its top-level declaration. */
  private record Owner(String path, String declaration, String name) {}

  private record Position(Owner owner, int index, int count) {}

  /**
   * Takes each such pair out of the two lists.
   *
   * @param before all findings of the base
   */
  static void cancel(
      Analysis base,
      Analysis head,
      Renames renames,
      List<Finding> before,
      List<Finding> removed,
      List<Finding> added) {
    List<Finding> placeholders = new ArrayList<>(added);
    placeholders.removeIf(finding -> !finding.subject().equals("_"));
    if (placeholders.isEmpty()) {
      return;
    }
    Set<Position> wasUnused = new HashSet<>();
    for (Finding finding : before) {
      position(base, finding, renames.headPath(finding.path())).ifPresent(wasUnused::add);
    }
    Map<Owner, List<Finding>> gone = new HashMap<>();
    Map<Owner, Integer> oldCounts = new HashMap<>();
    for (Finding finding : removed) {
      Optional<Position> old = position(base, finding, renames.headPath(finding.path()));
      if (old.isPresent()) {
        gone.computeIfAbsent(old.get().owner(), any -> new ArrayList<>()).add(finding);
        oldCounts.put(old.get().owner(), old.get().count());
      }
    }
    for (Finding finding : placeholders) {
      Position now = position(head, finding, finding.path()).orElse(null);
      List<Finding> twins = now == null ? null : gone.get(now.owner());
      // Where parameters came or went, their positions say nothing.
      if (now != null
          && twins != null
          && !twins.isEmpty()
          && (wasUnused.contains(now) || oldCounts.getOrDefault(now.owner(), 0) != now.count())) {
        removed.remove(twins.remove(0));
        added.remove(finding);
      }
    }
  }

  private static Optional<Position> position(Analysis side, Finding finding, String headPath) {
    if (side.checker.topicOf(finding) != Rule.Topic.UNUSED_PARAMETERS) {
      return Optional.empty();
    }
    for (Declaration.Value function :
        side.codebase()
            .module(finding.path())
            .map(module -> SyntaxIndex.of(module).functions())
            .orElse(List.of())) {
      for (int index = 0; index < function.parameters().size(); index++) {
        if (function.parameters().get(index).span().contains(finding.place().span())) {
          Owner owner = new Owner(headPath, finding.declaration(), function.name().text());
          return Optional.of(new Position(owner, index, function.parameters().size()));
        }
      }
    }
    return Optional.empty();
  }
}
