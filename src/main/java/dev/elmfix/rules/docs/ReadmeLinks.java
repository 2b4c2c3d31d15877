package dev.elmfix.rules.docs;

import dev.elmfix.edit.Prose;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.Project;
import dev.elmfix.project.packages.Version;
import dev.elmfix.rules.docs.markdown.Document;
import dev.elmfix.rules.docs.markdown.Link;
import dev.elmfix.semantic.Codebase;

/** Reports links from a package's README to its own documentation that lack the current version. */
final class ReadmeLinks implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "Docs.UpToDateReadmeLinks",
        "Finds links in a package's README to its own documentation that are not for its current version.",
        """
        Each release keeps its README, so a link to `latest` or to another version shows readers an API that \
        they do not have. A relative link to a module works on the package site, but not on GitHub.""",
        "Writes the full address, with the version in `elm.json`.",
        """
        -- elm.json exposes Example
        -- README.md
        See [the docs](https://package.elm-lang.org/packages/acme/kit/latest/).""",
        """
        -- README.md
        See [the docs](https://package.elm-lang.org/packages/acme/kit/1.0.0/).""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (Project project : codebase.workspace().projects()) {
      ElmJson elmJson = project.elmJson();
      if (elmJson.isPackage() && Version.parse(elmJson.json().string("version")).isPresent()) {
        Prose.readmeOf(codebase.workspace(), project)
            .ifPresent(
                readme ->
                    new Document(readme)
                        .addresses()
                        .forEach(address -> check(elmJson, address, findings)));
      }
    }
  }

  private static void check(ElmJson project, Prose address, Findings findings) {
    String version = project.json().string("version");
    Link.parse(address.content(), project)
        .filter(
            link ->
                link.version().isEmpty()
                    ? project.exposedModules().contains(link.module())
                    : !link.version().equals(version))
        .ifPresent(
            link ->
                findings
                    .add(
                        Place.of(address),
                        "",
                        "This link does not name version " + version + " of the package")
                    .subject(link.path())
                    .details(
                        link.version().isEmpty()
                            ? "A relative link to a module is dead on GitHub."
                            : "Readers of this release will be shown the documentation of another.",
                        "Link to " + link.inCurrentVersion(project))
                    .fix(Fix.of(address.replaceBy(link.inCurrentVersion(project)))));
  }
}
