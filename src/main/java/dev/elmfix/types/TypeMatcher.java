package dev.elmfix.types;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds what to put for the variables of one type to get another, looking through aliases. */
public final class TypeMatcher {
  private final Map<String, Type> bindings = new HashMap<>();
  private int steps;

  private TypeMatcher() {}

  /** The values of a pattern's variables; empty if none fit, or if that cannot be seen. */
  public static Optional<Map<String, Type>> match(Type pattern, Type type) {
    TypeMatcher matcher = new TypeMatcher();
    return matcher.fits(pattern, type, true) ? Optional.of(matcher.bindings) : Optional.empty();
  }

  /** Whether two types are certainly the same but for aliases and the names of variables. */
  public static boolean areEquivalent(Type first, Type second) {
    return isRenaming(first, second) && isRenaming(second, first);
  }

  private static boolean isRenaming(Type pattern, Type type) {
    return match(pattern, type)
        .filter(
            bindings ->
                bindings.entrySet().stream()
                    .allMatch(
                        entry ->
                            entry.getValue().expanded() instanceof Type.Variable variable
                                && variable.constraint() == Constraint.of(entry.getKey())))
        .isPresent();
  }

  /** Where a pattern's variables are not free, each matches only itself. */
  private boolean fits(Type pattern, Type type, boolean areFree) {
    if (++steps > Freezer.MAX_PARTS) {
      return false;
    } else if (areFree && pattern instanceof Type.Variable variable) {
      Type earlier = bindings.putIfAbsent(variable.name(), type);
      return earlier == null || fits(earlier, type, false);
    } else if (pattern instanceof Type.Named left
        && type instanceof Type.Named right
        && left.symbol().equals(right.symbol())) {
      return allFit(left.arguments(), right.arguments(), areFree);
    } else if (isAlias(pattern) || isAlias(type)) {
      return fits(pattern.expanded(), type.expanded(), areFree);
    } else if (pattern.expanded() instanceof Type.RecordOf left
        && type.expanded() instanceof Type.RecordOf right) {
      return recordFits(left, right, areFree);
    } else if (pattern instanceof Type.Variable) {
      return pattern.equals(type);
    }
    return ((pattern instanceof Type.Arrow && type instanceof Type.Arrow)
            || (pattern instanceof Type.Tuple && type instanceof Type.Tuple))
        && allFit(pattern.children(), type.children(), areFree);
  }

  private static boolean isAlias(Type type) {
    return type instanceof Type.Named named && named.definition() instanceof TypeDefinition.Alias;
  }

  private boolean allFit(List<Type> patterns, List<Type> types, boolean areFree) {
    boolean fit = patterns.size() == types.size();
    for (int index = 0; fit && index < types.size(); index++) {
      fit = fits(patterns.get(index), types.get(index), areFree);
    }
    return fit;
  }

  private boolean recordFits(Type.RecordOf pattern, Type.RecordOf record, boolean areFree) {
    Map<String, Type> rest = new LinkedHashMap<>(record.fields());
    for (Map.Entry<String, Type> field : pattern.fields().entrySet()) {
      Type other = rest.remove(field.getKey());
      if (other == null || !fits(field.getValue(), other, areFree)) {
        return false;
      }
    }
    if (pattern.base().isEmpty()) {
      return rest.isEmpty() && record.base().isEmpty();
    }
    return fits(
        pattern.base().get(),
        rest.isEmpty() && record.base().isPresent()
            ? record.base().get()
            : new Type.RecordOf(record.base(), rest),
        areFree);
  }
}
