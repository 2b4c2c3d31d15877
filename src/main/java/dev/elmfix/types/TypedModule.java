package dev.elmfix.types;

import dev.elmfix.project.Project;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Memo;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.TypeExpr;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A module with its types, inferred one top-level definition at a time as they are asked for.
 * Everything in a definition that has a type error is unknown.
 */
public final class TypedModule implements Declarations {
  private static final Function<ResolvedModule, AtomicReference<Knowledge>> LATEST =
      TypedModule::noKnowledge;

  private final ResolvedModule resolved;
  private final Types types;
  private final Knowledge knowledge = new Knowledge();
  private final TypeReader reader;

  /** The tables of a large project would not all fit in memory, so they may be made again. */
  private final Map<String, WeakReference<NodeTypes>> tables = new ConcurrentHashMap<>();

  /** The table that was asked last, which a walk through one definition asks again and again. */
  private volatile @Nullable Table latest;

  private record Table(Declaration.Value definition, NodeTypes nodeTypes) {}

  TypedModule(ResolvedModule resolved, Types types) {
    this.resolved = resolved;
    this.types = types;
    reader = new TypeReader(name -> resolved.symbol(name).map(this::definitionOf));
  }

  private static AtomicReference<Knowledge> noKnowledge(ResolvedModule module) {
    return new AtomicReference<>(new Knowledge());
  }

  void takeOverWhatStillHolds() {
    knowledge.takeOver(resolved.cached(LATEST).getAndSet(knowledge), this);
  }

  public ResolvedModule resolved() {
    return resolved;
  }

  /**
   * The type of an expression, a pattern, a definition, the {@code Identifier} that binds a local,
   * or the {@link Name} of a use, as it is instantiated there. Within one top-level definition,
   * inferred variables of one name are the same variable.
   */
  public Type typeOf(Node node) {
    Declaration.Value top = ownerOf(node);
    if (top == null) {
      return Type.Unknown.TYPE;
    }
    if (!(node instanceof Declaration.Value value)) {
      return nodeTypes(top).typeOf(node);
    }
    if (resolved.isTopLevel(value)) {
      return signatureOf(symbolOf(top));
    }
    return value.annotation().isPresent()
        ? resolve(value.annotation().get().type())
        : nodeTypes(top).typeOf(value.name());
  }

  /** What one use of a name puts for each variable that its definition is generic in. */
  public Map<String, Type> instantiationOf(Name use) {
    Declaration.Value owner = ownerOf(use);
    return owner == null ? Map.of() : nodeTypes(owner).instantiationOf(use);
  }

  /**
   * The types of what a top-level definition hands to code whose type is unknown, or takes from it.
   * Empty if the definition itself could not be inferred.
   */
  public Optional<List<Type>> sharedWithUnknown(Declaration.Value value) {
    return nodeTypes(value).heldAgainstUnknown();
  }

  /**
   * The variables that each use of a definition without an annotation may choose anew. Any other in
   * the type of a {@code let} definition is tied to something outside it.
   */
  public Set<String> genericVariablesOf(Declaration.Value value) {
    if (resolved.isTopLevel(value)) {
      return typeOf(value).variables();
    }
    Declaration.Value owner = ownerOf(value);
    return owner == null ? Set.of() : nodeTypes(owner).genericVariablesOf(value.name());
  }

  /** A type that is written in this module. */
  public Type resolve(TypeExpr written) {
    return reader.read(written);
  }

  /** A type as this module would spell it. Names that it does not import have their module's. */
  public String print(Type type) {
    return TypePrinter.print(
        type, symbol -> resolved.spelling(symbol).orElseGet(symbol::qualifiedName));
  }

  /** Where inference fails in one top-level definition. */
  public List<CompileError> typeErrorsIn(Declaration.Value value) {
    List<CompileError> errors = new ArrayList<>(inference(value).errors());
    errors.removeIf(error -> !value.span().contains(error.span()));
    return errors;
  }

  @Override
  public Type signatureOf(Symbol value) {
    return isHere(value)
        ? (Type) Memo.of(knowledge.results, value, this::ownSignature)
        : Memo.of(
            knowledge.signatures,
            value,
            key -> types.ask(resolved.module(), key, Declarations::signatureOf));
  }

  @Override
  public TypeDefinition definitionOf(Symbol type) {
    return isHere(type)
        ? (TypeDefinition) Memo.of(knowledge.results, type, this::ownDefinition)
        : Memo.of(
            knowledge.definitions,
            type,
            key -> types.ask(resolved.module(), key, Declarations::definitionOf));
  }

  @Override
  public Map<String, List<Type>> variantsOf(Symbol type) {
    if (!isHere(type)) {
      return Memo.of(
          knowledge.variants,
          type,
          key -> types.ask(resolved.module(), key, Declarations::variantsOf));
    }
    return soundDeclaration(type).orElse(null) instanceof Declaration.CustomType custom
        ? reader.variants(custom)
        : Map.of();
  }

