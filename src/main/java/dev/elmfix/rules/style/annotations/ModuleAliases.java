package dev.elmfix.rules.style.annotations;

import dev.elmfix.edit.ProjectImporter;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.Workspace;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The types that one module can name, and the aliases that it could use for one. */
final class ModuleAliases {
  final ProjectImporter importer;
  private final TypedModule module;
  private final Workspace workspace;
  private @Nullable Map<Object, List<TypeDefinition.Alias>> inScope;
  private @Nullable Map<Object, List<TypeDefinition.Alias>> inPackages;

  ModuleAliases(Workspace workspace, TypedModule module) {
    this.workspace = workspace;
    this.module = module;
    importer = new ProjectImporter(workspace, module.resolved().module());
  }

  boolean isInScope(Symbol type) {
    return module.resolved().spelling(type).isPresent();
  }

  /** How much at home a name is here: the module's own come first, then those it writes most. */
  int familiarity(Symbol type) {
    return type.home().equals(module.resolved().module().path())
        ? Integer.MAX_VALUE
        : module.resolved().usesOf(type).size();
  }

  /** Whether the users of this package can name a type. */
  boolean isPublished(Symbol type) {
    return workspace
        .module(type.home())
        .map(home -> workspace.isPublished(home) && home.exposed().types().containsKey(type.name()))
        .orElse(true);
  }

  /** The aliases in scope that have the shape of a type, the most familiar first. */
  List<TypeDefinition.Alias> inScopeLike(Type type) {
    if (inScope == null) {
      ResolvedModule resolved = module.resolved();
      List<ModuleInterface> modules = new ArrayList<>(List.of(resolved.module().declared()));
      resolved.syntax().imports().forEach(line -> modules.addAll(resolved.targetsOf(line)));
      inScope = byShape(modules, this::isInScope);
    }
    return inScope.getOrDefault(shapeOf(type), List.of());
  }

  /** The same for the aliases of packages that an import would bring, the shortest name first. */
  List<TypeDefinition.Alias> importableLike(Type type) {
    if (inPackages == null) {
      inPackages =
          byShape(
              workspace.projectsOf(module.resolved().module()).stream()
                  .limit(1)
                  .flatMap(project -> project.packageModules().values().stream())
                  .map(PackageModule::exposed)
                  .sorted(
                      Comparator.comparing((ModuleInterface one) -> one.name().length())
                          .thenComparing(ModuleInterface::name))
                  .toList(),
              importer::canImport);
    }
    return inPackages.getOrDefault(shapeOf(type), List.of());
  }

  private Map<Object, List<TypeDefinition.Alias>> byShape(
      List<ModuleInterface> modules, Predicate<Symbol> isUsable) {
    List<TypeDefinition.Alias> aliases = new ArrayList<>();
    for (ModuleInterface home : modules) {
      for (ModuleInterface.Type type : new TreeMap<>(home.types()).values()) {
        Symbol symbol = new Symbol(Symbol.Kind.TYPE, home.home(), home.name(), type.name());
        if (type.isAlias()
            && isUsable.test(symbol)
            && module.definitionOf(symbol) instanceof TypeDefinition.Alias alias) {
          aliases.add(alias);
        }
      }
    }
    aliases.sort(Comparator.comparing(alias -> -familiarity(alias.symbol())));
    return Lists.groupBy(aliases, alias -> shapeOf(alias.body()));
  }

  /** What two types must share to be the same: a custom type, or the names of fields. */
  static Object shapeOf(Type type) {
    Type shape = type.expanded();
    if (shape instanceof Type.RecordOf record) {
      return record.fields().keySet();
    }
    return shape instanceof Type.Named named ? named.symbol() : shape.getClass();
  }
}
