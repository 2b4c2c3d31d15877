package dev.elmfix.rules.unused.definitions;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.edit.TopLevelEdits;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.project.DefaultImports;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.ImportUse;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Node;
import java.util.Optional;

/** The part of NoUnused.Variables that looks at imports. */
public final class UnusedImports {
  private static final String WHY =
      "An import that does nothing hides what the module really depends on.";
  private static final String BY_DEFAULT = "Elm imports it into every module.";

  private final ResolvedModule module;
  private final Findings findings;

  public UnusedImports(ResolvedModule module, Findings findings) {
    this.module = module;
    this.findings = findings;
  }

  public void check() {
    for (Import line : module.syntax().imports()) {
      String name = line.module().text();
      // elm/core itself has no default imports, and kernel imports tie in JavaScript.
      boolean isCoreItself =
          DefaultImports.has(name) && !module.targetsOf(line).get(0).home().equals(Symbol.CORE);
      if (!isCoreItself && !name.startsWith("Elm.Kernel.")) {
        check(line, module.useOf(line));
      }
    }
  }

  private void check(Import line, ImportUse use) {
    boolean isKnown = true;
    for (ModuleInterface target : module.targetsOf(line)) {
      isKnown &= target.isKnown();
    }
    Exposing exposing = line.exposing().orElse(null);
    boolean isExposingUnused =
        exposing != null
            && exposing.isEverything()
            && isKnown
            && !use.isUncertain()
            && use.values().isEmpty()
            && use.types().isEmpty()
            && use.openedTypes().isEmpty();
    if (!use.isQualifierUsed() && (exposing == null || isExposingUnused)) {
      reportImport(line);
      return;
    }
    if (line.alias().isPresent()) {
      checkAlias(line, line.alias().get(), use);
    }
    if (exposing != null && isExposingUnused) {
      report(
              line,
              exposing,
              "(..)",
              "Nothing that `" + line.module().text() + "` exposes is used without its qualifier")
          .details(WHY, "Remove `exposing (..)`.")
          .fix(Fix.of(TopLevelEdits.removeExposing(module, line)));
    }
    for (int index = 0; exposing != null && index < exposing.items().size(); index++) {
      checkItem(line, exposing, index, isKnown && !use.isUncertain());
    }
  }

  private void reportImport(Import line) {
    String name = line.module().text();
    boolean isRepeat = false;
    for (Import given : DefaultImports.LINES) {
      isRepeat |=
          given.module().text().equals(name)
              && given.qualifier().equals(line.qualifier())
              && (line.exposing().isEmpty() || name.equals("Basics"));
    }
    report(
            line,
            line.module(),
            "",
            isRepeat
                ? "`" + name + "` is already imported by default"
                : "Import `" + name + "` is never used")
        .details(isRepeat ? BY_DEFAULT : WHY, "Remove the import.")
        .fix(Fix.of(TopLevelEdits.removeImport(module, line)));
  }

  private void checkAlias(Import line, Identifier alias, ImportUse use) {
    String name = line.module().text();
    boolean saysNothing = alias.text().equals(name);
    // Without its alias the import would join another under that qualifier, and names could clash.
    boolean canGo =
        saysNothing || DefaultImports.has(name) || !module.syntax().qualifiers().contains(name);
    if (saysNothing
        || (!use.isQualifierUsed() && !module.syntax().qualifiers().contains(alias.text()))) {
      report(
              line,
              alias,
              "as",
              saysNothing
                  ? "`" + name + "` is given its own name as an alias"
                  : "The alias `" + alias.text() + "` is never used")
          .details(
              "An alias that does nothing is one more name to keep in mind.",
              canGo
                  ? "Remove `as " + alias.text() + "`."
                  : "Another import is called `"
                      + name
                      + "`, so rename that one first, or use this alias.")
          .fix(
              canGo
                  ? Optional.of(Fix.of(Edits.removeAfter(module, line.module(), alias)))
                  : Optional.empty());
    }
  }

  private void checkItem(Import line, Exposing exposing, int index, boolean knowsConstructors) {
    ImportUse use = module.useOf(line);
    Exposing.Item item = exposing.items().get(index);
    String name = item.name().text();
    boolean isOpen = item.kind() == Exposing.Kind.OPEN_TYPE;
    if (isOpen && (!knowsConstructors || use.openedTypes().contains(name))) {
      return;
    }
    if (!(item.isType() ? use.types() : use.values()).contains(name)) {
      boolean isRepeat = DefaultImports.exposes(line.module().text(), name);
      Edit removal =
          exposing.items().size() > 1
              ? Edits.removeItem(module, exposing.items(), index)
              : use.isQualifierUsed()
                  ? TopLevelEdits.removeExposing(module, line)
                  : TopLevelEdits.removeImport(module, line);
      report(
              line,
              item,
              name,
              "`"
                  + name
                  + (isRepeat
                      ? "` is already imported by default"
                      : "` is imported from `" + line.module().text() + "` but never used"))
          .details(isRepeat ? BY_DEFAULT : WHY, "Remove it from the import.")
          .fix(Fix.of(removal));
    } else if (isOpen) {
      report(
              line,
              item,
              name + "(..)",
              "The constructors of `" + name + "` are imported but never used")
          .details(WHY, "Import only the type, without `(..)`.")
          .fix(Fix.of(Edits.removeAfter(module, item.name(), item)));
    }
  }

  private Findings.Draft report(Import line, Node node, String part, String message) {
    // Only the last part of the name, so that moving the module does not make the finding new.
    String name = line.module().text();
    return findings
        .add(module, node, message)
        .subject("import " + name.substring(name.lastIndexOf('.') + 1) + " " + part);
  }
}
