package dev.elmfix.types.errors;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.TypeExpr;
import dev.elmfix.types.CompileError;
import dev.elmfix.types.CompileError.Kind;
import dev.elmfix.types.RecursiveAliases;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The errors in annotations and in the declarations of types. */
final class WrittenTypeErrors {
  private final TypedModule module;
  private final List<CompileError> errors;

  WrittenTypeErrors(TypedModule module, List<CompileError> errors) {
    this.module = module;
    this.errors = errors;
  }

  void check(Declaration declaration) {
    if (declaration instanceof Declaration.Value value && value.annotation().isPresent()) {
      check(value.annotation().get().type(), new ArrayList<>());
    } else if (declaration instanceof Declaration.Port port) {
      check(port.type(), new ArrayList<>());
    } else if (declaration instanceof Declaration.Alias alias) {
      checkAlias(alias);
    } else if (declaration instanceof Declaration.CustomType custom) {
      List<Identifier> variables = new ArrayList<>();
      for (Declaration.Variant variant : custom.variants()) {
        variant.arguments().forEach(argument -> check(argument, variables));
      }
      checkBound(custom, custom.parameters(), variables);
    }
  }

  private void checkAlias(Declaration.Alias alias) {
    List<Identifier> variables = new ArrayList<>();
    check(alias.type(), variables);
    checkBound(alias, alias.parameters(), variables);
    Set<String> used = new HashSet<>();
    variables.forEach(variable -> used.add(variable.text()));
    for (Identifier parameter : alias.parameters()) {
      if (!used.contains(parameter.text())) {
        add(
            Kind.NAME,
            parameter,
            "The alias does not use its parameter `" + parameter.text() + "`");
      }
    }
    if (RecursiveAliases.in(module.resolved()).contains(alias.name().text())) {
      errors.add(
          new CompileError(
              Kind.CYCLE,
              alias.name().span(),
              "The alias `" + alias.name().text() + "` contains itself",
              "Put a custom type somewhere on the way round."));
    }
  }

  private void checkBound(
      Declaration type, List<Identifier> parameters, List<Identifier> variables) {
    NameErrors.checkDistinct(parameters, "is a parameter twice", errors);
    Set<String> bound = new HashSet<>();
    parameters.forEach(parameter -> bound.add(parameter.text()));
    for (Identifier variable : variables) {
      if (bound.add(variable.text())) {
        add(
            Kind.NAME,
            variable,
            "`" + variable.text() + "` is not a parameter of `" + type.name().text() + "`");
      }
    }
  }

  /** Checks a type, and adds the variables in it to a list. */
  private void check(TypeExpr type, List<Identifier> variables) {
    if (type instanceof TypeExpr.Variable variable) {
      variables.add(variable.name());
    } else if (type instanceof TypeExpr.Named named) {
      checkArity(named);
    } else if (type instanceof TypeExpr.RecordOf record) {
      record.base().ifPresent(variables::add);
      NameErrors.checkDistinct(
          record.fields().stream().map(TypeExpr.Field::name).toList(), "is a field twice", errors);
    } else if (type instanceof TypeExpr.Tuple tuple
        && tuple.items().size() > Type.Tuple.MAX_ITEMS) {
      errors.add(CompileError.largeTuple(tuple));
    }
    for (TypeExpr child : type.children()) {
      check(child, variables);
    }
  }

  private void checkArity(TypeExpr.Named named) {
    Optional<Symbol> symbol = module.resolved().symbol(named.name());
    TypeDefinition definition = symbol.isPresent() ? module.definitionOf(symbol.get()) : null;
    if (definition != null
        && !(definition instanceof TypeDefinition.Unseen)
        && definition.parameters().size() != named.arguments().size()) {
      add(
          Kind.ARITY,
          named,
          "`"
              + named.name().written()
              + "` takes "
              + Words.count(definition.parameters().size(), "argument")
              + ", but is given "
              + named.arguments().size());
    }
  }

  private void add(Kind kind, Node node, String message) {
    errors.add(new CompileError(kind, node.span(), message));
  }
}
