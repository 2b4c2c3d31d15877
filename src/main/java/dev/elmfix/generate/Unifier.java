package dev.elmfix.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Matches types against each other, through aliases, and learns what their variables stand for. */
public final class Unifier {
  private final TypeCatalog catalog;
  private final Map<String, ElmType> values = new HashMap<>();

  public Unifier(TypeCatalog catalog) {
    this.catalog = catalog;
  }

  /** A type whose variables cannot be mistaken for those of a type with another mark. */
  public static ElmType marked(ElmType type, String mark) {
    return withEachVariable(type, name -> new ElmType.Variable(name + mark));
  }

  public static ElmType withEachVariable(ElmType type, Function<String, ElmType> replacement) {
    Map<String, ElmType> replacements = new HashMap<>();
    for (ElmType part : type.parts()) {
      if (part instanceof ElmType.Variable variable) {
        replacements.put(variable.name(), replacement.apply(variable.name()));
      }
    }
    return type.with(replacements);
  }

  /** A type with all that is known of its variables filled in. */
  public ElmType solved(ElmType type) {
    return type.with(values);
  }

  /** Whether two types can be the same. If not, nothing is learnt. */
  public boolean fits(ElmType first, ElmType second) {
    Map<String, ElmType> before = Map.copyOf(values);
    boolean fits = unify(first, second);
    if (!fits) {
      values.clear();
      values.putAll(before);
    }
    return fits;
  }

  private boolean unify(ElmType first, ElmType second) {
    ElmType left = catalog.expand(solved(first));
    ElmType right = catalog.expand(solved(second));
    if (left.equals(right)) {
      return true;
    } else if (left instanceof ElmType.Variable variable) {
      return learn(variable, solved(second));
    } else if (right instanceof ElmType.Variable variable) {
      return learn(variable, solved(first));
    } else if (left instanceof ElmType.RecordOf one && right instanceof ElmType.RecordOf other) {
      return hasFieldsOf(one, other) && hasFieldsOf(other, one);
    }
    boolean isAlike =
        (left instanceof ElmType.Named one && right instanceof ElmType.Named other)
            ? one.symbol().equals(other.symbol())
            : left.getClass() == right.getClass();
    List<ElmType> parts = left.children();
    return isAlike
        && parts.size() == right.children().size()
        && IntStream.range(0, parts.size())
            .allMatch(index -> unify(parts.get(index), right.children().get(index)));
  }

  private boolean hasFieldsOf(ElmType.RecordOf record, ElmType.RecordOf other) {
    for (Map.Entry<String, ElmType> field : other.fields().entrySet()) {
      ElmType own = record.fields().get(field.getKey());
      if (own == null ? record.base().isEmpty() : !unify(own, field.getValue())) {
        return false;
      }
    }
    return true;
  }

  private boolean learn(ElmType.Variable variable, ElmType value) {
    if (value.parts().contains(variable)) {
      return false;
    }
    values.replaceAll((name, known) -> known.with(Map.of(variable.name(), value)));
    values.put(variable.name(), value);
    return true;
  }
}
