package dev.elmfix.rules.unused.fields;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Groups the fields of record shapes into slots: fields that one value can occupy in turn, and that
 * are therefore read, or removed, together.
 */
final class Slots {
  private final Map<String, List<RecordShape>> byNames = new HashMap<>();
  private final Map<RecordShape, Map<String, Slot>> slots = new HashMap<>();

  /** A class of a union-find structure. Mark it only once all shapes are added and linked. */
  static final class Slot {
    boolean isRead;
    boolean isFromOutside;
    private @Nullable Slot joined;

    private Slot root() {
      Slot root = this;
      while (root.joined != null) {
        root = root.joined;
      }
      joined = root == this ? null : root;
      return root;
    }
  }

  /** Makes a shape known, as the same record as any with which it may share a type. */
  void add(RecordShape shape) {
    if (slots.putIfAbsent(shape, new HashMap<>()) == null) {
      List<RecordShape> namesakes = byNames.computeIfAbsent(shape.names, key -> new ArrayList<>());
      for (RecordShape other : namesakes) {
        if (shape.mayEqual(other)) {
          join(shape, other);
        }
      }
      namesakes.add(shape);
    }
  }

  /** Notes that the fields of one shape are some of the fields of another. */
  void link(RecordShape part, RecordShape whole) {
    add(part);
    add(whole);
    join(part, whole);
  }

  Slot of(RecordShape shape, String field) {
    return requireNonNull(slots.get(shape)).computeIfAbsent(field, key -> new Slot()).root();
  }

  private void join(RecordShape part, RecordShape whole) {
    for (String field : part.fields) {
      Slot first = of(part, field);
      Slot second = of(whole, field);
      if (first != second) {
        first.joined = second;
      }
    }
  }
}
