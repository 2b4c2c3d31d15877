package dev.elmfix.rules.change.growth;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Characters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells a renamed member from a new one. A member that went and one that came are the same if two
 * of four signs agree: their types, their place, a word of their names, and how often the changed
 * files mention them.
 */
final class MemberRenames {
  private static final int SIGNS_NEEDED = 2;

  /** Past this many pairs the type was rewritten, and its members are matched in order. */
  private static final int MOST_PAIRS = 10_000;

  private final DeclarationHistory history;
  private final Map<String, Integer> baseMentions = new HashMap<>();
  private final Map<String, Integer> headMentions = new HashMap<>();

  /**
   * A member that only one side has.
   *
   * @param after the nearest member before it that both sides have
   */
  private record Unmatched(Member member, String after) {}

  private record Pair(String before, String now, double score) {}

  MemberRenames(DeclarationHistory history) {
    this.history = history;
  }

  /** The name that each member of the base has in the head, unless it was removed. */
  Map<String, String> match(List<Member> before, List<Member> now) {
    Map<String, String> kept = new LinkedHashMap<>();
    Set<String> common = Member.names(before);
    common.retainAll(Member.names(now));
    common.forEach(name -> kept.put(name, name));
    List<Unmatched> removed = unmatched(before, common);
    List<Unmatched> added = unmatched(now, common);
    if ((long) removed.size() * added.size() > MOST_PAIRS) {
      for (int index = 0; index < Math.min(removed.size(), added.size()); index++) {
        kept.put(removed.get(index).member().text(), added.get(index).member().text());
      }
      return kept;
    }
    List<Pair> pairs = new ArrayList<>();
    for (Unmatched old : removed) {
      added.forEach(fresh -> pair(old, fresh).ifPresent(pairs::add));
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.score()));
    Set<String> matched = new HashSet<>();
    for (Pair pair : pairs) {
      if (!kept.containsKey(pair.before()) && matched.add(pair.now())) {
        kept.put(pair.before(), pair.now());
      }
    }
    return kept;
  }

  private static List<Unmatched> unmatched(List<Member> members, Set<String> common) {
    List<Unmatched> unmatched = new ArrayList<>();
    String after = "";
    for (Member member : members) {
      if (common.contains(member.text())) {
        after = member.text();
      } else {
        unmatched.add(new Unmatched(member, after));
      }
    }
    return unmatched;
  }

  private Optional<Pair> pair(Unmatched old, Unmatched fresh) {
    String before = old.member().text();
    String now = fresh.member().text();
    int was = mentions(baseMentions, history.changedInBase, before);
    int is = mentions(headMentions, history.changedInHead, now);
    Set<String> shared = words(before);
    shared.retainAll(words(now));
    long signs =
        Stream.of(
                old.member().shape().equals(fresh.member().shape()),
                old.after().equals(fresh.after()),
                !shared.isEmpty(),
                was == is)
            .filter(sign -> sign)
            .count();
    double closeness = (double) Math.min(was, is) / Math.max(was, is);
    return signs < SIGNS_NEEDED
        ? Optional.empty()
        : Optional.of(new Pair(before, now, signs + closeness + shared.size() / 2.0));
  }

  private static int mentions(Map<String, Integer> counts, List<ResolvedModule> side, String name) {
    if (counts.isEmpty()) {
      for (ResolvedModule module : side) {
        Characters.forEachWord(
            module.text().content(), word -> counts.merge(word, 1, Integer::sum));
      }
    }
    return counts.getOrDefault(name, 1);
  }

  private static Set<String> words(String camelCase) {
    return new HashSet<>(
        Stream.of(camelCase.split("_|(?<=\\p{Ll})(?=\\p{Lu})", -1))
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList());
  }
}
