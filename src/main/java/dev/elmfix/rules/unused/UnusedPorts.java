package dev.elmfix.rules.unused;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.ExposingEdits;
import dev.elmfix.edit.TopLevelEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reports ports that no {@code main} reaches. */
final class UnusedPorts implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "NoUnused.Ports",
        "Finds ports that no `main` reaches.",
        """
        The compiler leaves such a port out of its output, so JavaScript that uses \
        `app.ports.name` fails at run time. For that reason any rule's fix is unsafe if it removes a \
        program's last use of a port.""",
        """
        Removes the port, once nothing mentions it, and `port` from the header with the last one. \
        Unsafe, because the JavaScript side must go too.""",
        """
        port module Main exposing (main)

        port saveDraft : String -> Cmd msg

        main = "No drafts any more"
        """,
        """
        module Main exposing (main)

        main = "No drafts any more"
        """);
  }

  @Override
  public void check(Codebase codebase, Findings findings) {

    for (ResolvedModule module : codebase.editableModules()) {
      Header header = module.syntax().header().orElse(null);
      if (header == null || header.kind() != Header.Kind.PORT) {
        continue;
      }

      for (Declaration declaration : module.syntax().declarations()) {
        Symbol port = Symbol.of(module.module(), declaration);
        if (declaration instanceof Declaration.Port && !codebase.livePorts().isLive(port)) {
          findings
              .add(
                  module,
                  declaration.name(),
                  "Port `" + port.name() + "` is never reached from a `main`")
              .details(
                  "The compiler leaves it out, so JavaScript that uses `app.ports."
                      + port.name()
                      + "` fails.",
                  "Use it from code that runs, or remove it here and in the JavaScript.")
              .about(port)
              .fix(removal(codebase, module, header, declaration));
        }
      }
    }
  }

  private static Optional<Fix> removal(
      Codebase codebase, ResolvedModule module, Header header, Declaration port) {
    Optional<List<Edit>> declaration = TopLevelEdits.removeDeclarations(module, List.of(port));
    Optional<List<Edit>> exposure = ExposingEdits.unexpose(module, port.name().text());
    if (declaration.isEmpty()
        || exposure.isEmpty()
        || !codebase.usersOf(Symbol.of(module.module(), port)).isEmpty()) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>(declaration.get());
    edits.addAll(exposure.get());
    if (module.syntax().declarations().stream().filter(Declaration.Port.class::isInstance).count()
        == 1) {
      edits.add(TopLevelEdits.removePortKeyword(module, header));
    }
    return Optional.of(
        Fix.of(edits).unsafe("JavaScript may still use the port, and must be changed too."));
  }
}
