package dev.elmfix.rules.ports;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import java.util.ArrayList;
import java.util.List;

/** Reports ports of one project that share a name. */
final class DuplicatePorts implements ProjectRule {
  private record Port(ElmModule module, Identifier name) {}

  @Override
  public Description description() {
    return new Description(
        "NoDuplicatePorts",
        "Finds ports of one project that have the same name.",
        "JavaScript knows a port by its name alone. A bundle that holds both compiles, and then crashes when it loads.",
        "",
        """
        port module Draft exposing (save)

        port save : String -> Cmd msg

        port module Settings exposing (save)

        port save : String -> Cmd msg""",
        """
        port module Settings exposing (saveSettings)

        port saveSettings : String -> Cmd msg""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (Project project : codebase.workspace().projects()) {
      List<Port> ports = new ArrayList<>();
      for (ElmModule module : project.modules()) {
        for (Declaration declaration : module.declarations()) {
          if (declaration instanceof Declaration.Port) {
            ports.add(new Port(module, declaration.name()));
          }
        }
      }
      for (List<Port> namesakes : Lists.groupBy(ports, port -> port.name().text()).values()) {
        namesakes.forEach(port -> report(port, namesakes, findings));
      }
    }
  }

  private static void report(Port port, List<Port> namesakes, Findings findings) {
    List<Finding.Related> others =
        namesakes.stream()
            .filter(other -> !other.module().equals(port.module()))
            .map(
                other ->
                    new Finding.Related(
                        "The other port", Place.in(other.module(), other.name().span())))
            .toList();
    if (!others.isEmpty()) {
      findings
          .add(
              port.module(),
              port.name().span(),
              "Another module has a port called `" + port.name().text() + "` too")
          .details(
              "A bundle that holds both crashes when it loads.",
              "Rename one, here and in the JavaScript, or share a single port.")
          .related(others);
    }
  }
}
