package dev.elmfix.generate.fuzzers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.elmfix.generate.BuiltIn;
import dev.elmfix.generate.ElmText;
import dev.elmfix.generate.ElmType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes the declarations of a plan's fuzzers, starting from its root. */
final class Fuzzers {
  static final String TEST_PACKAGE = "elm-explorations/test";

  /** A list of any length would let a recursive value grow too fast. */
  private static final String SHORT_LIST =
      """
      shortList : Fuzzer a -> Fuzzer (List a)
      shortList item =
          Fuzz.oneOf
              [ Fuzz.constant []
              , Fuzz.map List.singleton item
              , Fuzz.map2 (\\first second -> [ first, second ]) item item
              ]""";

  final FuzzPlan plan;
  final Recursion recursion;
  final FuzzerNames names;
  final ElmText text;
  final boolean hasVersion2;

  private final Set<Wanted> wanted = new HashSet<>();
  private final Deque<Wanted> queue = new ArrayDeque<>();
  private boolean usesShortList;

  /** A type's fuzzer, or the function of a depth behind that of a recursive type. */
  private record Wanted(ElmType.Named type, boolean atDepth) {}

  Fuzzers(FuzzPlan plan, ElmText text) {
    this.plan = plan;
    this.text = text;
    recursion = new Recursion(plan);
    names = new FuzzerNames(plan);
    hasVersion2 =
        plan.catalog.project().elmJson().dependencies().stream()
            .noneMatch(used -> used.name().equals(TEST_PACKAGE) && used.lowest().major() < 2);
    text.imports.expose("Fuzz", "Fuzzer");
  }

  List<String> declarations() {
    List<String> declarations = new ArrayList<>();
    want(plan.root, false);
    while (!queue.isEmpty()) {
      Wanted next = queue.remove();
      declarations.add(annotation(next) + head(next, FuzzerNames.DEPTH) + " =\n " + body(next));
    }
    if (usesShortList) {
      declarations.add(SHORT_LIST);
    }
    return declarations;
  }

  /** The names that the module exposes: the fuzzers that need no depth. */
  List<String> exposed() {
    return wanted.stream()
        .filter(declared -> !declared.atDepth())
        .map(declared -> names.fuzzer(declared.type()))
        .sorted()
        .toList();
  }

  /** How the fuzzer of one type calls that of another. */
  String call(ElmType.Named type, ElmType.Named caller) {
    boolean descends = recursion.leadsBack(type, caller);
    String call = head(want(type, descends), "(" + FuzzerNames.DEPTH + " - 1)");
    return descends && hasVersion2 ? "Fuzz.lazy (\\() -> " + call + ")" : call;
  }

  String shortList() {
    usesShortList = true;
    return FuzzerNames.SHORT_LIST;
  }

  private Wanted want(ElmType.Named type, boolean atDepth) {
    Wanted declared = new Wanted(type, atDepth);
    if (wanted.add(declared)) {
      queue.add(declared);
    }
    return declared;
  }

  private String body(Wanted declared) {
    ElmType.Named type = declared.type();
    if (!declared.atDepth() && recursion.isRecursive(type) && recursion.haveValues(List.of(type))) {
      return head(want(type, true), String.valueOf(recursion.startingDepth(type)));
    }
    FuzzPlan.Recipe recipe = requireNonNull(plan.recipes.get(type));
    String full = new FuzzerExpressions(this, type, false).of(recipe);
    String ending = declared.atDepth() ? new FuzzerExpressions(this, type, true).of(recipe) : full;
    return ending.equals(full)
        ? full
        : "if " + FuzzerNames.DEPTH + " <= 0 then " + ending + " else " + full;
  }

  private String head(Wanted declared, String depth) {
    return name(declared)
        + (declared.atDepth() ? " " + depth : "")
        + variablesOf(declared.type()).stream()
            .map(variable -> " " + names.ofVariable(variable))
            .collect(joining());
  }

  private String name(Wanted declared) {
    return declared.atDepth() ? names.atDepth(declared.type()) : names.fuzzer(declared.type());
  }

  /** Empty if the type has a part that this module cannot name. */
  private String annotation(Wanted declared) {
    if (!declared.type().parts().stream().allMatch(this::canWrite)) {
      return "";
    }
    return name(declared)
        + (declared.atDepth() ? " : Int -> " : " : ")
        + variablesOf(declared.type()).stream()
            .map(variable -> "Fuzzer " + variable + " -> ")
            .collect(joining())
        + "Fuzzer "
        + text.typeArgument(declared.type())
        + "\n";
  }

  private boolean canWrite(ElmType part) {
    if (part instanceof ElmType.RecordOf record) {
      return record.base().stream().allMatch(ElmType.Variable.class::isInstance);
    }
    return !(part instanceof ElmType.Named named)
        || BuiltIn.of(part, plan.catalog).isPresent()
        || plan.catalog.definition(named.symbol()).isExposed();
  }

  private List<String> variablesOf(ElmType.Named type) {
    Set<String> variables = new LinkedHashSet<>();
    for (ElmType part : type.parts()) {
      if (part instanceof ElmType.Variable variable) {
        variables.add(variable.name());
      }
    }
    variables.retainAll(plan.fuzzedVariables);
    return plan.recipes.get(type) instanceof FuzzPlan.Supplied ? List.of() : List.copyOf(variables);
  }
}
