package dev.elmfix.rules.structure;

import dev.elmfix.edit.Renaming;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Import;
import java.util.List;
import java.util.Optional;

/** Reports imports whose alias is not the one that the team chose. */
final class InconsistentAliases implements ModuleRule {
  private static final Option ALIASES =
      new Option(
          "aliases",
          Option.Type.TABLE,
          "Each module's alias. With a list, the first that no other import has is wanted.");
  private static final Option NO_MISSING =
      Option.flag(
          "noMissingAliases",
          "Also report such a module where its full name is used as a qualifier.");

  private final Option.Values options;

  InconsistentAliases(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(ALIASES, NO_MISSING);
  }

  @Override
  public Rule with(Option.Values values) {
    return new InconsistentAliases(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoInconsistentAliases",
        "Finds imports with another alias than the one that you chose for the module.",
        "With one alias for a module, code reads the same everywhere and can move between files.",
        "Changes the alias and its uses, unless another import has that name.",
        """
        -- elm-fix.json has "rules": [{ "rule": "NoInconsistentAliases", "aliases": { "Json.Decode": "Decode" } }]
        import Json.Decode as D

        age = D.field "age" D.int""",
        """
        import Json.Decode as Decode

        age = Decode.field "age" Decode.int""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Import line : module.syntax().imports()) {
      List<String> wanted = aliasesOf(line);
      boolean isChecked =
          line.alias().isPresent()
              || (options.flag(NO_MISSING) && module.useOf(line).isQualifierUsed());
      if (wanted.isEmpty() || !isChecked || line.qualifier().equals(wanted.get(0))) {
        continue;
      }
      Optional<String> free =
          wanted.stream().filter(alias -> holders(module, line, alias).isEmpty()).findFirst();
      // Two modules that are given the same alias cannot both have it to themselves.
      boolean isExcused =
          free.isEmpty()
              && (wanted.contains(line.qualifier())
                  || holders(module, line, wanted.get(0)).stream()
                      .anyMatch(other -> aliasesOf(other).contains(wanted.get(0))));
      String alias = free.orElse(wanted.get(0));
      if (!isExcused && !alias.equals(line.qualifier())) {
        findings
            .add(
                module,
                line.alias().orElse(line.module()),
                "This project imports `" + line.module().text() + "` as `" + alias + "`")
            .subject(line.module().text())
            .details(
                "With one alias for a module, code reads the same in every file.",
                free.isPresent()
                    ? "Change the import and its uses."
                    : "Another import is called `" + alias + "` here, so rename that one first.")
            .fix(free.flatMap(name -> Renaming.ofImport(module, line, name)).map(Fix::of));
      }
    }
  }

  private List<String> aliasesOf(Import line) {
    return options.table(ALIASES).getOrDefault(line.module().text(), List.of());
  }

  private static List<Import> holders(ResolvedModule module, Import line, String alias) {
    return module.syntax().imports().stream()
        .filter(
            other ->
                other.qualifier().equals(alias)
                    && !other.module().text().equals(line.module().text()))
        .toList();
  }
}
