package dev.elmfix.project;

import dev.elmfix.project.frameworks.DocExamples;
import dev.elmfix.project.frameworks.Framework;
import dev.elmfix.support.Reachable;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the modules of a project that are used from outside. */
final class EntryPoints {
  private final Project project;
  private final List<EntryPoint> found = new ArrayList<>();

  private EntryPoints(Project project) {
    this.project = project;
  }

  static List<EntryPoint> of(
      Project project, Predicate<ElmModule> configured, Optional<DocExamples> examples) {
    EntryPoints finder = new EntryPoints(project);
    Set<ElmModule> nearTests = finder.modulesThatReachElmTest();
    for (ElmModule module : project.modules()) {
      finder.visit(module);
      if (nearTests.contains(module) && module.isTest()) {
        finder.addTests(module);
      }
      if (configured.test(module)) {
        finder.add(module, EntryPoint.Kind.HOOK, EntryPoint.CONFIGURED, Set.of());
      }
      if (examples.isPresent() && examples.get().mentions(module)) {
        finder.add(module, EntryPoint.Kind.TEST, "elm-verify-examples tests it", Set.of());
      }
    }
    return finder.found;
  }

  private void visit(ElmModule module) {
    if (module.fault().isPresent()) {
      add(
          module,
          EntryPoint.Kind.UNCERTAIN,
          "it cannot be read, so it may have a `main`",
          Set.of());
    }
    if (module.hasMain()) {
      add(module, EntryPoint.Kind.MAIN, "it has a `main`", Set.of("main"));
    }
    if (project.isStray(module)) {
      return;
    }
    if (project.elmJson().exposedModules().contains(module.name())) {
      add(module, EntryPoint.Kind.PACKAGE_API, "the package exposes it", Set.of());
    }
    if (module.name().equals("ReviewConfig")) {
      add(module, EntryPoint.Kind.HOOK, "elm-review runs it", Set.of("config"));
    }
    if (module.isUsedByRuntime()) {
      add(module, EntryPoint.Kind.HOOK, "the runtime or kernel JavaScript may use it", Set.of());
    }
    for (Framework framework : project.frameworks().all()) {
      Optional<Set<String>> hooks = framework.hooks(module);
      if (hooks.isPresent()) {
        add(module, EntryPoint.Kind.HOOK, framework.title() + " uses it", hooks.get());
      }
    }
  }

  /** elm-test runs each exposed value that is a Test, which without an annotation may be any. */
  private void addTests(ElmModule module) {
    Set<String> tests = new HashSet<>();
    for (Declaration declaration : module.declarations()) {
      if (declaration instanceof Declaration.Value value
          && value.parameters().isEmpty()
          && module.exposed().values().contains(value.name().text())
          && mayBeTest(value)) {
        tests.add(value.name().text());
      }
    }
    if (tests.isEmpty() && module.imports("Test")) {
      // A suite that exposes no test is an oversight, not dead code.
      tests.add("main");
    }
    if (!tests.isEmpty()) {
      add(module, EntryPoint.Kind.TEST, "elm-test runs it", tests);
    }
  }

  private boolean mayBeTest(Declaration.Value value) {
    if (value.annotation().isEmpty()) {
      Expr body = value.body().bare();
      return !(body instanceof Literal
          || body instanceof Expr.ListOf
          || body instanceof Expr.RecordOf
          || body instanceof Expr.Lambda);
    }
    return mayBeTest(value.annotation().get().type(), new HashSet<>());
  }

  private boolean mayBeTest(TypeExpr type, Set<String> seen) {
    if (!(type.bare() instanceof TypeExpr.Named named) || !seen.add(named.name().text())) {
      return type.bare() instanceof TypeExpr.Variable;
    }
    String name = named.name().text();
    for (ElmModule module : name.equals("Test") ? List.<ElmModule>of() : project.modules()) {
      for (Declaration declaration :
          module.isTest() ? module.declarations() : List.<Declaration>of()) {
        if (declaration instanceof Declaration.Alias alias
            && alias.name().text().equals(name)
            && mayBeTest(alias.type(), seen)) {
          return true;
        }
      }
    }
    return name.equals("Test");
  }

  /** A suite can get its tests from a helper, without importing Test itself. */
  private Set<ElmModule> modulesThatReachElmTest() {
    Map<ElmModule, List<ElmModule>> importers = new HashMap<>();
    List<ElmModule> direct = new ArrayList<>();
    for (ElmModule module : project.modules()) {
      for (Identifier imported : module.isTest() ? module.imports() : List.<Identifier>of()) {
        List<ElmModule> targets = project.modulesNamed(imported.text());
        for (ElmModule target : targets) {
          importers.computeIfAbsent(target, key -> new ArrayList<>()).add(module);
        }
        if (imported.text().equals("Test")
            || (targets.isEmpty() && project.mayComeFromTestPackage(imported.text()))) {
          direct.add(module);
        }
      }
    }
    return Reachable.from(direct, module -> importers.getOrDefault(module, List.of()));
  }

  private void add(ElmModule module, EntryPoint.Kind kind, String reason, Set<String> names) {
    found.add(new EntryPoint(module, kind, reason, names));
  }
}
