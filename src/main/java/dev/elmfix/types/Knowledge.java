package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * What was worked out about one module's types, with the answers from other modules that it rests
 * on. Where those answers are the same, another version of the codebase can take it all over.
 */
final class Knowledge {
  final Map<Symbol, Type> signatures = new ConcurrentHashMap<>();
  final Map<Symbol, TypeDefinition> definitions = new ConcurrentHashMap<>();
  final Map<Symbol, Map<String, List<Type>>> variants = new ConcurrentHashMap<>();

  /** Everything that was made from those answers and the module's own text. */
  final Map<Object, Object> results = new ConcurrentHashMap<>();

  /** Adds earlier results, if the module is still told what it was told then. */
  void takeOver(Knowledge earlier, Declarations now) {
    // Results are copied first: another thread may be adding one, after the answers that it needs.
    Map<Object, Object> earlierResults = new HashMap<>(earlier.results);
    if (agree(earlier.definitions, now::definitionOf)
        && agree(earlier.variants, now::variantsOf)
        && agree(earlier.signatures, now::signatureOf)) {
      earlierResults.forEach(results::putIfAbsent);
    }
  }

  private static <T> boolean agree(Map<Symbol, T> earlier, Function<Symbol, T> now) {
    for (Map.Entry<Symbol, T> answer : earlier.entrySet()) {
      T current = now.apply(answer.getKey());
      if (current != answer.getValue() && !current.equals(answer.getValue())) {
        return false;
      }
    }
    return true;
  }
}
