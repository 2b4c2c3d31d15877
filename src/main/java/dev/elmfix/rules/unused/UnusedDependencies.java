package dev.elmfix.rules.unused;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.project.frameworks.Framework;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.rules.unused.definitions.DependencyRemoval;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Identifier;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reports direct dependencies that nothing imports, or only tests do. */
final class UnusedDependencies implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "NoUnused.Dependencies",
        "Finds direct dependencies that nothing imports, or that only tests do.",
        """
        Each is a download, and a constraint on every upgrade. `elm/core`, an application's \
        `elm/json` and packages whose modules are not known are never reported, nor is anything in a \
        project whose framework generates code that is not in the tree.""",
        """
        Removes it or makes it a test dependency, and puts the indirect dependencies right. There is \
        no fix if it is not known what every listed package needs.""",
        "-- elm.json lists elm/core, elm/regex",
        "-- elm.json lists elm/core");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    Workspace workspace = codebase.workspace();
    for (Project project : workspace.projects()) {

      if (project.isInScope() && !project.frameworks().hideImports()) {
        check(workspace, project, findings);
      }
    }
  }

  private static void check(Workspace workspace, Project project, Findings findings) {
    Set<String> inSources = new HashSet<>();
    Set<String> inTests = new HashSet<>();
    for (ElmModule module : project.modules()) {
      Set<String> imported = project.isInTests(module) ? inTests : inSources;
      for (Identifier name : module.imports()) {
        imported.add(name.text());
      }
      imported.addAll(module.missingImports());
      if (module.text().content().contains("[glsl|")) {
        imported.add("WebGL");
      }
    }
    ElmJson elmJson = project.elmJson();
    for (Dependency dependency : elmJson.dependencies()) {
      Optional<Map<String, PackageModule>> exposed =
          dependency.section().isImportable() && !isRequired(workspace, project, dependency)
              ? workspace.packages().modules(dependency)
              : Optional.empty();
      if (exposed.isEmpty() || !Collections.disjoint(inSources, exposed.get().keySet())) {
        continue;
      }
      boolean isForTests = !Collections.disjoint(inTests, exposed.get().keySet());
      if (isForTests && dependency.section() == Dependency.Section.TEST_DIRECT) {
        continue;
      }
      String name = "`" + dependency.name() + "`";
      findings
          .add(
              new Place(elmJson.path(), elmJson.text(), dependency.nameSpan()),
              "",
              isForTests
                  ? "Only tests import the dependency " + name
                  : "The dependency " + name + " is never imported")
          .subject(dependency.name())
          .details(
              isForTests
                  ? "The program itself does not need it."
                  : "It still has to be downloaded, and constrains every upgrade.",
              isForTests
                  ? "Make it a test dependency."
                  : "Remove it. It stays as an indirect dependency if another package needs it.")
          .fix(DependencyRemoval.of(workspace.packages(), elmJson, dependency, isForTests));
    }
  }

  private static boolean isRequired(Workspace workspace, Project project, Dependency dependency) {
    if (workspace.gap(project).filter(gap -> gap.mayUse(dependency)).isPresent()) {
      return true;
    }
    String name = dependency.name();
    boolean isTestDependency = dependency.section() == Dependency.Section.TEST_DIRECT;
    return name.equals(Symbol.CORE)
        || (name.equals("elm/json") && !project.elmJson().isPackage())
        || name.startsWith("lamdera/")
        // Lamdera's generated codecs, elm-review's generated main and doc examples import these.
        || (project.frameworks().has(Framework.LAMDERA) && name.startsWith("elm/"))
        || (isReviewProject(project)
            && (isTestDependency
                || name.startsWith("elm/")
                || name.equals("jfmengels/elm-review")
                || name.equals("stil4m/elm-syntax")))
        || (isTestDependency && workspace.hasDocExamples(project))
        // The runner needs it even if the suites get their tests from another package.
        || (isTestDependency
            && name.equals("elm-explorations/test")
            && hasSuite(workspace, project));
  }

  private static boolean isReviewProject(Project project) {
    return !project.modulesNamed("ReviewConfig").isEmpty();
  }

  private static boolean hasSuite(Workspace workspace, Project project) {
    for (ElmModule module : project.modules()) {
      if (workspace.graph().isEntryPoint(module, EntryPoint.Kind.TEST)) {
        return true;
      }
    }
    return false;
  }
}
