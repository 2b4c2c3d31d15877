package dev.elmfix.rules.simplify.laws;

import dev.elmfix.match.Bindings;
import dev.elmfix.match.Match;
import dev.elmfix.match.PatternReader;
import dev.elmfix.match.Term;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Parser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * A law as code that can be compiled: its variables are parameters, or values that it holds for.
 */
record LawSample(Law law, String heading, List<String> parameters, String before, String after) {
  private static final List<String> NUMBERS = List.of("2", "3", "1", "0", "-1", "-2");

  static List<LawSample> all() {
    List<LawSample> samples = new ArrayList<>();
    for (String table : new TreeSet<>(LawTables.NAMES)) {
      for (String line : LawTables.text(table).lines().toList()) {
        if (line.startsWith("## ")) {
          String heading = line.substring(3);
          LawTables.of(heading).forEach(entry -> samples.add(of(entry.law(), heading)));
        }
      }
    }
    return samples;
  }

  private static LawSample of(Law law, String heading) {
    Term condition = law.condition;
    boolean needsValues =
        condition != null
            && !Set.of("Basics.not", "Is.cheap").contains(condition.head().text)
            && !variablesOf(condition).isEmpty();
    Map<String, String> values =
        needsValues
            ? satisfying(condition, variablesOf(condition), Map.of()).orElseThrow()
            : Map.of();
    if (condition != null && condition.head().text.equals("Is.amongStrings")) {
      values = Map.of("s", "\"ab\"");
    }
    String before = substituted(law.before, values);
    return new LawSample(
        law,
        heading,
        variablesOf(PatternReader.law(before)),
        before,
        substituted(law.after, values));
  }

  /** The left side as a pipeline and without its last argument, as far as it can be so written. */
  List<String> otherSpellings() {
    if (!(Parser.parseExpression(before) instanceof Expr.Call call)) {
      return List.of();
    }
    List<String> steps = new ArrayList<>();
    Expr rest = call;
    while (rest.bare() instanceof Expr.Call step) {
      rest = step.arguments().get(step.arguments().size() - 1);
      steps.add(0, before.substring(step.span().start(), rest.span().start()).strip());
    }
    String input = before.substring(rest.span().start(), rest.span().end());
    List<String> backward = new ArrayList<>(steps);
    Collections.reverse(backward);
    return List.of(
        input + "\n        |> " + String.join("\n        |> ", steps),
        String.join(" <| ", backward) + " <| " + input,
        "Api.call (" + String.join(" >> ", steps) + ") " + input,
        "Api.call (" + String.join(" << ", backward) + ") " + input);
  }

  String definition(String name, String body) {
    return String.join(" ", name, String.join(" ", parameters)).strip() + " =\n    " + body + "\n";
  }

  private static Optional<Map<String, String>> satisfying(
      Term condition, List<String> variables, Map<String, String> chosen) {
    if (chosen.size() == variables.size()) {
      Bindings bindings = Bindings.NONE;
      for (String variable : variables) {
        bindings = bindings.with(variable, PatternReader.law(chosen.get(variable)));
      }
      Term filled = new Match(condition, bindings, List.of(), List.of()).fill(condition);
      return Optional.of(chosen).filter(any -> SideConditions.hold(filled, null, null));
    }
    String next = variables.get(chosen.size());
    List<String> candidates =
        next.equals("s") ? List.of("\"ab\"") : next.equals("xs") ? List.of("[ x1, x2 ]") : NUMBERS;
    for (String candidate : candidates) {
      Map<String, String> more = new HashMap<>(chosen);
      more.put(next, candidate);
      Optional<Map<String, String>> found = satisfying(condition, variables, more);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static List<String> variablesOf(Term term) {
    Set<String> names = new LinkedHashSet<>();
    List<Term> parts = term.flattened();
    parts.stream()
        .filter(part -> part.kind == Term.Kind.VARIABLE)
        .forEach(part -> names.add(part.text));
    parts.stream()
        .filter(part -> part.kind == Term.Kind.LAMBDA)
        .flatMap(lambda -> lambda.allButLast().stream())
        .flatMap(parameter -> parameter.flattened().stream())
        .forEach(parameter -> names.remove(parameter.text));
    return List.copyOf(names);
  }

  private static String substituted(String side, Map<String, String> values) {
    return Pattern.compile("(?<![\\w.])[a-z]\\w*")
        .matcher(side)
        .replaceAll(word -> values.getOrDefault(word.group(), word.group()));
  }
}
