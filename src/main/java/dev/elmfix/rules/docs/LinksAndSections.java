package dev.elmfix.rules.docs;

import dev.elmfix.edit.Prose;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.rules.docs.markdown.Document;
import dev.elmfix.rules.docs.markdown.Link;
import dev.elmfix.rules.docs.markdown.Page;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Characters;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reports links in documentation that lead nowhere, and headings that share an anchor. */
final class LinksAndSections implements ProjectRule {
  private static final Function<ResolvedModule, Page> PAGE = Page::of;

  @Override
  public Description description() {
    return new Description(
        "Docs.ReviewLinksAndSections",
        "Finds dead links and clashing headings in doc comments and the README.",
        """
        A link must lead to a module, declaration or heading that exists. In what a package publishes it \
        must lead to something that is published too, and a link to anywhere else needs its `https://`. \
        Two headings or names of one page must not share an anchor. Other sites are not visited.""",
        "",
        """
        module Money exposing (format, parse)
        import String

        {-| The opposite of [`format`](#print). -}
        parse = String.toInt
        format = String.fromInt""",
        """
        -- ...
        import String

        {-| The opposite of [`format`](#format). -}
        -- ...""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (Project project : codebase.workspace().projects()) {
      if (!project.isInScope()) {
        continue;
      }
      Optional<Page> readme = Prose.readmeOf(codebase.workspace(), project).map(Page::of);
      Site site = new Site(codebase, project, readme, findings);
      readme.ifPresent(page -> site.check(page, project.elmJson().isPackage()));
      for (ElmModule module : project.modules()) {
        // A module that a package shares with its examples is read as the package's.
        boolean isPublished = site.publishes(module.name());
        if (isPublished
            || codebase.workspace().projectsOf(module).stream()
                .noneMatch(other -> !other.equals(project) && other.elmJson().isPackage())) {
          codebase
              .module(module.path())
              .ifPresent(resolved -> site.check(resolved.cached(PAGE), isPublished));
        }
      }
    }
  }

  /** One project's pages. */
  private record Site(
      Codebase codebase, Project project, Optional<Page> readme, Findings findings) {
    boolean publishes(String module) {
      return project.elmJson().exposedModules().contains(module);
    }

    void check(Page page, boolean isPublished) {
      Set<String> taken = new HashSet<>(page.shownNames());
      for (Document document : page.shown()) {
        checkLinks(page, document, isPublished);
        for (Prose heading : document.headings()) {
          String anchor = Document.anchorOf(heading);
          if (!taken.add(anchor)) {
            report(
                heading,
                "Something else on this page has the anchor `#" + anchor + "` too",
                "A link can reach only one of them. Reword the heading.");
          }
        }
      }
      page.hidden().forEach(document -> checkLinks(page, document, false));
    }

    private void checkLinks(Page page, Document document, boolean isPublished) {
      for (Prose address : document.addresses()) {
        fault(page, address, isPublished)
            .ifPresent(
                fault ->
                    report(
                        address,
                        "The link to `" + Words.clip(address.content(), 120) + "` " + fault,
                        "Readers who follow it will not find what it promises. Correct it or remove it."));
      }
    }

    private Optional<String> fault(Page from, Prose address, boolean isPublished) {
      String written = address.content();
      Link link = Link.parse(written, project.elmJson()).orElse(null);
      if (link == null || isFile(link, address)) {
        return when(
            isPublished && !written.matches("(?:[A-Za-z][A-Za-z0-9+.-]*:|/|\\.\\./).*"),
            "is relative, so it is dead on the package site");
      } else if (!List.of("", "latest", project.elmJson().json().string("version"))
          .contains(link.version())) {
        return Optional.empty();
      } else if (link.page().isEmpty()) {
        Optional<Page> target = link.toSamePage() ? Optional.of(from) : readme;
        return target.isEmpty()
            ? when(!hasFile(Prose.README), "leads to a README that does not exist")
            : anchorFault(link, target.get(), isPublished);
      }
      List<ElmModule> modules = project.modulesNamed(link.module());
      if (modules.isEmpty()) {
        return when(codebase.workspace().gap(project).isEmpty(), "names no module of this project");
      } else if (isPublished && !publishes(link.module())) {
        return Optional.of("leads to a module that the package does not expose");
      }
      return codebase
          .module(modules.get(0).path())
          .flatMap(module -> anchorFault(link, module.cached(PAGE), isPublished));
    }

    /** Names such as LICENSE and CHANGELOG.md look like those of modules. */
    private boolean isFile(Link link, Prose address) {
      return link.version().isEmpty()
          && !link.page().isEmpty()
          && project.modulesNamed(link.module()).isEmpty()
          && (!Characters.isModuleName(link.module())
              || (address.path().endsWith(Prose.README) && hasFile(link.page())));
    }

    private boolean hasFile(String name) {
      return codebase
          .workspace()
          .tree()
          .kind(TreePaths.child(project.elmJson().directory(), name))
          .isPresent();
    }

    private static Optional<String> anchorFault(Link link, Page target, boolean isPublished) {
      return link.anchor()
          .filter(anchor -> !target.shows(anchor))
          .flatMap(
              anchor ->
                  target.hides(anchor)
                      ? when(isPublished, "leads to something that is not exposed")
                      : Optional.of("names no heading or declaration of its page"));
    }

    private static Optional<String> when(boolean isFault, String fault) {
      return isFault ? Optional.of(fault) : Optional.empty();
    }

    private void report(Prose part, String message, String advice) {
      findings.add(Place.of(part), "", message).details(advice);
    }
  }
}
