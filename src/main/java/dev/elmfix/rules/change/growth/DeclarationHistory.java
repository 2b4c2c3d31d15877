package dev.elmfix.rules.change.growth;

import dev.elmfix.lint.ChangeRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what a declaration of the head was in the base, even if it was renamed or moved. */
public final class DeclarationHistory {
  /** The share of an old declaration's words that a renamed one must still have. */
  private static final double LEAST_KEPT = 0.6;

  /** The share of the words of either that both must have. */
  private static final double LEAST_SHARED = 0.3;

  public final Codebase base;
  public final Codebase head;

  /** The modules whose text or path differs, on each side. */
  final List<ResolvedModule> changedInBase = new ArrayList<>();

  final List<ResolvedModule> changedInHead = new ArrayList<>();

  private final ChangeRule.Change change;
  private final Map<String, ElmModule> successors = new HashMap<>();
  private @Nullable Map<String, List<Vanished>> vanishedByWord;

  /** A declaration of the base that its module no longer has. */
  private record Vanished(Definition declared, int wordCount) {}

  public DeclarationHistory(ChangeRule.Change change) {
    this.change = change;
    base = change.base();
    head = change.head();
    for (ElmModule module : head.workspace().modules()) {
      successors.put(change.basePath().apply(module.path()), module);
    }
    for (ResolvedModule module : head.modules()) {
      if (!isSame(change.before(module).map(ResolvedModule::module).orElse(null), module)) {
        changedInHead.add(module);
      }
    }
    for (ResolvedModule module : base.modules()) {
      if (!isSame(successors.get(module.module().path()), module)) {
        changedInBase.add(module);
      }
    }
  }

  private static boolean isSame(@Nullable ElmModule other, ResolvedModule module) {
    return other != null && other.text().content().equals(module.text().content());
  }

  public Optional<Definition> earlier(Definition now) {
    Optional<Definition> namesake =
        change.before(now.module()).flatMap(old -> Definition.in(old, now.name()));
    return (namesake.isPresent() ? namesake : mostAlike(now))
        .filter(old -> old.declaration().getClass() == now.declaration().getClass());
  }

  private Optional<Definition> mostAlike(Definition now) {
    Set<String> words = vocabulary(now);
    IdentityHashMap<Vanished, Integer> shared = new IdentityHashMap<>();
    List<Vanished> candidates = new ArrayList<>();
    for (String word : words) {
      for (Vanished old : vanishedByWord().getOrDefault(word, List.of())) {
        if (shared.merge(old, 1, Integer::sum) == 1) {
          candidates.add(old);
        }
      }
    }
    Optional<Definition> best = Optional.empty();
    double bestScore = LEAST_SHARED;
    for (Vanished old : candidates) {
      double common = shared.getOrDefault(old, 0);
      double score =
          common / (words.size() + old.wordCount() - common)
              + (old.declared().name().equals(now.name()) ? LEAST_SHARED : 0);
      if (common >= LEAST_KEPT * old.wordCount()
          && score > bestScore
          && old.declared().declaration().getClass() == now.declaration().getClass()) {
        best = Optional.of(old.declared());
        bestScore = score;
      }
    }
    return best;
  }

  private Map<String, List<Vanished>> vanishedByWord() {
    if (vanishedByWord == null) {
      vanishedByWord = new HashMap<>();
      for (ResolvedModule module : changedInBase) {
        for (Declaration declaration : module.syntax().declarations()) {
          Definition old = new Definition(module, declaration);
          Set<String> words = hasVanished(old) ? vocabulary(old) : Set.of();
          Vanished vanished = new Vanished(old, words.size());
          for (String word : words) {
            vanishedByWord.computeIfAbsent(word, key -> new ArrayList<>()).add(vanished);
          }
        }
      }
    }
    return vanishedByWord;
  }

  private boolean hasVanished(Definition old) {
    ElmModule successor = successors.get(old.module().module().path());
    return successor == null
        || head.module(successor.path())
            .map(now -> now.declaration(old.name()).isEmpty())
            .orElse(false);
  }

  /** The members of a type, or the words in a function's body. */
  private static Set<String> vocabulary(Definition declared) {
    if (!(declared.declaration() instanceof Declaration.Value value)) {
      return Member.names(Member.of(declared.declaration()));
    }
    Set<String> words = new LinkedHashSet<>();
    Characters.forEachWord(declared.module().text().slice(value.body()), words::add);
    words.removeIf(Characters::isReserved);
    return words;
  }
}
