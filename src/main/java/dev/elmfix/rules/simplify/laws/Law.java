package dev.elmfix.rules.simplify.laws;

import dev.elmfix.match.Match;
import dev.elmfix.match.Matcher;
import dev.elmfix.match.PatternReader;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.rules.simplify.checks.Hazard;
import dev.elmfix.semantic.ResolvedModule;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One line of a law table: {@code before ==> after ; when condition ; unsafe hazard}. */
public final class Law {
  static final String ARROW = " ==> ";
  private static final String SEPARATOR = " ; ";

  final String before;
  final String after;
  final Term pattern;
  final @Nullable Term condition;
  public final @Nullable Hazard hazard;

  /**
   * Whether it may fit a call that lacks arguments. A law of only variables would fit the bare
   * name.
   */
  private final boolean fitsPartially;

  Law(String line) {
    int arrow = line.indexOf(ARROW);
    int end = endOfClause(line, arrow);
    before = line.substring(0, arrow);
    after = line.substring(arrow + ARROW.length(), end);
    pattern = PatternReader.law(before);
    String when = clause(line, "when ");
    String unsafe = clause(line, "unsafe ");
    condition = when.isEmpty() ? null : PatternReader.law(when);
    hazard = unsafe.isEmpty() ? null : Hazard.valueOf(unsafe.toUpperCase(Locale.ROOT));
    Set<String> variables = new HashSet<>();
    boolean isSpecific = condition != null;
    for (Term argument : pattern.arguments()) {
      isSpecific |= argument.kind != Kind.VARIABLE || !variables.add(argument.text);
    }
    fitsPartially = isSpecific;
  }

  /** One place where a law applies, and what it makes of it. */
  public record Fit(Match match, Term result) {}

  /** What the law makes of some code, if it applies. */
  public @Nullable Term apply(Term site, ResolvedModule module) {
    Fit fit = fit(site, module);
    return fit == null ? null : fit.result();
  }

  public @Nullable Fit fit(Term site, ResolvedModule module) {
    for (Match match : Matcher.at(pattern, site, fitsPartially)) {
      if (condition == null || SideConditions.hold(match.fill(condition), site, module)) {
        Term result = match.resultWithoutLambda(PatternReader.law(after));
        if (result != null) {
          return new Fit(match, result);
        }
      }
    }
    return null;
  }

  /** Whether it picks items out of a list, and so may apply to its own result. */
  public boolean picksItems() {
    return before.contains("_,") || before.contains("_ ]");
  }

  /** Whether it is about items anywhere in its last argument, whatever comes after them. */
  public boolean picksFromAnywhere() {
    List<Term> items = pattern.last().parts;
    return pattern.last().kind == Kind.LIST
        && items.size() > 2
        && items.get(0).standsForItems()
        && pattern.last().last().standsForItems();
  }

  public String message() {
    return "`" + readable(before) + "` can be written as `" + readable(after) + "`";
  }

  /** A side with {@code ...} for each variable that stands for several items. */
  private String readable(String side) {
    String text = side;
    for (Term part : pattern.flattened()) {
      text = part.standsForItems() && picksItems() ? text.replace(" " + part.text, " ...") : text;
    }
    return text;
  }

  private static String clause(String line, String keyword) {
    int start = line.indexOf(SEPARATOR + keyword);
    if (start < 0) {
      return "";
    }
    start += SEPARATOR.length() + keyword.length();
    return line.substring(start, endOfClause(line, start));
  }

  private static int endOfClause(String line, int from) {
    int end = line.indexOf(SEPARATOR, from);
    return end < 0 ? line.length() : end;
  }
}
