package dev.elmfix.rules.style;

import dev.elmfix.edit.DocsLines;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Identifier;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reports {@code @docs} lines that are out of step with {@code exposing}. */
final class ReviewAtDocs implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "Docs.ReviewAtDocs",
        "Finds `@docs` entries that are not exposed or stand twice, and exposed names that have none.",
        """
        `elm publish` refuses all three, and elm-format orders `exposing` by `@docs`. A module without \
        any `@docs` is checked only if a package exposes it.""",
        "Removes the entry, or adds the name to the last `@docs` line.",
        """
        module Money exposing (format)

        {-|
        @docs parse
        -}

        format = String.fromInt""",
        """
        -- ...
        {-|
        @docs format
        -}
        -- ...""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.editableModules()) {
      List<DocsLines.Line> lines = DocsLines.of(module.syntax());
      Header header = module.syntax().header().orElse(null);
      if (header != null
          && (!lines.isEmpty() || codebase.workspace().isPublished(module.module()))) {
        check(module, header, lines, findings);
      }
    }
  }

  private static void check(
      ResolvedModule module, Header header, List<DocsLines.Line> lines, Findings findings) {
    Map<String, Identifier> exposed = new LinkedHashMap<>();
    header.exposing().items().forEach(item -> exposed.put(item.name().text(), item.name()));
    for (Declaration declaration :
        header.exposing().isEverything()
            ? module.syntax().declarations()
            : List.<Declaration>of()) {
      exposed.put(declaration.name().text(), declaration.name());
    }
    Set<String> listed = new HashSet<>();
    for (DocsLines.Line line : lines) {
      line.names().forEach(name -> listed.add(name.text()));
    }
    exposed.forEach(
        (name, mention) -> {
          if (!listed.contains(name)) {
            findings
                .add(module, mention, "`" + name + "` is exposed but missing from `@docs`")
                .details(
                    "The module's documentation leaves it out, and `elm publish` refuses that.",
                    "Add it to a `@docs` line.")
                .fix(DocsLines.add(module, name, "").map(Fix::of));
          }
        });
    Set<String> seen = new HashSet<>();
    for (DocsLines.Line line : lines) {
      for (int index = 0; index < line.names().size(); index++) {
        Identifier name = line.names().get(index);
        boolean isExposed = exposed.containsKey(name.text());
        if (!seen.add(name.text()) || !isExposed) {
          findings
              .add(
                  module,
                  name,
                  "`"
                      + name.text()
                      + (isExposed
                          ? "` stands twice in `@docs`"
                          : "` is in `@docs` but is not exposed"))
              .details(
                  "`elm publish` refuses that.",
                  isExposed
                      ? "Remove one of the entries."
                      : "Remove the entry, or expose the name.")
              .fix(Fix.of(DocsLines.remove(module, line, List.of(index))));
        }
      }
    }
  }
}
