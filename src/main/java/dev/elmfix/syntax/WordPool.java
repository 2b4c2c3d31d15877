package dev.elmfix.syntax;

import org.jspecify.annotations.Nullable;

/** Gives equal words of a file one string, which saves memory and hashing later. */
final class WordPool {
  private @Nullable String[] slots = new String[256];
  private int size;

  String word(String text, int start, int end, int hash) {
    int mask = slots.length - 1;
    int slot = spread(hash) & mask;
    for (String known = slots[slot]; known != null; known = slots[slot]) {
      if (known.hashCode() == hash
          && known.length() == end - start
          && text.startsWith(known, start)) {
        return known;
      }
      slot = (slot + 1) & mask;
    }
    String word = text.substring(start, end);
    slots[slot] = word;
    if (++size * 2 > slots.length) {
      grow();
    }
    return word;
  }

  private void grow() {
    @Nullable String[] old = slots;
    slots = new String[old.length * 4];
    int mask = slots.length - 1;
    for (String word : old) {
      if (word != null) {
        int slot = spread(word.hashCode()) & mask;
        while (slots[slot] != null) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = word;
      }
    }
  }

  private static int spread(int hash) {
    int mixed = hash * 0x9E3779B9;
    return mixed ^ (mixed >>> 15);
  }
}
