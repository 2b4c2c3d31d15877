package dev.elmfix.rules.change;

import dev.elmfix.lint.ChangeRule;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Place;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.project.packages.Version;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Span;
import dev.elmfix.types.api.ApiChange;
import dev.elmfix.types.api.ApiDiff;
import dev.elmfix.types.api.Magnitude;
import java.util.ArrayList;
import java.util.List;

/** Asks about each change that makes a package's next release a major one. */
final class BreakingApi implements ChangeRule {
  @Override
  public Description description() {
    return new Description(
        "Change.BreakingApi",
        "Asks about each change to a package's API that makes its next release a major one.",
        "Everyone who uses the package must then upgrade by hand, and `elm diff` tells you only when you come to publish."
            + " Nothing is asked if the change also raises the major version in elm.json.",
        "",
        """
        -- elm.json exposes Size
        module Size exposing (Size(..))

        type Size
            = Small
            | Large -- new""",
        """
        -- elm.json exposes Size
        module Size exposing (Size(..), default)

        type Size
            = Small

        default : Size -- new
        default = Small -- new""");
  }

  @Override
  public void check(Change change, Findings findings) {
    for (ApiDiff diff : ApiDiff.between(change.base(), change.head())) {
      for (ApiChange one : diff.changes()) {
        if (one.magnitude() == Magnitude.MAJOR && !diff.raisesMajorVersion()) {
          ask(diff, one, findings);
        }
      }
    }
  }

  private static void ask(ApiDiff diff, ApiChange change, Findings findings) {
    String name = change.module() + (change.name().isEmpty() ? "" : "." + change.name());
    boolean isGone = change.kind() == ApiChange.Kind.REMOVED;
    List<String> details = new ArrayList<>();
    if (!change.name().isEmpty()) {
      details.addAll(List.of("It was:", "    " + change.before()));
    }
    if (!isGone) {
      details.addAll(List.of("It is now:", "    " + change.after()));
    }
    details.add(
        "If that is meant, the next version is "
            + diff.nextVersion().map(Version::toString).orElse("a major one")
            + ". If not, keep the old form and give the new one another name.");
    findings
        .add(
            placeOf(diff.project(), change),
            change.name(),
            (isGone ? "Removing `" : "Changing `") + name + "` makes the next release a major one")
        .subject(name)
        .details(details.toArray(String[]::new));
  }

  /** The declaration or, if that is gone, the list that no longer has it. */
  private static Place placeOf(Project project, ApiChange change) {
    if (change.name().isEmpty()) {
      ElmJson elmJson = project.elmJson();
      return new Place(elmJson.path(), elmJson.text(), elmJson.spanOfKey("exposed-modules"));
    }
    ElmModule module = ApiDiff.moduleOf(project, change.module()).orElseThrow();
    return Place.in(
        module,
        module.declarations().stream()
            .filter(declaration -> declaration.name().text().equals(change.name()))
            .map(BreakingApi::nameIn)
            .findFirst()
            .orElse(module.nameSpan()));
  }

  /** A value's type changes on the line of its annotation. */
  private static Span nameIn(Declaration declaration) {
    return declaration instanceof Declaration.Value value && value.annotation().isPresent()
        ? value.annotation().get().name().span()
        : declaration.name().span();
  }
}