  /**
   * Computes something from this module and its types once, for as long as neither changes. The
   * function is the key, so keep it in a field. Its result must not hold on to this object.
   */
  @SuppressWarnings("unchecked")
  public <T> T cached(Function<TypedModule, T> compute) {
    return (T) Memo.of(knowledge.results, compute, key -> key.apply(this));
  }

  Symbol symbolOf(Declaration declaration) {
    return Symbol.of(resolved.module(), declaration);
  }

  /** The stand-in for a half-typed declaration says nothing about its type. */
  private Optional<Declaration> soundDeclaration(Symbol symbol) {
    return resolved
        .declaration(symbol.name())
        .filter(declaration -> !resolved.syntax().isBrokenAt(declaration.span()));
  }

  private boolean isHere(Symbol symbol) {
    return symbol.home().equals(resolved.module().path());
  }

  private Type ownSignature(Symbol symbol) {
    if (symbol.kind() == Symbol.Kind.CONSTRUCTOR) {
      return resolved
          .typeOf(symbol)
          .map(type -> constructor(symbol.sibling(Symbol.Kind.TYPE, type.name()), symbol.name()))
          .orElse(Type.Unknown.TYPE);
    }
    Declaration declaration = soundDeclaration(symbol).orElse(null);
    if (declaration instanceof Declaration.Value value) {
      return value.annotation().isPresent()
          ? resolve(value.annotation().get().type())
          : inference(value).signatures().getOrDefault(symbol.name(), Type.Unknown.TYPE);
    }
    return declaration instanceof Declaration.Port port ? resolve(port.type()) : Type.Unknown.TYPE;
  }

  private Type constructor(Symbol type, String name) {
    if (resolved.declaration(type.name()).orElse(null) instanceof Declaration.CustomType custom) {
      for (Declaration.Variant variant : custom.variants()) {
        if (variant.name().text().equals(name)) {
          return TypeReader.constructor(definitionOf(type), reader.readAll(variant.arguments()));
        }
      }
    }
    return TypeReader.recordConstructor(definitionOf(type));
  }

  private TypeDefinition ownDefinition(Symbol type) {
    Optional<Declaration> declaration = soundDeclaration(type);
    return declaration.isEmpty() || RecursiveAliases.in(resolved).contains(type.name())
        ? new TypeDefinition.Unseen(type)
        : reader.definition(type, declaration.get());
  }

  private Inference inference(Declaration.Value value) {
    List<Declaration.Value> group = inferredWith(value);
    return (Inference)
        Memo.of(
            knowledge.results,
            group.get(0).name().text(),
            key -> infer(group, new NodeTypes(/* isKept= */ false)));
  }

  /** The top-level definition that a node lies in. */
  private Declaration.@Nullable Value ownerOf(Node node) {
    int offset = node.span().start();
    Table last = latest;
    if (last != null && last.definition().span().contains(offset)) {
      return last.definition();
    }
    return resolved.syntax().declarationAt(offset).orElse(null) instanceof Declaration.Value owner
        ? owner
        : null;
  }

  private NodeTypes nodeTypes(Declaration.Value value) {
    Table last = latest;
    if (last != null && last.definition().span().start() == value.span().start()) {
      return last.nodeTypes();
    }
    List<Declaration.Value> group = inferredWith(value);
    String name = group.get(0).name().text();
    WeakReference<NodeTypes> reference = tables.get(name);
    NodeTypes table = reference == null ? null : reference.get();
    if (table == null) {
      table = new NodeTypes(/* isKept= */ true);
      knowledge.results.putIfAbsent(name, infer(group, table));
      tables.put(name, new WeakReference<>(table));
    }
    latest = new Table(value, table);
    return table;
  }

  private Inference infer(List<Declaration.Value> group, NodeTypes nodeTypes) {
    // In elm/core itself, Int and the rest are not the types that literals have everywhere else.
    for (Project project : types.codebase().workspace().projectsOf(resolved.module())) {
      if (project.elmJson().packageName().orElse("").equals(Symbol.CORE)) {
        return Inference.NOTHING_KNOWN;
      }
    }
    return Inference.run(this, group, nodeTypes);
  }

  /** An annotated definition needs only signatures. Others need all of their recursive group. */
  List<Declaration.Value> inferredWith(Declaration.Value value) {
    if (value.annotation().isPresent()) {
      return List.of(value);
    }
    List<Declaration.Value> group = new ArrayList<>();
    for (Declaration member : DefinitionGraph.of(resolved).groupOf(value)) {
      if (member instanceof Declaration.Value other && other.annotation().isEmpty()) {
        group.add(other);
      }
    }
    return group;
  }
}
