package dev.elmfix.syntax;

import java.util.List;

/**
 * A header, import or declaration that does not parse, and that the parser went past.
 *
 * @param reason a sentence on what is wrong at {@code offset}
 * @param mentions every word and operator in it, with its qualifier. That of an accessed field is a
 *     dot. They have no index.
 */
public record BrokenText(Span span, String reason, int offset, List<Name> mentions)
    implements Node {

  public boolean mentions(String word) {
    return mentions.stream().anyMatch(name -> name.text().equals(word));
  }
}
