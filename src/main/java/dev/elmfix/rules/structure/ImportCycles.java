package dev.elmfix.rules.structure;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph.Edge;
import dev.elmfix.project.Project;
import dev.elmfix.rules.structure.imports.ProjectImports;
import dev.elmfix.rules.structure.imports.ShortestCycle;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reports modules that import each other. */
final class ImportCycles implements ProjectRule {
  private static final int MOST_NAMED = 4;
  private static final int MOST_LINKED = 10;

  @Override
  public Description description() {
    return new Description(
        "NoImportCycle",
        "Modules that import each other, directly or through others.",
        "Elm refuses an import cycle, but only once an entry point reaches it, so a cycle among"
            + " unused modules waits for whoever next imports one. Each group of tangled modules is"
            + " reported once, with its shortest cycle.",
        "",
        """
        module User exposing (User)
        import Team
        type alias User = { team : Team.Team }

        module Team exposing (Team)
        import User
        type alias Team = { owner : User.User }""",
        """
        module Team exposing (Team)
        type alias Team = { ownerId : Int }""");
  }

  @Override
  public boolean reportsInUnusedModules() {
    return true;
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    Set<Set<ElmModule>> reported = new HashSet<>();
    for (Project project : codebase.workspace().projects()) {
      Map<ElmModule, List<Edge>> imports = ProjectImports.of(codebase.workspace(), project);
      for (List<ElmModule> tangle : ProjectImports.tangles(imports)) {
        List<Edge> cycle = ShortestCycle.among(tangle, imports);
        if (reported.add(new HashSet<>(cycle.stream().map(Edge::from).toList()))) {
          report(fromEditableModule(cycle), tangle.size(), findings);
        }
      }
    }
  }

  private static List<Edge> fromEditableModule(List<Edge> cycle) {
    int first = 0;
    while (first < cycle.size() && cycle.get(first).from().isReadOnly()) {
      first++;
    }
    List<Edge> turned = new ArrayList<>(cycle);
    Collections.rotate(turned, -first);
    return turned;
  }

  private static void report(List<Edge> cycle, int tangled, Findings findings) {
    Edge first = cycle.get(0);
    List<String> names = new ArrayList<>(cycle.stream().map(edge -> edge.from().name()).toList());
    String message =
        Words.names(names, MOST_NAMED)
            + (cycle.size() == 1 ? " imports itself" : " form an import cycle");
    names.add(first.from().name());
    findings
        .add(first.from(), first.span(), message)
        .subject(first.to().name())
        .details(
            "Elm cannot compile a module that leads back to itself:",
            ProjectImports.picture(names),
            "Remove one of these imports. It often helps to move the types that both sides need"
                + " into a module of their own."
                + (tangled > cycle.size()
                    ? " This is the shortest of the cycles among " + tangled + " modules."
                    : ""))
        .related(
            cycle.stream()
                .skip(1)
                .limit(MOST_LINKED)
                .map(edge -> ProjectImports.place(edge.from(), edge.span()))
                .toList());
  }
}
