package dev.elmfix.types.errors;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.types.CompileError;
import dev.elmfix.types.CompileError.Kind;
import dev.elmfix.types.CoreTypes;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypedModule;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The errors in the types of ports and of {@code main}, where Elm meets JavaScript. */
final class BoundaryErrors {
  /** Aliases can describe a type too large to walk. */
  private static final int MAX_STEPS = 100_000;

  private static final Set<String> PLAIN =
      Set.of("Basics.Int", "Basics.Float", "Basics.Bool", "String.String");
  private static final Set<String> CONTAINERS = Set.of("List.List", "Array.Array", "Maybe.Maybe");
  private static final String ALLOWED =
      "Only Int, Float, Bool, String, JSON values and unit can, and lists, arrays, Maybes, tuples"
          + " and closed records of those.";

  private final TypedModule module;
  private final Declaration declaration;
  private final List<CompileError> errors;
  private int steps;

  private BoundaryErrors(TypedModule module, Declaration declaration, List<CompileError> errors) {
    this.module = module;
    this.declaration = declaration;
    this.errors = errors;
  }

  static void find(TypedModule module, Declaration declaration, List<CompileError> errors) {
    boolean isPort = declaration instanceof Declaration.Port;
    if (isPort || declaration.name().text().equals("main")) {
      Type type = module.signatureOf(Symbol.of(module.resolved().module(), declaration));
      BoundaryErrors boundary = new BoundaryErrors(module, declaration, errors);
      if (isPort) {
        boundary.checkPort(type.steps());
      } else {
        boundary.checkMain(type);
      }
    }
  }

  private void checkPort(List<Type> steps) {
    Type result = steps.get(steps.size() - 1);
    Optional<Type> sent = messageOf(result, CoreTypes.CMD);
    Optional<Type> received = messageOf(result, CoreTypes.SUB);
    if (result.isUnknown() || (received.isPresent() && steps.get(0).isUnknown())) {
      return;
    } else if (steps.size() == 2 && sent.orElse(null) instanceof Type.Variable) {
      checkPayload(Kind.PORT, steps.get(0), "go through a port");
    } else if (steps.size() == 2
        && received.orElse(null) instanceof Type.Variable message
        && steps.get(0).expanded() instanceof Type.Arrow toMessage
        && toMessage.result().expanded().equals(message)) {
      checkPayload(Kind.PORT, toMessage.parameter(), "go through a port");
    } else {
      add(Kind.PORT, "A port must be `data -> Cmd msg` or `(data -> msg) -> Sub msg`");
    }
  }

  private static Optional<Type> messageOf(Type type, TypeDefinition.Custom effect) {
    return type.is(effect)
        ? Optional.of(type.expanded().children().get(0).expanded())
        : Optional.empty();
  }

  private void checkMain(Type type) {
    if (type.is(CoreTypes.PROGRAM)) {
      checkPayload(Kind.MAIN, type.expanded().children().get(0), "be flags");
    } else if (!type.isUnknown()
        && !(type.expanded() instanceof Type.Named named
            && named.symbol().qualifiedName().equals("VirtualDom.Node"))) {
      add(Kind.MAIN, "`main` must be Html or a Program", "It is:", "    " + module.print(type));
    }
  }

  private void checkPayload(Kind kind, Type type, String role) {
    refusedPart(type)
        .ifPresent(part -> add(kind, "`" + module.print(part) + "` cannot " + role, ALLOWED));
  }

  private Optional<Type> refusedPart(Type type) {
    // A port refuses an extensible record even when an alias's argument closes it. Flags do not.
    Type shape = declaration instanceof Declaration.Port ? type : type.expanded();
    while (shape instanceof Type.Named named
        && named.definition() instanceof TypeDefinition.Alias alias
        && !isExtensible(alias.body())) {
      shape = alias.body().with(named.bindings());
    }
    if (shape.isUnknown() || ++steps > MAX_STEPS) {
      return Optional.empty();
    } else if (!isAllowed(shape)) {
      return Optional.of(type);
    }
    for (Type child : shape.children()) {
      Optional<Type> refused = refusedPart(child);
      if (refused.isPresent()) {
        return refused;
      }
    }
    return Optional.empty();
  }

  private static boolean isAllowed(Type shape) {
    if (!(shape instanceof Type.Named named)) {
      return shape instanceof Type.Tuple
          || (shape instanceof Type.RecordOf && !isExtensible(shape));
    }
    String name = named.symbol().qualifiedName();
    return named.symbol().home().equals(Symbol.CORE)
        ? PLAIN.contains(name) || CONTAINERS.contains(name)
        : named.symbol().home().equals("elm/json") && name.equals("Json.Encode.Value");
  }

  private static boolean isExtensible(Type type) {
    return type instanceof Type.RecordOf record
        && record.base().isPresent()
        && !record.base().get().isUnknown();
  }

  private void add(Kind kind, String message, String... details) {
    errors.add(new CompileError(kind, declaration.name().span(), message, details));
  }
}
