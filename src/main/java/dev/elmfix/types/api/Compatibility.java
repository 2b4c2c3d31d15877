package dev.elmfix.types.api;

import dev.elmfix.types.Constraint;
import dev.elmfix.types.Type;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/**
 * Whether {@code elm diff} takes two versions of an item for the same. Types compare by name, so an
 * alias differs from what it stands for. Their modules do not count: the compiler drops those when
 * it reads the published docs.json.
 */
final class Compatibility {
  private final Map<String, String> newNames = new HashMap<>();
  private final Map<String, String> oldNames = new HashMap<>();

  private Compatibility() {}

  static boolean isUnchanged(ApiItem before, ApiItem after) {
    if (!before.fixity().equals(after.fixity())
        || !List.copyOf(before.types().keySet()).equals(List.copyOf(after.types().keySet()))) {
      return false;
    }
    // Parameters count only through the types that may mention them, so an opaque type's never do.
    Iterator<List<Type>> later = after.types().values().iterator();
    for (List<Type> earlier : before.types().values()) {
      if (!pairwise(
          earlier,
          later.next(),
          (old, now) -> {
            Compatibility types = new Compatibility();
            return pairwise(before.parameters(), after.parameters(), types::canRename)
                && types.areSame(old, now);
          })) {
        return false;
      }
    }
    return true;
  }

  private boolean areSame(Type before, Type after) {
    if (before instanceof Type.Variable old && after instanceof Type.Variable now) {
      return canRename(old.name(), now.name());
    } else if (before instanceof Type.RecordOf old && after instanceof Type.RecordOf now) {
      return old.fields().keySet().equals(now.fields().keySet())
          && pairwise(old.base().stream().toList(), now.base().stream().toList(), this::areSame)
          && pairwise(sortedFields(old), sortedFields(now), this::areSame);
    } else if (before instanceof Type.Named old
        && after instanceof Type.Named now
        && !old.symbol().name().equals(now.symbol().name())) {
      return false;
    }
    return before.getClass() == after.getClass()
        && pairwise(before.children(), after.children(), this::areSame);
  }

  private static List<Type> sortedFields(Type.RecordOf record) {
    return List.copyOf(new TreeMap<>(record.fields()).values());
  }

  /** Variables must pair off one to one. A constraint may be dropped, or widened from number. */
  private boolean canRename(String old, String now) {
    Constraint before = Constraint.of(old);
    Constraint after = Constraint.of(now);
    return newNames.computeIfAbsent(old, key -> now).equals(now)
        && oldNames.computeIfAbsent(now, key -> old).equals(old)
        && (after == before
            || after == Constraint.NONE
            || (before == Constraint.NUMBER && after == Constraint.COMPARABLE));
  }

  private static <T> boolean pairwise(List<T> first, List<T> second, BiPredicate<T, T> test) {
    boolean holds = first.size() == second.size();
    for (int index = 0; holds && index < first.size(); index++) {
      holds = test.test(first.get(index), second.get(index));
    }
    return holds;
  }
}
