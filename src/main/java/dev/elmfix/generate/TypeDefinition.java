package dev.elmfix.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a type's name stands for. */
public sealed interface TypeDefinition {
  List<String> parameters();

  /** Whether another module of the project can write its name. */
  boolean isExposed();

  /** The types that it is made of. */
  List<ElmType> contents();

  /**
   * A custom type.
   *
   * @param variants each with its arguments; none for a package's opaque type
   * @param isOpen whether another module of the project can use the variants
   */
  record Custom(
      List<String> parameters,
      boolean isExposed,
      Map<String, List<ElmType>> variants,
      boolean isOpen)
      implements TypeDefinition {
    @Override
    public List<ElmType> contents() {
      return variants.values().stream().flatMap(List::stream).toList();
    }
  }

  /** A type alias. */
  record Alias(List<String> parameters, boolean isExposed, ElmType body) implements TypeDefinition {
    @Override
    public List<ElmType> contents() {
      return List.of(body);
    }
  }

  /**
   * A type whose definition cannot be seen.
   *
   * @param reason completes "It is unknown because …"
   */
  record Unknown(boolean isExposed, String reason) implements TypeDefinition {
    @Override
    public List<String> parameters() {
      return List.of();
    }

    @Override
    public List<ElmType> contents() {
      return List.of();
    }
  }

  /** The values of its parameters in one use of it. */
  default Map<String, ElmType> bind(ElmType.Named use) {
    Map<String, ElmType> values = new HashMap<>();
    for (int index = 0; index < Math.min(parameters().size(), use.arguments().size()); index++) {
      values.put(parameters().get(index), use.arguments().get(index));
    }
    return values;
  }
}
