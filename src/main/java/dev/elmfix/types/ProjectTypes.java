package dev.elmfix.types;

import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.TypeExpr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The types as one project sees them, for one thread. A module that several projects share has only
 * the types that they agree on, but here its names mean what they do in this project.
 */
public final class ProjectTypes implements Declarations {
  private final Types types;
  private final Project project;
  private final PackageTypes packages;
  private final Map<Symbol, TypeDefinition> definitions = new HashMap<>();

  public ProjectTypes(Codebase codebase, Project project) {
    this.project = project;
    types = Types.of(codebase);
    packages = PackageTypes.of(codebase.workspace().packages(), project.elmJson());
  }

  /** A type that is written outside any module. */
  public Type read(TypeExpr written, Function<Name, Symbol> meaning) {
    return new TypeReader(name -> Optional.of(definitionOf(meaning.apply(name)))).read(written);
  }

  /** Whether a package's docs.json has the module that defines a type. */
  public boolean isDocumented(Symbol type) {
    return packages.isDocumented(type);
  }

  @Override
  public Type signatureOf(Symbol value) {
    ResolvedModule home = types.codebase().module(value.home()).orElse(null);
    if (home == null) {
      return packages.signatureOf(value);
    }
    return home.declaration(value.name()).orElse(null) instanceof Declaration.Value declared
            && declared.annotation().isPresent()
        ? readerIn(home).read(declared.annotation().get().type())
        : types.module(home).signatureOf(value);
  }

  @Override
  public TypeDefinition definitionOf(Symbol type) {
    ResolvedModule home = types.codebase().module(type.home()).orElse(null);
    if (home == null) {
      return packages.definitionOf(type);
    }
    // An alias that contains itself meets the placeholder.
    if (definitions.putIfAbsent(type, new TypeDefinition.Unseen(type)) == null) {
      home.declaration(type.name())
          .ifPresent(found -> definitions.put(type, readerIn(home).definition(type, found)));
    }
    return definitions.getOrDefault(type, new TypeDefinition.Unseen(type));
  }

  @Override
  public Map<String, List<Type>> variantsOf(Symbol type) {
    ResolvedModule home = types.codebase().module(type.home()).orElse(null);
    if (home == null) {
      return packages.variantsOf(type);
    }
    return home.declaration(type.name()).orElse(null) instanceof Declaration.CustomType custom
        ? readerIn(home).variants(custom)
        : Map.of();
  }

  private TypeReader readerIn(ResolvedModule module) {
    return new TypeReader(name -> Optional.of(definitionOf(meaning(module, name))));
  }

  private Symbol meaning(ResolvedModule module, Name name) {
    List<Symbol> candidates = module.candidates(name);
    for (Symbol candidate : candidates) {
      if (candidates.size() == 1
          || project
              .imported(module.module(), candidate.module())
              .home()
              .equals(candidate.home())) {
        return candidate;
      }
    }
    return Symbol.of(module.module(), Symbol.Kind.TYPE, name.written());
  }
}
