package dev.elmfix.rules.style;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.edit.TopLevelEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Import;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reports a module whose header disagrees with its path. */
final class ModuleNameMatchesPath implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "ModuleNameMatchesPath",
        "Finds modules whose header gives another name than their path.",
        "The compiler refuses such a file. It is what moving or copying a file leaves behind.",
        "Renames the module after its path, also in the imports that still use the old name and find nothing. That is unsafe if it has a `main`.",
        """
        -- src/Page/Home.elm
        module Home exposing (title)

        title = "Home"
        """,
        """
        module Page.Home exposing (title)

        title = "Home"
        """);
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.editableModules()) {
      Header header = module.syntax().header().orElse(null);
      String wanted = module.module().name();
      if (header != null && !header.name().text().equals(wanted)) {
        List<Edit> edits = new ArrayList<>(List.of(Edits.replace(module, header.name(), wanted)));
        edits.addAll(staleImports(codebase, module.module(), header.name().text()));
        findings
            .add(
                module,
                header.name(),
                "This module is called `"
                    + header.name().text()
                    + "`, but its path makes it `"
                    + wanted
                    + "`")
            .subject("name")
            .details(
                "The compiler finds modules by their path, and refuses a file whose header disagrees.",
                "Rename the module, or move the file.")
            .fix(rename(module, edits));
      }
    }
  }

  private static Optional<Fix> rename(ResolvedModule module, List<Edit> edits) {
    if (module.module().isLinked()) {
      return Optional.empty();
    }
    return Optional.of(
        module.declaration("main").isEmpty()
            ? Fix.of(edits)
            : Fix.of(edits)
                .unsafe(
                    "JavaScript starts a program by its module's name, and may use the old one."));
  }

  private static List<Edit> staleImports(Codebase codebase, ElmModule moved, String oldName) {
    Set<ResolvedModule> importers = new LinkedHashSet<>();
    for (Project project : codebase.workspace().projectsOf(moved)) {
      boolean isSoleClaimant =
          project.modules().stream()
                  .filter(other -> other.text().slice(other.nameSpan()).equals(oldName))
                  .count()
              == 1;
      if (isSoleClaimant && !project.has(oldName) && project.unknownPackages().isEmpty()) {
        project.modules().stream()
            .filter(other -> other.imports(oldName))
            .forEach(other -> codebase.module(other.path()).ifPresent(importers::add));
      }
    }
    List<Edit> edits = new ArrayList<>();
    for (ResolvedModule importer : importers) {
      for (Import line : importer.syntax().imports()) {
        if (line.module().text().equals(oldName)) {
          edits.addAll(TopLevelEdits.renameImport(importer, line, moved.name()));
        }
      }
    }
    return edits;
  }
}
