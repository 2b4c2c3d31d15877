package dev.elmfix.semantic;

import dev.elmfix.support.Components;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Which of the declarations of one module, types included, or of the definitions of one {@code
 * let}, use which. They are numbered in source order.
 */
public final class DefinitionGraph<D extends Node> {
  private static final Function<ResolvedModule, DefinitionGraph<Declaration>> TOP_LEVEL =
      DefinitionGraph::topLevel;

  private final List<D> definitions;
  private final List<List<Integer>> uses = new ArrayList<>();
  private final List<List<Integer>> users = new ArrayList<>();
  private final List<List<D>> groups = new ArrayList<>();
  private final List<List<D>> groupOf = new ArrayList<>();

  private DefinitionGraph(List<D> definitions) {
    this.definitions = definitions;
    for (int index = 0; index < definitions.size(); index++) {
      uses.add(new ArrayList<>());
      users.add(new ArrayList<>());
    }
  }

  public static DefinitionGraph<Declaration> of(ResolvedModule module) {
    return module.cached(TOP_LEVEL);
  }

  public static DefinitionGraph<LetDefinition> of(ResolvedModule module, Expr.Let let) {
    DefinitionGraph<LetDefinition> graph = new DefinitionGraph<>(let.definitions());
    for (int used = 0; used < let.definitions().size(); used++) {
      for (Identifier name : let.definitions().get(used).bindings()) {
        graph.addUses(module.localBoundBy(name).uses(), used);
      }
    }
    return graph;
  }

  private static DefinitionGraph<Declaration> topLevel(ResolvedModule module) {
    DefinitionGraph<Declaration> graph = new DefinitionGraph<>(module.syntax().declarations());
    for (int used = 0; used < graph.definitions.size(); used++) {
      for (Symbol symbol : Symbol.allOf(module.module(), graph.definitions.get(used))) {
        graph.addUses(module.usesOf(symbol), used);
      }
    }
    return graph;
  }

  private void addUses(List<? extends Node> mentions, int used) {
    for (Node mention : mentions) {
      int user = indexHolding(mention);
      if (user >= 0 && !endsWith(uses.get(user), used)) {
        uses.get(user).add(used);
        users.get(used).add(user);
      }
    }
  }

  private static boolean endsWith(List<Integer> numbers, int last) {
    return !numbers.isEmpty() && numbers.get(numbers.size() - 1) == last;
  }

  public List<D> definitions() {
    return definitions;
  }

  /** The number of the definition that a node stands in, or -1. */
  public int indexHolding(Node node) {
    int index = SyntaxTree.lastUpTo(definitions, node.span().start());
    return index >= 0 && definitions.get(index).span().contains(node.span()) ? index : -1;
  }

  /** What a definition mentions, which includes itself if it calls itself. */
  public List<Integer> uses(int index) {
    return uses.get(index);
  }

  public List<Integer> users(int index) {
    return users.get(index);
  }

  /** The same groups as {@link #inDependencyOrder}, of the definitions themselves. */
  public synchronized List<List<D>> groups() {
    if (groups.isEmpty()) {
      groupOf.addAll(Collections.nCopies(definitions.size(), List.of()));
      for (List<Integer> numbers : inDependencyOrder()) {
        List<D> group = new ArrayList<>(numbers.size());
        for (int number : numbers.size() == 1 ? numbers : numbers.stream().sorted().toList()) {
          group.add(definitions.get(number));
          groupOf.set(number, group);
        }
        groups.add(group);
      }
    }
    return groups;
  }

  /** A definition with those that it is mutually recursive with, in source order. */
  public List<D> groupOf(D definition) {
    return groups().isEmpty() ? List.of() : groupOf.get(indexHolding(definition));
  }

  /** Whether a definition uses itself, directly or through others. */
  public boolean isRecursive(D definition) {
    int index = indexHolding(definition);
    return groupOf(definition).size() > 1 || uses(index).contains(index);
  }

  /** All the definitions in groups of mutual recursion, each group after those that it uses. */
  public List<List<Integer>> inDependencyOrder() {
    List<Integer> numbers = new ArrayList<>(uses.size());
    boolean isInOrder = true;
    for (int number = 0; number < uses.size(); number++) {
      List<Integer> used = uses.get(number);
      isInOrder &= used.isEmpty() || used.get(used.size() - 1) <= number;
      numbers.add(number);
    }
    return isInOrder
        ? Lists.map(numbers, List::of)
        : Components.inDependencyOrder(numbers, this::uses);
  }
}
