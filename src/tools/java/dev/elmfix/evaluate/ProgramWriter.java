package dev.elmfix.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Writes the well-typed program of one seed. */
final class ProgramWriter {
  private static final int SEEDS = 12;

  /** Where an expression comes from. Repeats make a source more common. */
  private static final List<String> SOURCES =
      List.of(
          """
          laws laws laws laws laws laws operations operations operations branches branches \
          unused unused recursion recursion delays delays effects effects"""
              .split(" "));

  /** A name that an expression may use. */
  record Local(String name, Type type) {}

  private final Grammar grammar;
  private final SplittableRandom random;
  private final List<String> declarations = new ArrayList<>();
  private int names;

  private ProgramWriter(Grammar grammar, long seed) {
    this.grammar = grammar;
    this.random = new SplittableRandom(seed);
  }

  static Specimen write(Grammar grammar, long seed) {
    return new ProgramWriter(grammar, seed).program("seed " + seed);
  }

  private Specimen program(String title) {
    Type result = pick(chance(15) ? Grammar.RUNNABLE : Grammar.DATA);
    List<Local> inputs = new ArrayList<>(List.of(new Local("n", Type.COUNT)));
    inputs.add(new Local("given", result.isData() ? result : Type.INT));
    inputs.add(new Local("other", pick(Grammar.DATA)));
    List<Local> scope = inputs.stream().map(ProgramWriter::asPlainInt).toList();
    int depth = pick(List.of(1, 2, 2, 2, 3));
    String body = compound(result, scope, depth).orElseGet(() -> leaf(result, scope));
    List<Type> types = inputs.stream().map(input -> small(input.type)).toList();
    String flagsReader =
        chance(2)
            ? form("flags", Type.parse("String -> Int"), List.of(), 0, "")
            : Specimen.PLAIN_FLAGS;
    declarations.add(
        ("subject : " + Type.function(types, result) + "\n")
            + Code.definition("subject", inputs.stream().map(Local::name).toList(), body));
    return new Specimen(
        title,
        String.join(Code.BETWEEN_DECLARATIONS, declarations),
        types,
        result,
        SEEDS,
        flagsReader);
  }

  private static Local asPlainInt(Local local) {
    return local.type.equals(Type.COUNT) ? new Local(local.name, Type.INT) : local;
  }

  /** Large Ints would soon leave the range in which arithmetic is exact. */
  private static Type small(Type type) {
    return type.equals(Type.INT)
        ? Type.COUNT
        : new Type(type.name(), type.arguments().stream().map(ProgramWriter::small).toList());
  }

  /** An expression of a type, with forms nested at most so deep. */
  String expression(Type type, List<Local> scope, int depth) {
    if (type.isFunction()) {
      return function(type, scope, depth);
    }
    if (depth <= 0 || type.equals(Type.COUNT) || chance(45)) {
      return leaf(type, scope);
    }
    return compound(type, scope, depth).orElseGet(() -> leaf(type, scope));
  }

  private Optional<String> compound(Type type, List<Local> scope, int depth) {
    for (int attempt = 0; attempt < SOURCES.size(); attempt++) {
      String source = pick(SOURCES);
      if (source.equals("laws") && !grammar.laws(type).isEmpty()) {
        return Optional.of(law(pick(grammar.laws(type)), type, scope, depth - 1, Map.of()));
      }
      if (!source.equals("laws") && !grammar.forms(source, type).isEmpty()) {
        return Optional.of(form(source, type, scope, depth - 1, ""));
      }
    }
    return Optional.empty();
  }

  private String leaf(Type type, List<Local> scope) {
    List<Local> fitting = scope.stream().filter(local -> local.type.equals(type)).toList();
    if (!fitting.isEmpty() && chance(75)) {
      return chance(50) ? fitting.get(fitting.size() - 1).name : pick(fitting).name;
    }
    return form("leaves", type, scope, 0, "");
  }

  private String function(Type type, List<Local> scope, int depth) {
    if (chance(12)) {
      return Code.join("always ", Code.asArgument(expression(type.after(1), scope, depth)));
    }
    List<Local> parameters =
        type.parameters().stream().map(part -> asPlainInt(new Local(fresh("v"), part))).toList();
    List<String> parameterNames = parameters.stream().map(Local::name).toList();
    Type result = type.after(parameters.size());
    if (depth > 0 && chance(15)) {
      String name = fresh("named");
      String body = expression(result, parameters, depth);
      declare(name + " : " + type + "\n" + Code.definition(name, parameterNames, body));
      return name;
    }
    List<Local> inner = new ArrayList<>(scope);
    inner.addAll(parameters);
    String head = "\\" + String.join(" ", parameterNames) + " -> ";
    return Code.join(head, expression(result, inner, depth));
  }

  private String form(String table, Type type, List<Local> scope, int depth, String call) {
    Form form = pick(grammar.forms(table, type));
    return new FormFiller(this, form, typeVariables(form.type(), type), depth, call).fill(scope);
  }

  /** A recursive call inside a form of the table {@code around} or {@code ending}. */
  String wrapped(String table, String call, Type type, List<Local> scope) {
    if (table.equals("around") && chance(50) && !grammar.laws(type).isEmpty()) {
      TypedLaw law = pick(grammar.laws(type));
      for (String variable : law.law().variables()) {
        // The branch of an `if` would be a tail call.
        if (law.typeOf(variable).equals(law.result()) && !law.law().left().startsWith("if ")) {
          return law(law, type, scope, 0, Map.of(variable, Code.asArgument(call)));
        }
      }
    }
    return form(table, type, scope, 0, call);
  }

  private String law(
      TypedLaw typed, Type type, List<Local> scope, int depth, Map<String, String> given) {
    Law law = typed.law();
    Function<String, Type> variables = typeVariables(typed.result(), type);
    Set<String> lambdaParameters = law.lambdaParameters();
    Map<String, String> values = new HashMap<>(given);
    Function<String, String> write =
        name -> {
          if (lambdaParameters.contains(name)) {
            return fresh(name);
          }
          Type wanted = typed.typeOf(name).substitute(variables);
          boolean isLiteral =
              law.conditionVariables().contains(name) && !Code.literals(wanted).isEmpty();
          return Code.asArgument(
              isLiteral ? pick(Code.literals(wanted)) : expression(wanted, scope, depth));
        };
    return Law.fill(pick(law.spellings()), name -> values.computeIfAbsent(name, write));
  }

  /** The types for the variables of a form: what the wanted type makes them, or else any. */
  private Function<String, Type> typeVariables(Type general, Type wanted) {
    Map<String, Type> bound = new HashMap<>();
    general.match(wanted, bound);
    return variable ->
        bound.computeIfAbsent(
            variable, any -> pick(Grammar.DATA.stream().filter(t -> t.suits(variable)).toList()));
  }

  /** Adds a top-level declaration, now and then without its annotation. */
  void declare(String declaration) {
    declarations.add(chance(20) ? declaration.replaceFirst("^\\w+ : .*\n", "") : declaration);
  }

  String fresh(String name) {
    return name + ++names;
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
