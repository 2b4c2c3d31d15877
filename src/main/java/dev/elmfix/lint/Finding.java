package dev.elmfix.lint;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One thing to report. Messages are plain text in which backticks mark code; a paragraph of the
 * details whose lines are all indented by four spaces is a block of code.
 *
 * @param declaration the name of the enclosing top-level declaration, or the empty string
 * @param subject tells it from other findings of the rule in that declaration; never a position
 * @param symbol the definition whose lack of uses is reported, which leads to the finding's cause
 * @param related other places that the details speak of
 * @param isQuestion whether it only asks the author, and so fails nothing
 */
public record Finding(
    String rule,
    Place place,
    String declaration,
    String subject,
    String message,
    List<String> details,
    Optional<Fix> fix,
    Optional<Symbol> symbol,
    List<Related> related,
    boolean isQuestion) {

  /** The rule name, as elm-review's consumers expect it, for a file that cannot be analysed. */
  public static final String BROKEN_FILE = "ParsingError";

  /** The rule name for the report that a rule crashed. */
  public static final String CRASH = "RuleCrash";

  /** By path, then position. */
  public static final Comparator<Finding> ORDER =
      (first, second) -> {
        int byPath = first.path().compareTo(second.path());
        int byStart = first.place.span().start() - second.place.span().start();
        return byPath != 0 ? byPath : byStart != 0 ? byStart : first.rule.compareTo(second.rule);
      };

  /** A named place. */
  public record Related(String label, Place place) {}

  public String path() {
    return place.path();
  }

  public boolean isCrash() {
    return rule.equals(CRASH);
  }

  /** Its fix, if one click can take it: safe, and only edits to the finding's own file. */
  public Optional<Fix> suggestibleFix() {
    return fix.filter(
        known ->
            known.isSafe() && known.deletions().isEmpty() && known.paths().equals(Set.of(path())));
  }

  /** This finding without its fix, and with any paragraphs that say why. */
  public Finding withoutFix(String... why) {
    return with(Lists.concat(details, List.of(why)), Optional.empty());
  }

  public Finding withFix(Optional<Fix> other) {
    return with(details, other);
  }

  private Finding with(List<String> otherDetails, Optional<Fix> otherFix) {
    return new Finding(
        rule,
        place,
        declaration,
        subject,
        message,
        otherDetails,
        otherFix,
        symbol,
        related,
        isQuestion);
  }

  /** Its identity in a file of the given path: the same wherever its lines move. */
  public String identityAt(String path) {
    return rule + '\0' + path + '\0' + declaration + '\0' + subject;
  }
}
