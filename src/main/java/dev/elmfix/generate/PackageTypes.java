package dev.elmfix.generate;

import dev.elmfix.project.Project;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads the definitions of types from the docs.json of one project's packages. */
final class PackageTypes {
  private final Packages packages;
  private final Project project;

  PackageTypes(Packages packages, Project project) {
    this.packages = packages;
    this.project = project;
  }

  TypeDefinition definition(Symbol type) {
    if (type.home().isEmpty()) {
      return new TypeDefinition.Unknown(true, "the interface of its package is not at hand");
    }
    Optional<PackageModule> module = packageModule(type.home(), type.module());
    if (module.isEmpty()) {
      return new TypeDefinition.Unknown(false, "its package does not expose it");
    }
    boolean isImportable = project.elmJson().dependsOn(type.home());
    Function<String, ElmType> read = text -> resolveDocumented(text, type.home());
    for (Json alias : module.get().docs().items("aliases")) {
      if (alias.string("name").equals(type.name())) {
        return new TypeDefinition.Alias(
            parameters(alias), isImportable, read.apply(alias.string("type")));
      }
    }
    for (Json union : module.get().docs().items("unions")) {
      if (union.string("name").equals(type.name())) {
        Map<String, List<ElmType>> variants = new LinkedHashMap<>();
        PackageModule.variantsOf(union)
            .forEach((name, parts) -> variants.put(name, parts.stream().map(read).toList()));
        return new TypeDefinition.Custom(
            parameters(union), isImportable, variants, isImportable && !variants.isEmpty());
      }
    }
    return new TypeDefinition.Unknown(false, "its package does not expose it");
  }

  private ElmType resolveDocumented(String text, String packageName) {
    return TypeCatalog.resolve(
        TypeCatalog.tryParse(text)
            .orElseThrow(
                () -> new InputException("The docs.json of `" + packageName + "` is damaged.")),
        name ->
            new Symbol(
                Symbol.Kind.TYPE,
                packageWith(name.qualifier(), packageName),
                name.qualifier(),
                name.text()));
  }

  /** A module that no package exposes is a private one of the package that mentions it. */
  private String packageWith(String module, String mentioner) {
    if (packageModule(mentioner, module).isPresent()) {
      return mentioner;
    }
    PackageModule direct = project.packageModules().get(module);
    return direct != null
        ? direct.packageName()
        : project.elmJson().dependencies().stream()
            .map(Dependency::name)
            .filter(name -> packageModule(name, module).isPresent())
            .findFirst()
            .orElse(mentioner);
  }

  private Optional<PackageModule> packageModule(String packageName, String module) {
    return project.elmJson().dependencies().stream()
        .filter(dependency -> dependency.name().equals(packageName))
        .findFirst()
        .flatMap(packages::modules)
        .map(modules -> modules.get(module));
  }

  private static List<String> parameters(Json documented) {
    return documented.get("args").map(Json::strings).orElse(List.of());
  }
}
