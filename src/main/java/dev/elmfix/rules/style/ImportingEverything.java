package dev.elmfix.rules.style;

import dev.elmfix.edit.ExposingEdits;
import dev.elmfix.edit.TopLevelEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.ImportUse;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Import;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reports {@code import … exposing (..)}. */
final class ImportingEverything implements ModuleRule {
  private static final Option ALLOW =
      new Option("allow", Option.Type.NAMES, "Modules that may be imported with `(..)`.");

  private final List<String> allowed;

  ImportingEverything(List<String> allowed) {
    this.allowed = allowed;
  }

  @Override
  public Description description() {
    return new Description(
        "NoImportingEverything",
        "Finds imports that expose everything.",
        "Readers cannot tell where a name comes from, and a new version of the module can bring a clash.",
        "Lists the names that are used, if the module's interface is known.",
        """
        import Html exposing (..)

        view = div [] [ text "Hello" ]""",
        """
        import Html exposing (div, text)
        -- ...""");
  }

  @Override
  public List<Option> options() {
    return List.of(ALLOW);
  }

  @Override
  public Rule with(Option.Values values) {
    return new ImportingEverything(values.names(ALLOW));
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Import line : module.syntax().imports()) {
      String name = line.module().text();
      if (line.exposing().filter(Exposing::isEverything).isPresent() && !allowed.contains(name)) {
        findings
            .add(module, line.exposing().get(), "Everything is imported from `" + name + "`")
            .details(
                "Readers cannot tell which names come from there.",
                "List the names that you use, or qualify them.")
            .fix(listUsed(module, line, line.exposing().get()));
      }
    }
  }

  private static Optional<Fix> listUsed(ResolvedModule module, Import line, Exposing exposing) {
    ImportUse use = module.useOf(line);
    List<ModuleInterface> targets = module.targetsOf(line);
    if (use.isUncertain() || targets.size() > 1 || !targets.get(0).isKnown()) {
      return Optional.empty();
    }
    Set<String> names = new HashSet<>(use.values());
    use.types().stream().filter(type -> !use.openedTypes().contains(type)).forEach(names::add);
    use.openedTypes().forEach(type -> names.add(type + "(..)"));
    return Optional.of(
        Fix.of(
            names.isEmpty()
                ? TopLevelEdits.removeExposing(module, line)
                : ExposingEdits.list(module, exposing, names)));
  }
}
