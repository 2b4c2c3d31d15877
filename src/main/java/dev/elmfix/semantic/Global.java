package dev.elmfix.semantic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What one spelling of a top-level name means in a module, in every project that has the module.
 */
final class Global implements Binding {
  /** Every definition that it may mean. */
  final List<Symbol> candidates = new ArrayList<>(1);

  /** The lists of uses of the candidates. */
  final List<List<Use>> uses = new ArrayList<>(1);

  Optional<Symbol> certain = Optional.empty();
  Optional<Problem.Kind> problem = Optional.empty();
}
