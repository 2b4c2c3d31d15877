package dev.elmfix.rules.style.annotations;

import dev.elmfix.semantic.CallSites;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypeMatcher;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** How the code that uses a definition writes the types that it passes. */
final class UseHints {
  final Set<TypeDefinition.Alias> aliases = new LinkedHashSet<>();
  private final Set<Type.RecordOf> annotated = new LinkedHashSet<>();
  private final List<Type.RecordOf> literals = new ArrayList<>();

  /** Takes in one use, with the type that the definition has there. */
  void add(Unannotated.Mention mention, Type type) {
    TypedModule module = mention.module();
    for (Type part : type.parts()) {
      if (part instanceof Type.Named named
          && named.definition() instanceof TypeDefinition.Alias alias) {
        aliases.add(alias);
      }
    }
    for (Declaration.Value outer : Unannotated.around(module.resolved(), mention.name())) {
      if (outer.annotation().isPresent()) {
        for (Type part : module.typeOf(outer).parts()) {
          if (part instanceof Type.RecordOf record) {
            annotated.add(record);
          }
        }
      }
    }
    for (CallSites.Argument argument :
        CallSites.of(module.resolved()).argumentsOf(mention.name())) {
      if (argument.value().bare() instanceof Expr.RecordOf literal) {
        Map<String, Type> fields = new LinkedHashMap<>();
        literal
            .fields()
            .forEach(field -> fields.put(field.name().text(), module.typeOf(field.value())));
        literals.add(new Type.RecordOf(Optional.empty(), fields));
      }
    }
  }

  /** The same record, with its fields in the order and with the aliases that a use gives them. */
  Type.RecordOf asWritten(Type.RecordOf record) {
    Optional<Type.RecordOf> model =
        Stream.concat(annotated.stream(), literals.stream())
            .filter(other -> other.fields().keySet().containsAll(record.fields().keySet()))
            .min(Comparator.comparing(other -> other.fields().size()));
    if (model.isEmpty()) {
      return record;
    }
    Map<String, Type> fields = new LinkedHashMap<>();
    model
        .get()
        .fields()
        .forEach(
            (name, written) -> {
              Type inferred = record.fields().get(name);
              if (inferred != null) {
                boolean isSame =
                    written.variables().isEmpty() && TypeMatcher.areEquivalent(written, inferred);
                fields.put(name, isSame ? written : inferred);
              }
            });
    return new Type.RecordOf(record.base(), fields);
  }
}
