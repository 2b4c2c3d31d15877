package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the name of a type stands for. */
public sealed interface TypeDefinition {
  Symbol symbol();

  List<String> parameters();

  /** Whether it is seen, and an alias's body has no unknown part. */
  boolean isFullyKnown();

  /**
   * A custom type. Its variants may mention it, so they come from {@link TypedModule#variantsOf}.
   */
  record Custom(Symbol symbol, List<String> parameters) implements TypeDefinition {
    @Override
    public boolean isFullyKnown() {
      return true;
    }

    /** This type with arguments for its parameters. */
    public Type of(Type... arguments) {
      return new Type.Named(this, List.of(arguments));
    }
  }

  /** A name whose definition cannot be seen, and so may be an alias of anything. */
  record Unseen(Symbol symbol) implements TypeDefinition {
    @Override
    public List<String> parameters() {
      return List.of();
    }

    @Override
    public boolean isFullyKnown() {
      return false;
    }
  }

  /** A type alias. It never contains itself: one that would is {@link Unseen}. */
  final class Alias implements TypeDefinition {
    private final Symbol symbol;
    private final List<String> parameters;
    private final Type body;
    private final boolean isFullyKnown;

    /** The position of the parameter that is all that it stands for, or -1. */
    final int sameAsArgument;

    /** Shared by aliases that were found equal, or nested ones would take exponential time. */
    private Object equalityToken = new Object();

    Alias(Symbol symbol, List<String> parameters, Type body) {
      this.symbol = symbol;
      this.parameters = parameters;
      this.body = body;
      isFullyKnown = body.isFullyKnown();
      Type inner = body;
      while (inner instanceof Type.Named named
          && named.definition() instanceof Alias alias
          && alias.sameAsArgument >= 0) {
        inner = named.arguments().get(alias.sameAsArgument);
      }
      sameAsArgument = inner instanceof Type.Variable name ? parameters.indexOf(name.name()) : -1;
    }

    @Override
    public Symbol symbol() {
      return symbol;
    }

    @Override
    public List<String> parameters() {
      return parameters;
    }

    public Type body() {
      return body;
    }

    @Override
    public boolean isFullyKnown() {
      return isFullyKnown;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Alias that) || !symbol.equals(that.symbol)) {
        return false;
      }
      if (equalityToken != that.equalityToken
          && !(parameters.equals(that.parameters) && body.equals(that.body))) {
        return false;
      }
      equalityToken = that.equalityToken;
      return true;
    }

    @Override
    public int hashCode() {
      return symbol.hashCode();
    }

    @Override
    public String toString() {
      return symbol.toString();
    }
  }
}
