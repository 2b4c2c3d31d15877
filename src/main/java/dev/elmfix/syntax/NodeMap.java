package dev.elmfix.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A table keyed by the identity of the nodes of one file. Nodes are records, so a HashMap would
 * walk each key's whole subtree; this hashes the span and compares references.
 */
public final class NodeMap<V> {
  /** Keys at even indices, each followed by its value. */
  private @Nullable Object[] slots = new Object[32];

  private int size;

  @SuppressWarnings("unchecked")
  public @Nullable V get(Node node) {
    return (V) slots[indexOf(node) + 1];
  }

  public void put(Node node, V value) {
    int index = indexOf(node);
    slots[index + 1] = value;
    if (slots[index] == null) {
      slots[index] = node;
      if (++size * 3 > slots.length) {
        grow();
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private int indexOf(Node node) {
    Span span = node.span();
    int mask = slots.length - 2;
    int hash = (span.start() * 31 + span.end()) * 0x9E3779B9;
    int index = (hash ^ (hash >>> 15)) & mask;
    while (slots[index] != null && slots[index] != node) {
      index = (index + 2) & mask;
    }
    return index;
  }

  private void grow() {
    @Nullable Object[] old = slots;
    slots = new Object[old.length * 4];
    for (int index = 0; index < old.length; index += 2) {
      if (old[index] instanceof Node node) {
        int moved = indexOf(node);
        slots[moved] = node;
        slots[moved + 1] = old[index + 1];
      }
    }
  }
}
