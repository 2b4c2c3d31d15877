package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import java.util.List;
import java.util.Map;

/** The three things that one module's types can depend on in another. */
interface Declarations {
  /** The answers of a module that is missing or does not parse. */
  Declarations UNSEEN =
      new Declarations() {
        @Override
        public Type signatureOf(Symbol value) {
          return Type.Unknown.TYPE;
        }

        @Override
        public TypeDefinition definitionOf(Symbol type) {
          return new TypeDefinition.Unseen(type);
        }

        @Override
        public Map<String, List<Type>> variantsOf(Symbol type) {
          return Map.of();
        }
      };

  /** The type of a value, operator, port or constructor. It is generic in all its variables. */
  Type signatureOf(Symbol value);

  TypeDefinition definitionOf(Symbol type);

  /** A custom type's variants with their arguments; none if a package keeps them to itself. */
  Map<String, List<Type>> variantsOf(Symbol type);
}
