package dev.elmfix.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The left side of a law as programs, with its variables as the parameters of the subject. */
record LawSpecimens(String title, TypedLaw typed) {
  private static final int SEEDS = 100;
  private static final int FEW_SEEDS = 24;

  /** A marked law has to differ once, and runs stop there, so many seeds cost little. */
  private static final int SEEDS_OF_MARKED_LAWS = 3000;

  private static final int MOST_LITERAL_CHOICES = 40;
  private static final Map<String, String> EFFECTS =
      Map.of(
          "logged",
          """
          logged : a -> a
          logged value =
              Debug.log "called" value""",
          "crashing",
          """
          crashing : a -> a
          crashing value =
              if modBy 0 1 == 0 then value else crashing value""");

  LawSpecimens(TypedLaw typed) {
    this(typed.law().line(), typed);
  }

  /** At each type that its type variables are tried at, with values that are sure to return. */
  List<Specimen> pure(boolean seeksDifference) {
    int seeds = seeksDifference && typed.law().isMarkedUnsafe() ? SEEDS_OF_MARKED_LAWS : SEEDS;
    List<Specimen> specimens = new ArrayList<>();
    List<Type> signatures = new ArrayList<>();
    for (Type choice : List.of(Type.INT, Type.FLOAT, Type.STRING)) {
      Type signature = at(choice, typed.signature());
      if (!signatures.contains(signature)) {
        signatures.add(signature);
        // Only Ints are annotated as such: elsewhere a fix has to hold for the most general type.
        Type annotation = choice.equals(Type.INT) ? signature : typed.signature();
        specimens.add(specimen(choice, annotation, Map.of(), "", seeds));
        for (Map<String, String> literals : literalChoices(choice)) {
          specimens.add(specimen(choice, signature, literals, "", Math.max(FEW_SEEDS, seeds / 10)));
        }
      }
    }
    specimens.addAll(withOneLiteral(seeds));
    specimens.addAll(withSharedValue(seeds));
    TypedLaw longer = typed.withLongRuns();
    if (!longer.equals(typed)) {
      Type annotation = at(Type.FLOAT, longer.signature());
      specimens.add(
          new LawSpecimens(title, longer).specimen(Type.FLOAT, annotation, Map.of(), "", seeds));
    }
    return specimens;
  }

  /** Next to a literal the compiler uses JavaScript's comparisons, which treat NaN otherwise. */
  private List<Specimen> withOneLiteral(int seeds) {
    Type annotation = at(Type.FLOAT, typed.signature());
    return typed.law().variables().stream()
        .filter(name -> typed.typeOf(name).name().matches("Float|number.*|comparable.*"))
        .map(name -> specimen(Type.FLOAT, annotation, Map.of(name, "1"), "", seeds))
        .toList();
  }

  /** A list that holds NaN equals itself, though no copy of it does and compare says otherwise. */
  private List<Specimen> withSharedValue(int seeds) {
    List<String> keys =
        typed.law().variables().stream()
            .filter(name -> typed.typeOf(name).name().startsWith("comparable"))
            .toList();
    if (keys.size() < 2 || !typed.typeOf(keys.get(0)).equals(typed.typeOf(keys.get(1)))) {
      return List.of();
    }
    String helper = "same value =\n    value" + Code.BETWEEN_DECLARATIONS;
    Map<String, String> values = Map.of(keys.get(1), "same " + keys.get(0));
    return List.of(specimen(Type.parse("List Float"), typed.signature(), values, helper, seeds));
  }

  /** With each variable in turn logging or crashing, where elm-fix can see that it does. */
  List<Specimen> withEffects() {
    List<Specimen> specimens = new ArrayList<>();
    List<Map<String, String>> choices = literalChoices(Type.INT);
    // The first and the last choice, and one between, are enough to meet most conditions.
    List<Map<String, String>> bases =
        choices.isEmpty()
            ? List.of(Map.of())
            : List.of(
                choices.get(0), choices.get(choices.size() / 3), choices.get(choices.size() - 1));
    for (Map<String, String> base : bases) {
      for (String variable : typed.law().variables()) {
        for (String effect : List.of("logged", "crashing")) {
          Map<String, String> values = new HashMap<>(base);
          if (values.putIfAbsent(variable, withEffect(effect, variable)) == null) {
            String helper = EFFECTS.get(effect) + Code.BETWEEN_DECLARATIONS;
            Type annotation = at(Type.INT, typed.signature());
            specimens.add(specimen(Type.INT, annotation, values, helper, FEW_SEEDS));
          }
        }
      }
    }
    return specimens;
  }

  /** A function has the effect when it is called, and any other value when it is computed. */
  private String withEffect(String effect, String variable) {
    List<String> parameters = new ArrayList<>();
    while (parameters.size() < typed.typeOf(variable).parameters().size()) {
      parameters.add("p" + (parameters.size() + 1));
    }
    String names = String.join(" ", parameters);
    return parameters.isEmpty()
        ? effect + " " + variable
        : "\\%s -> %s (%s %s)".formatted(names, effect, variable, names);
  }

  /** Combinations of literals for the variables of the side condition. elm-fix knows which hold. */
  private List<Map<String, String>> literalChoices(Type choice) {
    List<Map<String, String>> choices = List.of(Map.of());
    for (String variable : typed.law().conditionVariables()) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (String literal : Code.literals(at(choice, typed.typeOf(variable)))) {
        for (Map<String, String> shorter : choices) {
          Map<String, String> values = new HashMap<>(shorter);
          values.put(variable, literal);
          longer.add(values);
        }
      }
      choices = longer.isEmpty() ? choices : longer;
    }
    return choices.stream().filter(map -> !map.isEmpty()).limit(MOST_LITERAL_CHOICES).toList();
  }

  private Specimen specimen(
      Type choice, Type annotation, Map<String, String> values, String helper, int seeds) {
    Law law = typed.law();
    String body =
        Law.fill(inContext(law), name -> Code.asArgument(values.getOrDefault(name, name)));
    String declarations =
        helper
            + "subject : "
            + annotation
            + "\n"
            + Code.definition("subject", law.variables(), body);
    List<Type> inputs = typed.variables().values().stream().map(type -> at(choice, type)).toList();
    Type result = at(choice, typed.result());
    return new Specimen(title, declarations, inputs, result, seeds, Specimen.PLAIN_FLAGS);
  }

  /** That condition asks for a second string literal nearby. */
  private static String inContext(Law law) {
    return law.line().contains("Is.amongStrings") ? law.left() + " ++ \"!\"" : law.left();
  }

  /** A type with the choice for each variable that it suits, and another type for the rest. */
  private static Type at(Type choice, Type type) {
    return type.substitute(
        variable ->
            choice.suits(variable) ? choice : Type.INT.suits(variable) ? Type.INT : Type.STRING);
  }
}
