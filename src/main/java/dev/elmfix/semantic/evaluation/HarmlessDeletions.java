package dev.elmfix.semantic.evaluation;

import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The deletions after which nothing that stays runs sooner: arguments of the project's own
 * functions, and parameters as long as one is left. Each has the space before it.
 */
final class HarmlessDeletions {
  private final Set<Span> arguments = new HashSet<>();
  private final Set<Span> parameters = new HashSet<>();

  HarmlessDeletions(Trace trace) {
    addEach(trace.definition.name(), trace.definition.parameters(), parameters);
    for (Reference reference : trace.references) {
      if (reference.symbol() != null && reference.symbol().isOwn()) {
        addEach(reference.expr(), reference.written(), arguments);
      }
    }
  }

  /** An argument that a pipe brings from the left ends the list. */
  private static void addEach(Node head, List<? extends Node> following, Set<Span> spans) {
    int start = head.span().end();
    for (Node node : following) {
      if (node.span().start() < start) {
        return;
      }
      spans.add(new Span(start, node.span().end()));
      start = node.span().end();
    }
  }

  boolean include(List<Span> deletions) {
    int parametersLeft = parameters.size();
    for (Span span : deletions) {
      if (parameters.contains(span) ? --parametersLeft == 0 : !arguments.contains(span)) {
        return false;
      }
    }
    return true;
  }
}
