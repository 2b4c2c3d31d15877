package dev.elmfix.rules.unused.fields;

import static java.util.Objects.requireNonNull;

import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What tells one record type from another: its fields' names, and the outermost layer of their
 * types. Elm's records are structural, so two aliases of one shape are one type.
 */
final class RecordShape {
  private static final String ANY = "";

  /** The sorted names, after a mark if the record is extensible. */
  final String names;

  private final List<String> layers = new ArrayList<>();
  final List<String> fields;

  RecordShape(Type.RecordOf record) {
    fields = new ArrayList<>(record.fields().keySet());
    fields.sort(null);
    names = (record.base().isPresent() ? "| " : "") + String.join(" ", fields);
    for (String field : fields) {
      layers.add(outermostLayer(requireNonNull(record.fields().get(field)).expanded()));
    }
  }

  /** Whether two shapes with the same names can be one type, once their variables are filled in. */
  boolean mayEqual(RecordShape other) {
    for (int index = 0; index < layers.size(); index++) {
      String own = layers.get(index);
      String theirs = other.layers.get(index);
      if (!own.equals(ANY) && !theirs.equals(ANY) && !own.equals(theirs)) {
        return false;
      }
    }
    return true;
  }

  private static String outermostLayer(Type type) {
    if (type instanceof Type.Named named && named.definition() instanceof TypeDefinition.Custom) {
      return named.symbol().name();
    } else if (type instanceof Type.Arrow) {
      return "->";
    }
    return type instanceof Type.Tuple ? "()" : type instanceof Type.RecordOf ? "{}" : ANY;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof RecordShape that
            && names.equals(that.names)
            && layers.equals(that.layers));
  }

  @Override
  public int hashCode() {
    return names.hashCode();
  }
}
