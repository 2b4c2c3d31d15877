package dev.elmfix.rules.equality.operands;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeContents;
import dev.elmfix.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the functions that a value may hold. What cannot be seen holds none. */
public final class HeldFunctions {
  /**
   * The opaque types that have functions inside. {@code Browser.Navigation.Key} is one itself, but
   * a program has only one key, and the very same function compares without harm.
   */
  private static final Set<String> OPAQUE =
      Set.of(
          "elm/bytes Bytes.Decode.Decoder",
          "elm/core Platform.Cmd.Cmd",
          "elm/core Platform.Program",
          "elm/core Platform.Sub.Sub",
          "elm/core Platform.Task",
          "elm/http Http.Expect",
          "elm/http Http.Resolver",
          "elm/json Json.Decode.Decoder",
          "elm/parser Parser.Advanced.Parser",
          "elm/random Random.Generator",
          "elm/url Url.Parser.Internal.QueryParser",
          "elm/url Url.Parser.Parser",
          "elm/virtual-dom VirtualDom.Attribute",
          "elm/virtual-dom VirtualDom.Node",
          "mdgriffith/elm-ui Internal.Model.Element",
          "miniBill/elm-codec Codec.Codec",
          "rtfeldman/elm-css VirtualDom.Styled.Node",
          "turboMaCk/any-dict Dict.Any.AnyDict",
          "turboMaCk/any-set Set.Any.AnySet");

  /** An opaque type's parameter may be only a mark, unless the type is called like a collection. */
  private static final List<String> COLLECTIONS =
      List.of("List", "Array", "Dict", "Set", "Tree", "Queue", "Deque", "Zipper");

  /** What packages call their values and functions that give something with nothing inside. */
  private static final Set<String> EMPTY = Set.of("empty", "none", "text");

  private final Codebase codebase;

  public HeldFunctions(Codebase codebase) {
    this.codebase = codebase;
  }

  /** A function, or an opaque type with functions inside, that values of a type may hold. */
  public Optional<Type> inType(ResolvedModule module, Type type) {
    List<Type> found = new ArrayList<>();
    new TypeContents(Types.of(codebase).module(module), HeldFunctions::isCollection)
        .walk(
            type,
            part -> {
              if (part instanceof Type.Arrow
                  || (part instanceof Type.Named named
                      && OPAQUE.contains(named.symbol().home() + " " + named.symbol()))) {
                found.add(part);
              }
            });
    return found.stream().findFirst();
  }

  private static boolean isCollection(Symbol type) {
    return COLLECTIONS.stream().anyMatch(type.name()::endsWith);
  }

  /**
   * Whether an operand holds no function although its type allows one. Comparing stops at the first
   * variant that differs, so it then reaches no function on the other side either.
   */
  public boolean isRuledOutBy(ResolvedModule module, Expr operand) {
    return typeHoldsOne(module, operand)
        && !mayHoldOne(module, operand, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private boolean typeHoldsOne(ResolvedModule module, Expr expr) {
    return inType(module, Types.of(codebase).module(module).typeOf(expr)).isPresent();
  }

  private boolean mayHoldOne(ResolvedModule module, Expr expr, Set<Declaration.Value> seen) {
    Expr bare = expr.bare();
    Type type = Types.of(codebase).module(module).typeOf(bare);
    if (type.expanded() instanceof Type.Arrow) {
      return true;
    } else if (inType(module, type).isEmpty()) {
      return false;
    }
    Expr head = bare instanceof Expr.Call call ? call.function().bare() : bare;
    if (head instanceof Expr.Variable variable) {
      Name name = variable.name();
      if (module.symbol(name).filter(symbol -> !symbol.isOwn()).isPresent()) {
        return !EMPTY.contains(name.text());
      }
      return Definition.of(codebase, module, name)
          .filter(found -> bare instanceof Expr.Variable && !found.value().isFunction())
          .map(
              constant ->
                  seen.add(constant.value())
                      && mayHoldOne(constant.module(), constant.value().body(), seen))
          .orElse(true);
    }
    return partsOf(bare)
        .map(parts -> parts.stream().anyMatch(part -> mayHoldOne(module, part, seen)))
        .orElse(true);
  }

  /** What a literal or a constructor's call is built from; empty for any other expression. */
  private static Optional<List<Expr>> partsOf(Expr expr) {
    if (expr instanceof Expr.Call call && call.function().bare() instanceof Expr.Constructor) {
      return Optional.of(call.arguments());
    } else if (expr instanceof Expr.Binary pipe) {
      return switch (pipe.operator().text()) {
        case "<|" -> withArgument(pipe.left(), pipe.right());
        case "|>" -> withArgument(pipe.right(), pipe.left());
        default -> Optional.empty();
      };
    } else if (expr instanceof Expr.Constructor
        || expr instanceof Expr.ListOf
        || expr instanceof Expr.Tuple
        || expr instanceof Expr.RecordOf) {
      List<Expr> parts = new ArrayList<>();
      expr.forEachChild(parts::add);
      return Optional.of(parts);
    }
    return Optional.empty();
  }

  private static Optional<List<Expr>> withArgument(Expr function, Expr argument) {
    return partsOf(function.bare()).map(parts -> Lists.concat(parts, List.of(argument)));
  }
}
