package dev.elmfix.cli;

import dev.elmfix.config.Catalogue;
import java.util.Iterator;

/** The names that shell completion offers for a rule. */
final class RuleNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Catalogue.names().iterator();
  }
}
