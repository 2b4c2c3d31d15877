package dev.elmfix.semantic;

import java.util.List;
import java.util.Optional;

/**
 * What one spelling of a top-level name means in a module, in every project that has the module.
 */
final class Global implements Binding {
  /** Every definition that it may mean. */
  List<Symbol> candidates = List.of();

  /** The lists of uses of the candidates. */
  List<List<Use>> uses = List.of();

  Optional<Symbol> certain = Optional.empty();
  Optional<Problem.Kind> problem = Optional.empty();
}
