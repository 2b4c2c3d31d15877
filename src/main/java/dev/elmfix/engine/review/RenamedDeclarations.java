package dev.elmfix.engine.review;

import dev.elmfix.lint.Finding;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Keeps the findings inside a declaration old when only its name changed. */
final class RenamedDeclarations {
  private final Codebase side;
  private final Codebase other;
  private final UnaryOperator<String> otherPath;
  private final Map<String, Optional<String>> shapes = new HashMap<>();

  private RenamedDeclarations(Codebase side, Codebase other, UnaryOperator<String> otherPath) {
    this.side = side;
    this.other = other;
    this.otherPath = otherPath;
  }

  /** Takes each such pair out of the two lists. */
  static void cancel(
      Codebase base, Codebase head, Renames renames, List<Finding> removed, List<Finding> added) {
    if (removed.isEmpty() || added.isEmpty()) {
      return;
    }
    RenamedDeclarations before = new RenamedDeclarations(base, head, renames::headPath);
    RenamedDeclarations after = new RenamedDeclarations(head, base, renames::basePath);
    Map<List<String>, Deque<Finding>> waiting = new HashMap<>();
    for (Finding finding : removed) {
      before
          .key(finding, renames.headPath(finding.path()))
          .ifPresent(key -> waiting.computeIfAbsent(key, any -> new ArrayDeque<>()).add(finding));
    }
    if (waiting.isEmpty()) {
      return;
    }
    Set<Finding> paired = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Finding finding : added) {
      Optional<Finding> twin =
          after.key(finding, finding.path()).map(waiting::get).map(Deque::poll);
      if (twin.isPresent()) {
        paired.add(twin.get());
        paired.add(finding);
      }
    }
    removed.removeIf(paired::contains);
    added.removeIf(paired::contains);
  }

  private Optional<List<String>> key(Finding finding, String headPath) {
    return shapes
        .computeIfAbsent(finding.path() + '\0' + finding.declaration(), any -> shape(finding))
        .map(
            shape ->
                List.of(
                    finding.rule(),
                    headPath,
                    withoutWord(finding.subject(), finding.declaration()),
                    shape));
  }

  /** A declaration's text without its name, if the other side has none of that name. */
  private Optional<String> shape(Finding finding) {
    String name = finding.declaration();
    Optional<ResolvedModule> twin = other.module(otherPath.apply(finding.path()));
    if (name.isEmpty() || twin.isEmpty() || twin.get().declaration(name).isPresent()) {
      return Optional.empty();
    }
    return side.module(finding.path())
        .flatMap(module -> module.syntax().declarationAt(finding.place().span().start()))
        .map(
            declaration ->
                withoutWord(finding.place().text().slice(declaration), name)
                    .replaceAll("\\s+", ""));
  }

  private static String withoutWord(String text, String word) {
    return text.replaceAll("(?U)\\b" + Pattern.quote(word) + "\\b", "");
  }
}
