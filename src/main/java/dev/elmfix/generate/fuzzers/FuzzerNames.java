package dev.elmfix.generate.fuzzers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.elmfix.types.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The names in a generated module, which must all differ since Elm allows no shadowing. */
final class FuzzerNames {
  static final String DEPTH = "depth";
  static final String SHORT_LIST = "shortList";
  static final String ROUND_TRIP = "roundTrip";
  static final String TO_URL = "toUrl";

  private static final String FUZZER = "Fuzzer";
  private static final String AT_DEPTH = "AtDepth";
  private static final int MOST_WORDS = 4;

  private final Map<Type.Named, String> stems = new HashMap<>();
  private final Map<String, String> variables = new HashMap<>();
  private final Set<String> taken = new HashSet<>(List.of(DEPTH, SHORT_LIST, ROUND_TRIP, TO_URL));

  FuzzerNames(FuzzPlan plan) {
    Map<String, Integer> repeats = new HashMap<>();
    for (Type.Named type : plan.recipes.keySet()) {
      String words =
          type.parts().stream()
              .flatMap(
                  part ->
                      part instanceof Type.Named named
                          ? Stream.of(named.symbol().name())
                          : Stream.empty())
              .limit(type.equals(plan.root) ? 1 : MOST_WORDS)
              .collect(joining());
      String stem = ElmText.decapitalized(words);
      if (taken.contains(stem + FUZZER)) {
        stem = ElmText.decapitalized(type.symbol().module().replace(".", "") + words);
      }
      String unique = stem;
      while (!taken.add(unique + FUZZER)) {
        unique = stem + (repeats.merge(stem, 1, Integer::sum) + 1);
      }
      taken.add(unique + AT_DEPTH);
      stems.put(type, unique);
    }
    for (String variable : new TreeSet<>(plan.fuzzedVariables)) {
      variables.put(variable, claim(variable + FUZZER, taken));
    }
  }

  String fuzzer(Type.Named type) {
    return stems.get(type) + FUZZER;
  }

  String atDepth(Type.Named type) {
    return stems.get(type) + AT_DEPTH;
  }

  String ofVariable(String variable) {
    return requireNonNull(variables.get(variable));
  }

  /** Names for a lambda's parameters, as close to the wanted ones as can be. */
  List<String> locals(Collection<String> wanted) {
    Set<String> siblings = new HashSet<>();
    return wanted.stream().map(name -> claim(name, siblings)).toList();
  }

  private String claim(String wanted, Set<String> claimed) {
    String name = wanted;
    while (taken.contains(name) || !claimed.add(name)) {
      name += "_";
    }
    return name;
  }
}
