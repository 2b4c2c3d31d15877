package dev.elmfix.types.errors;

import dev.elmfix.project.Workspace;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.types.CompileError;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What the compiler would refuse in a module. Nothing unknown is ever held against it. */
public final class CompileErrors {
  private static final Function<TypedModule, List<CompileError>> IN_DECLARATIONS =
      CompileErrors::inAllDeclarations;

  private CompileErrors() {}

  public static List<CompileError> in(Workspace workspace, TypedModule module) {
    List<CompileError> errors = inStructure(workspace, module);
    errors.addAll(module.cached(IN_DECLARATIONS));
    return errors;
  }

  /** The errors that need no types: in names, in imports, and between declarations. */
  static List<CompileError> inStructure(Workspace workspace, TypedModule module) {
    List<CompileError> errors = new ArrayList<>();
    NameErrors.find(workspace, module.resolved(), errors);
    ImportErrors.find(workspace, module.resolved(), errors);
    CycleErrors.atTopLevel(module.resolved(), errors);
    return errors;
  }

  /** The errors that depend only on a declaration's text and on the types of what it mentions. */
  static List<CompileError> inDeclaration(TypedModule module, Declaration declaration) {
    List<CompileError> errors = new ArrayList<>();
    new WrittenTypeErrors(module, errors).check(declaration);
    if (declaration instanceof Declaration.Value value) {
      errors.addAll(module.typeErrorsIn(value));
      new BodyErrors(module, errors).check(value);
    }
    if (errors.isEmpty()) {
      BoundaryErrors.find(module, declaration, errors);
    }
    return errors;
  }

  private static List<CompileError> inAllDeclarations(TypedModule module) {
    List<CompileError> errors = new ArrayList<>();
    for (Declaration declaration : module.resolved().syntax().declarations()) {
      errors.addAll(inDeclaration(module, declaration));
    }
    return errors;
  }
}
