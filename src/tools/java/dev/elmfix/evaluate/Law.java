package dev.elmfix.evaluate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a law table. Only its left side is read as code: the right side that gets run is the
 * one that elm-fix writes.
 */
record Law(String line) {
  /** A string, or a lower-case name that is neither qualified nor a field. */
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|(?<![\\w.])[a-z]\\w*+(?! = )");

  private static final Pattern PARAMETERS = Pattern.compile("\\\\(.*?)->");
  private static final Pattern ALLOCATES = Pattern.compile("repeat|range|initialize|Random\\.list");
  private static final Set<String> NOT_VARIABLES =
      Set.of(
          """
          if then else abs acos always asin atan atan2 ceiling clamp compare cos degrees floor \
          fromPolar identity isInfinite isNaN logBase max min modBy negate never not pi radians \
          remainderBy round sin sqrt tan toFloat toPolar truncate turns xor"""
              .split(" "));

  static boolean isLaw(String line) {
    return line.contains(" ==> ") && !line.startsWith("--");
  }

  String left() {
    return line.substring(0, line.indexOf(" ==> "));
  }

  boolean isMarkedUnsafe() {
    return line.contains(" ; unsafe ");
  }

  /** Whether an Int in it may be the size of something that it builds. */
  boolean allocates() {
    return ALLOCATES.matcher(line).find();
  }

  List<String> variables() {
    Set<String> parameters = lambdaParameters();
    return namesIn(left()).stream().filter(name -> !parameters.contains(name)).toList();
  }

  /** The variables that the {@code when} clause asks about. */
  List<String> conditionVariables() {
    List<String> names = new ArrayList<>();
    for (String clause : line.split(" ; ", -1)) {
      if (clause.startsWith("when ")) {
        names.addAll(namesIn(clause));
      }
    }
    return variables().stream().filter(names::contains).toList();
  }

  Set<String> lambdaParameters() {
    Set<String> names = new HashSet<>();
    PARAMETERS.matcher(left()).results().forEach(found -> names.addAll(namesIn(found.group(1))));
    return names;
  }

  /** Some spelling of the left side, with each variable and lambda parameter replaced. */
  static String fill(String spelling, UnaryOperator<String> replacement) {
    StringBuilder text = new StringBuilder();
    Matcher word = WORD.matcher(spelling);
    int end = 0;
    while (word.find()) {
      text.append(spelling, end, word.start());
      Code.append(text, isName(word.group()) ? replacement.apply(word.group()) : word.group());
      end = word.end();
    }
    return text.append(spelling.substring(end)).toString();
  }

  /** The left side as it stands and, if it is a call, with its last argument piped in. */
  List<String> spellings() {
    List<String> words = Code.words(left());
    if (words.size() < 2 || words.stream().anyMatch(word -> word.matches("if|[^\\w(\\[{\"]+"))) {
      return List.of(left());
    }
    String step = String.join(" ", words.subList(0, words.size() - 1));
    String last = words.get(words.size() - 1);
    return List.of(left(), last + " |> " + step, step + " <| " + last);
  }

  private static List<String> namesIn(String code) {
    return WORD.matcher(code)
        .results()
        .map(MatchResult::group)
        .filter(Law::isName)
        .distinct()
        .toList();
  }

  private static boolean isName(String word) {
    return !word.startsWith("\"") && !NOT_VARIABLES.contains(word);
  }
}
