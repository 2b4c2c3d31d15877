package dev.elmfix.generate.fuzzers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.elmfix.edit.NewImports;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypePrinter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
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
  final NewImports imports;
  final boolean hasVersion2;

  private final Set<Wanted> wanted = new HashSet<>();
  private final Deque<Wanted> queue = new ArrayDeque<>();
  private boolean usesShortList;

  /** A type's fuzzer, or the function of a depth behind that of a recursive type. */
  private record Wanted(Type.Named type, boolean atDepth) {}

  Fuzzers(FuzzPlan plan, NewImports imports) {
    this.plan = plan;
    this.imports = imports;
    recursion = new Recursion(plan);
    names = new FuzzerNames(plan);
    hasVersion2 =
        plan.access.project.elmJson().dependencies().stream()
            .noneMatch(used -> used.name().equals(TEST_PACKAGE) && used.lowest().major() < 2);
    imports.expose("Fuzz", "Fuzzer");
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
  String call(Type.Named type, Type.Named caller) {
    boolean descends = recursion.leadsBack(type, caller);
    String call = head(want(type, descends), "(" + FuzzerNames.DEPTH + " - 1)");
    return descends && hasVersion2 ? "Fuzz.lazy (\\() -> " + call + ")" : call;
  }

  String shortList() {
    usesShortList = true;
    return FuzzerNames.SHORT_LIST;
  }

  private Wanted want(Type.Named type, boolean atDepth) {
    Wanted declared = new Wanted(type, atDepth);
    if (wanted.add(declared)) {
      queue.add(declared);
    }
    return declared;
  }

  private String body(Wanted declared) {
    Type.Named type = declared.type();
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
        + TypePrinter.printArgument(declared.type(), imports::spell)
        + "\n";
  }

  private boolean canWrite(Type part) {
    if (part instanceof Type.RecordOf record) {
      return record.base().stream().allMatch(Type.Variable.class::isInstance);
    }
    return !(part instanceof Type.Named named)
        || StockFuzzer.of(part, plan.access).isPresent()
        || plan.access.isExposed(named.symbol());
  }

  private List<String> variablesOf(Type.Named type) {
    Set<String> variables = type.variables();
    variables.retainAll(plan.fuzzedVariables);
    return plan.recipes.get(type) instanceof FuzzPlan.Supplied ? List.of() : List.copyOf(variables);
  }
}
