package dev.elmfix.engine.check;

import dev.elmfix.edit.Edit;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.evaluation.BehaviourCheck;
import dev.elmfix.semantic.evaluation.Difference;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.types.EvaluationFacts;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Tries the fixes that edit one top-level definition, each on a copy of that definition alone. */
final class DefinitionScreen {
  /**
   * Thousands of fixes in one huge definition are left to the verifier, which sees them applied.
   */
  private static final int MAX_CHARACTERS_PARSED = 2_000_000;

  private final Codebase codebase;
  private final ResolvedModule module;
  private final Declaration.Value definition;
  private final List<Part> parts = new ArrayList<>();
  private final IdentityHashMap<Fix, Difference> differences = new IdentityHashMap<>();
  private int parsed;

  /** The edits of one fix that lie in the definition. */
  private record Part(Fix fix, List<Edit> edits) {
    int start() {
      return edits.get(0).span().start();
    }

    int end() {
      return edits.get(edits.size() - 1).span().end();
    }

    boolean writesOnly(String text) {
      for (Edit edit : edits) {
        if (!edit.text().equals(text)) {
          return false;
        }
      }
      return true;
    }
  }

  DefinitionScreen(Codebase codebase, ResolvedModule module, Declaration.Value definition) {
    this.codebase = codebase;
    this.module = module;
    this.definition = definition;
  }

  /** The edits of one fix must come one after the other. */
  @SuppressWarnings("ReferenceEquality")
  void add(Fix fix, Edit edit) {
    if (parts.isEmpty() || parts.get(parts.size() - 1).fix() != fix) {
      parts.add(new Part(fix, new ArrayList<>()));
    }
    parts.get(parts.size() - 1).edits().add(edit);
  }

  /** How each fix that fails changes what the definition does. */
  IdentityHashMap<Fix, Difference> run() {
    // Only a pattern can become `_`, which is the commonest edit of all.
    parts.removeIf(part -> part.fix().overlapsItself() || part.writesOnly("_"));
    if (parts.isEmpty()) {
      return differences;
    }
    parts.forEach(part -> part.edits().sort(Edit.ORDER));
    parts.sort((first, second) -> first.start() - second.start());
    BehaviourCheck check =
        new BehaviourCheck(codebase, new EvaluationFacts(codebase), module, definition);
    Predicate<List<Span>> areHarmless = check.harmlessDeletions();
    parts.removeIf(
        part -> part.writesOnly("") && areHarmless.test(Lists.map(part.edits(), Edit::span)));
    // Where there is no recursion and nothing that logs, one fix cannot hide what another does.
    boolean together = !check.hasRecursionOrEffect();
    List<Part> left = parts;
    while (!left.isEmpty() && parsed < MAX_CHARACTERS_PARSED) {
      List<Part> batch = new ArrayList<>();
      List<Part> later = new ArrayList<>();
      for (Part part : left) {
        boolean fits =
            batch.isEmpty() || (together && batch.get(batch.size() - 1).end() < part.start());
        (fits ? batch : later).add(part);
      }
      narrow(check, batch);
      left = later;
    }
    return differences;
  }

  private void narrow(BehaviourCheck check, List<Part> batch) {
    Optional<Difference> difference =
        parsed < MAX_CHARACTERS_PARSED ? compare(check, batch) : Optional.empty();
    if (difference.isPresent() && batch.size() == 1) {
      differences.put(batch.get(0).fix(), difference.get());
    } else if (difference.isPresent()) {
      narrow(check, batch.subList(0, batch.size() / 2));
      narrow(check, batch.subList(batch.size() / 2, batch.size()));
    }
  }

  private Optional<Difference> compare(BehaviourCheck check, List<Part> batch) {
    List<Edit> edits = new ArrayList<>();
    batch.forEach(part -> edits.addAll(part.edits()));
    int start = definition.name().span().start();
    int end = Math.max(definition.span().end(), batch.get(batch.size() - 1).end());
    parsed += end - start;
    try {
      ResolvedModule excerpt =
          module.excerpt(Edit.apply(module.text().slice(new Span(start, end)), start, edits));
      return excerpt.syntax().declarations().get(0) instanceof Declaration.Value edited
          ? check.with(excerpt, edited, batch.get(0).fix().removesLogs())
          : Optional.empty();
    } catch (SyntaxException e) {
      // The verifier drops such a fix, and says why. The others must still be tried.
      return batch.size() == 1 ? Optional.empty() : Optional.of(new Difference("", false));
    }
  }
}
