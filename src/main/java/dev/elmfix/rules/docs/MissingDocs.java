package dev.elmfix.rules.docs;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import java.util.List;
import java.util.Optional;

/** Reports modules and declarations without a doc comment, or with an empty one. */
final class MissingDocs implements ProjectRule {
  private static final Option DOCUMENT =
      Option.choice(
          "document", "Which declarations need a doc comment.", "onlyExposed", "everything");
  private static final Option FROM =
      Option.choice(
          "from",
          "Which modules are checked: all, or those that a package exposes.",
          "allModules",
          "exposedModules");

  private final Option.Values options;

  MissingDocs(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(DOCUMENT, FROM);
  }

  @Override
  public Rule with(Option.Values values) {
    return new MissingDocs(values);
  }

  @Override
  public Description description() {
    return new Description(
        "Docs.NoMissing",
        "Finds modules, values and types whose doc comment is missing or empty.",
        "Editors and the package site show each comment on its own, so an empty one helps nobody.",
        "",
        """
        module Money exposing (format)

        {-| Amounts in cents. -}

        import String

        format = String.fromInt""",
        """
        -- ...
        import String

        {-| An amount, for people to read. -}
        format = String.fromInt""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.editableModules()) {
      if (options.choice(FROM).equals("allModules")
          || codebase.workspace().isPublished(module.module())) {
        module
            .syntax()
            .header()
            .ifPresent(header -> require(module, header.name(), module.syntax().doc(), findings));
        for (Declaration declaration : module.syntax().declarations()) {
          if (needsDocs(module.module().exposed(), declaration)) {
            require(module, declaration.name(), declaration.doc(), findings);
          }
        }
      }
    }
  }

  private boolean needsDocs(ModuleInterface exposed, Declaration declaration) {
    String name = declaration.name().text();
    return !(declaration instanceof Declaration.Infix)
        && (options.choice(DOCUMENT).equals("everything")
            || exposed.values().contains(name)
            || exposed.types().containsKey(name));
  }

  private static void require(
      ResolvedModule module, Identifier name, Optional<Comment> doc, Findings findings) {
    if (doc.isEmpty() || module.text().sliceWithoutSpace(doc.get()).equals("{-|-}")) {
      findings
          .add(
              module,
              name,
              "`"
                  + name.text()
                  + (doc.isEmpty() ? "` has no doc comment" : "` has an empty doc comment"))
          .subject("")
          .details(
              "Those who look it up learn nothing but its name and type.",
              "Say what it is for, in a `{-| … -}` comment.");
    }
  }
}
