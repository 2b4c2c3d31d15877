package dev.elmfix.engine.fix;

import dev.elmfix.lint.Finding;
import java.util.function.Predicate;

/**
 * Which findings to fix.
 *
 * @param unsafe whether fixes that can change behaviour are applied too
 * @param rules the rules, by name, whose findings count at all
 * @param wanted the findings that count; it is also asked about those that a fix uncovers
 * @param protection the files to spare
 */
public record FixRequest(
    boolean unsafe, Predicate<String> rules, Predicate<Finding> wanted, Protection protection) {
  public FixRequest(boolean unsafe, Predicate<String> rules, Predicate<Finding> wanted) {
    this(unsafe, rules, wanted, Protection.NONE);
  }

  public static FixRequest everything(boolean unsafe) {
    return new FixRequest(unsafe, rule -> true, finding -> true);
  }
}
