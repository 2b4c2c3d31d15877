package dev.elmfix.types.errors;

import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.project.frameworks.Framework;
import dev.elmfix.semantic.Problem;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import dev.elmfix.types.CompileError;
import dev.elmfix.types.CompileError.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names that mean nothing or two things, and faults in a module's header. */
final class NameErrors {
  private NameErrors() {}

  static void find(Workspace workspace, ResolvedModule module, List<CompileError> errors) {
    List<Project> projects = workspace.projectsOf(module.module());
    for (Problem problem : module.problems()) {
      if (!isAboutImport(module, problem) && !isSuppliedByLamdera(projects, problem)) {
        errors.add(new CompileError(Kind.NAME, problem.span(), problem.message()));
      }
    }
    checkDistinct(constructors(module), "is the name of two constructors", errors);
    Header header = module.syntax().header().orElse(null);
    if (header == null) {
      return;
    }
    List<Identifier> exposed = header.exposing().items().stream().map(item -> item.name()).toList();
    checkDistinct(exposed, "is exposed twice", errors);
    if (!header.name().text().equals(module.module().name())) {
      errors.add(
          new CompileError(
              Kind.NAME,
              header.name().span(),
              "By its path, this module must be called `" + module.module().name() + "`"));
    }
    if (header.kind() == Header.Kind.PORT
        && projects.stream()
            .anyMatch(one -> one.elmJson().isPackage() && !one.isInTests(module.module()))) {
      errors.add(new CompileError(Kind.PORT, header.name().span(), "A package cannot have ports"));
    }
  }

  /** Whether an import that leads nowhere is an error depends on more: see {@link ImportErrors}. */
  private static boolean isAboutImport(ResolvedModule module, Problem problem) {
    for (Import line : module.syntax().imports()) {
      if (line.module().span().start() == problem.span().start()) {
        return true;
      }
    }
    return false;
  }

  /** Lamdera's compiler adds codecs for every type, and {@code mode} to {@code Env}. */
  private static boolean isSuppliedByLamdera(List<Project> projects, Problem problem) {
    String name = problem.name().substring(problem.name().lastIndexOf('.') + 1);
    return problem.kind() != Problem.Kind.DEFINED_TWICE
        && (name.startsWith("w3_")
            || (name.equals("mode")
                && projects.stream().anyMatch(one -> one.frameworks().has(Framework.LAMDERA))));
  }

  private static List<Identifier> constructors(ResolvedModule module) {
    List<Identifier> names = new ArrayList<>();
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.CustomType custom) {
        custom.variants().forEach(variant -> names.add(variant.name()));
      } else if (declaration instanceof Declaration.Alias alias && alias.hasConstructor()) {
        names.add(alias.name());
      }
    }
    return names;
  }

  static void checkDistinct(List<Identifier> names, String fault, List<CompileError> errors) {
    Set<String> seen = new HashSet<>();
    for (Identifier name : names) {
      if (!seen.add(name.text())) {
        errors.add(new CompileError(Kind.NAME, name.span(), "`" + name.text() + "` " + fault));
      }
    }
  }
}
