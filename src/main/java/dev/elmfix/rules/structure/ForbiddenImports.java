package dev.elmfix.rules.structure;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph.Edge;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.rules.structure.imports.ProjectImports;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.support.Glob;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reports imports that cross a boundary of the configuration. */
public final class ForbiddenImports implements ProjectRule {
  private static final int MOST_LINKED = 10;

  private final List<Boundary> boundaries;

  /**
   * One entry of {@code forbiddenImports}.
   *
   * @param from a pattern for the names of the importing modules
   * @param to a pattern for the modules that they must not import, packages' included
   * @param indirect whether reaching one through other modules is forbidden too
   */
  public record Boundary(String from, String to, Optional<String> because, boolean indirect) {}

  /** An import on the way to a forbidden module. */
  private record Step(ElmModule importer, Span name, Optional<Step> next) {
    String imported() {
      return importer.text().slice(name);
    }
  }

  public ForbiddenImports(List<Boundary> boundaries) {
    this.boundaries = List.copyOf(boundaries);
  }

  @Override
  public Description description() {
    return new Description(
        "ForbiddenImports",
        "An import that `forbiddenImports` in elm-fix.json rules out.",
        "Layers stay apart only while something checks them. Each entry has module patterns `from`"
            + " and `to`, in which `*` stays within one part of a name and `**` is any number of"
            + " parts, and may give a reason as `because`. `to` may match a package's modules. With"
            + " `\"indirect\": true`, reaching such a module through others is reported too, with"
            + " the shortest path, on the last module of the path that `from` matches.",
        "",
        """
        -- elm-fix.json has "forbiddenImports": [{ "from": "Data.**", "to": "Page.**" }]
        module Data.User exposing (User)

        import Page.Profile exposing (Avatar)

        type alias User = { avatar : Avatar }""",
        """
        module Data.User exposing (User)

        import Data.Avatar exposing (Avatar)

        type alias User = { avatar : Avatar }""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    Workspace workspace = codebase.workspace();
    Set<String> reported = new HashSet<>();
    for (Boundary boundary : boundaries) {
      for (Project project : workspace.projects()) {
        for (Step step : crossings(workspace, project, boundary)) {
          if (reported.add(step.importer().path() + '\0' + step.imported())) {
            report(step, boundary, findings);
          }
        }
      }
    }
  }

  /** Searches backwards from the forbidden imports, so that each module is visited once. */
  private static List<Step> crossings(Workspace workspace, Project project, Boundary boundary) {
    Glob from = Glob.ofModule(boundary.from());
    Glob to = Glob.ofModule(boundary.to());
    Deque<Step> queue = new ArrayDeque<>();
    for (ElmModule module : project.modules()) {
      for (Identifier imported : module.imports()) {
        if (to.matches(imported.text())) {
          queue.add(new Step(module, imported.span(), Optional.empty()));
        }
      }
    }
    Map<ElmModule, List<Edge>> importers =
        boundary.indirect() ? importers(workspace, project) : new HashMap<>();
    List<Step> crossings = new ArrayList<>();
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      if (from.matches(step.importer().name()) && !step.importer().isReadOnly()) {
        crossings.add(step);
      } else if (importers.containsKey(step.importer())) {
        for (Edge edge : importers.remove(step.importer())) {
          queue.add(new Step(edge.from(), edge.span(), Optional.of(step)));
        }
      }
    }
    return crossings;
  }

  private static Map<ElmModule, List<Edge>> importers(Workspace workspace, Project project) {
    Map<ElmModule, List<Edge>> importers = new HashMap<>();
    for (List<Edge> edges : ProjectImports.of(workspace, project).values()) {
      for (Edge edge : edges) {
        importers.computeIfAbsent(edge.to(), key -> new ArrayList<>()).add(edge);
      }
    }
    return importers;
  }

  private static void report(Step first, Boundary boundary, Findings findings) {
    List<String> names = new ArrayList<>(List.of(first.importer().name(), first.imported()));
    List<Finding.Related> related = new ArrayList<>();
    for (Optional<Step> step = first.next(); step.isPresent(); step = step.get().next()) {
      names.add(step.get().imported());
      if (related.size() < MOST_LINKED) {
        related.add(ProjectImports.place(step.get().importer(), step.get().name()));
      }
    }
    boolean isDirect = first.next().isEmpty();
    String forbidden = "`" + names.get(names.size() - 1) + "`";
    List<String> details = new ArrayList<>();
    details.add(
        "elm-fix.json keeps `"
            + boundary.from()
            + "` from importing `"
            + boundary.to()
            + "`"
            + (isDirect ? "" : ", even indirectly")
            + boundary.because().map(reason -> ": " + reason).orElse("."));
    if (!isDirect) {
      details.add(ProjectImports.picture(names));
    }
    details.add(
        "Pass in what this module needs as an argument, or move it to a module that both sides may"
            + " import.");
    findings
        .add(
            first.importer(),
            first.name(),
            "`"
                + names.get(0)
                + "` must not "
                + (isDirect
                    ? "import " + forbidden
                    : "reach " + forbidden + " through `" + first.imported() + "`"))
        .subject(first.imported())
        .details(details.toArray(String[]::new))
        .related(related);
  }
}
