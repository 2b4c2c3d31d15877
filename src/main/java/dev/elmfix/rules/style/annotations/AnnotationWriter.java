package dev.elmfix.rules.style.annotations;

import dev.elmfix.edit.Edits;
import dev.elmfix.edit.Names;
import dev.elmfix.edit.ProjectImporter;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypedModule;
import dev.elmfix.types.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes the fixes that annotate the definitions of one codebase. Only one thread may use it. */
public final class AnnotationWriter {
  private final Codebase codebase;
  private final Specialiser specialiser;
  private final Map<TypedModule, ModuleAliases> aliases = new HashMap<>();

  public AnnotationWriter(Codebase codebase) {
    this.codebase = codebase;
    specialiser = new Specialiser(codebase, this::aliasesOf);
  }

  /** Empty if the type is not fully known, or if Elm has no way to write it there. */
  public Optional<Fix> fixFor(ResolvedModule module, Declaration.Value value) {
    Unannotated definition = new Unannotated(Types.of(codebase).module(module), value);
    Set<String> tied = definition.type().variables();
    tied.removeAll(definition.module.genericVariablesOf(value));
    if (!definition.scopedVariables().containsAll(tied)) {
      return Optional.empty();
    }
    Map<String, Type> values = specialiser.valuesFor(definition);
    TypeNamer namer = specialiser.namerFor(definition);
    Optional<Fix> general = write(definition, Map.of(), namer);
    Optional<Fix> specific = values.isEmpty() ? Optional.empty() : write(definition, values, namer);
    return specific.map(fix -> general.map(fix::orElse).orElse(fix)).or(() -> general);
  }

  private Optional<Fix> write(Unannotated definition, Map<String, Type> values, TypeNamer namer) {
    return namer
        .writable(definition.type().with(values))
        .map(type -> insert(definition, VariableNames.rename(type, definition, values)));
  }

  private Fix insert(Unannotated definition, Type type) {
    ResolvedModule module = definition.module.resolved();
    Declaration.Value value = definition.value;
    Names names = new Names(module, value.span());
    ProjectImporter importer = aliasesOf(definition.module).importer;
    String text =
        new AnnotationLayout(symbol -> names.spellType(symbol, importer))
            .of(value.name().text(), type, module.text().column(value.span().start()));
    return Fix.of(Lists.concat(names.imports(), List.of(Edits.annotate(module, value, text))));
  }

  private ModuleAliases aliasesOf(TypedModule module) {
    return aliases.computeIfAbsent(module, key -> new ModuleAliases(codebase.workspace(), key));
  }
}
