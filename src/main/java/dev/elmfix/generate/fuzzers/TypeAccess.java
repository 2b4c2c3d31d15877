package dev.elmfix.generate.fuzzers;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.types.ProjectTypes;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Which of a project's types a new test module can name, and which it can build. */
final class TypeAccess {
  final Codebase codebase;
  final Project project;
  final ProjectTypes types;

  TypeAccess(Codebase codebase, Project project) {
    this.codebase = codebase;
    this.project = project;
    types = new ProjectTypes(codebase, project);
  }

  /** What a package keeps to itself is of no use to a test, even if its source is at hand. */
  TypeDefinition definition(Symbol type) {
    return type.isOwn() || type.isCore("List", "List") || types.isDocumented(type)
        ? types.definitionOf(type)
        : new TypeDefinition.Unseen(type);
  }

  /** The types that a definition is made of. */
  List<Type> contents(Symbol type) {
    List<Type> contents = new ArrayList<>();
    if (definition(type) instanceof TypeDefinition.Alias alias) {
      contents.add(alias.body());
    } else {
      types.variantsOf(type).values().forEach(contents::addAll);
    }
    return contents;
  }

  /** Whether the test can write the type's name. A module that cannot be read is trusted. */
  boolean isExposed(Symbol type) {
    if (type.home().isEmpty() || doesNotParse(type)) {
      return true;
    }
    return type.isOwn()
        ? exposed(type).isPresent()
        : !(definition(type) instanceof TypeDefinition.Unseen)
            && project.elmJson().dependsOn(type.home());
  }

  /** Whether the test can use the variants of a custom type. */
  boolean isOpen(Symbol type) {
    return type.isOwn()
        ? exposed(type).filter(seen -> !seen.variants().isEmpty()).isPresent()
        : isExposed(type) && !types.variantsOf(type).isEmpty();
  }

  /** Completes "It is unknown, because …". */
  String whyUnseen(Symbol type) {
    if (type.isOwn()) {
      return type.home()
          + (doesNotParse(type) ? " does not parse" : " neither defines nor imports it");
    }
    return type.home().isEmpty()
        ? "the interface of its package is not at hand"
        : "its package does not expose it";
  }

  private boolean doesNotParse(Symbol type) {
    return type.isOwn() && codebase.module(type.home()).isEmpty();
  }

  private Optional<ModuleInterface.Type> exposed(Symbol type) {
    return codebase
        .module(type.home())
        .map(home -> home.module().exposed().types().get(type.name()));
  }
}
