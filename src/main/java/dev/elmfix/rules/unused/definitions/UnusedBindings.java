package dev.elmfix.rules.unused.definitions;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Pattern;
import java.util.Optional;

/** Finds the unused names and needless parts of a pattern, in a parameter or a branch. */
public final class UnusedBindings {
  private final ResolvedModule module;
  private final Findings findings;
  private final String noun;

  /** Reports with a noun for a bound name, such as "Parameter". */
  public UnusedBindings(ResolvedModule module, Findings findings, String noun) {
    this.module = module;
    this.findings = findings;
    this.noun = noun;
  }

  public void check(Pattern pattern) {
    if (pattern instanceof Pattern.Variable variable && isUnused(variable.name())) {
      report(
          variable.name(),
          "Use it, or write `_` to show that it is not needed.",
          Edits.replace(module, variable, "_"));
    } else if (pattern instanceof Pattern.RecordOf record) {
      for (int index = 0; index < record.fields().size(); index++) {
        if (isUnused(record.fields().get(index))) {
          report(
              record.fields().get(index),
              "Use it, or leave it out of the record pattern.",
              record.fields().size() == 1
                  ? Edits.replace(module, record, "_")
                  : Edits.removeItem(module, record.fields(), index));
        }
      }
    } else if (pattern instanceof Pattern.As as) {
      checkAlias(as);
    } else if (pattern instanceof Pattern.Tuple tuple && bindsNothing(tuple)) {
      findings
          .add(module, tuple, "This tuple pattern takes nothing out")
          .details("It matches every value and names no part of it.", "Write `_`.")
          .fix(Fix.of(Edits.replace(module, tuple, "_")));
    }
    for (Pattern child : pattern.children()) {
      check(child);
    }
  }

  private void checkAlias(Pattern.As as) {
    if (isUnused(as.name())) {
      report(
          as.name(),
          "Use it, or remove `as " + as.name().text() + "`.",
          Edits.removeAfter(module, as.inner(), as));
    } else if (as.inner().bare() instanceof Pattern.Wildcard) {
      findings
          .add(
              module,
              as.inner(),
              "`_ as " + as.name().text() + "` is just `" + as.name().text() + "`")
          .details("The `_` adds nothing to the name.", "Write the name alone.")
          .fix(Fix.of(Edits.replace(module, as, as.name().text())));
    } else if (nameOfWhole(as.inner().bare()).filter(name -> !isUnused(name)).isPresent()) {
      findings
          .add(module, as.name(), "`" + as.name().text() + "` is a second name for the same value")
          .details(
              "Two names suggest two values.",
              "Use the first name throughout, and remove `as " + as.name().text() + "`.");
    }
  }

  private static Optional<Identifier> nameOfWhole(Pattern pattern) {
    return pattern instanceof Pattern.Variable variable
        ? Optional.of(variable.name())
        : pattern instanceof Pattern.As as ? Optional.of(as.name()) : Optional.empty();
  }

  private static boolean bindsNothing(Pattern.Tuple tuple) {
    for (Pattern item : tuple.items()) {
      if (!(item.bare() instanceof Pattern.Wildcard)) {
        return false;
      }
    }
    return !tuple.items().isEmpty();
  }

  private boolean isUnused(Identifier name) {
    return !module.localBoundBy(name).isUsed();
  }

  private void report(Identifier name, String advice, Edit edit) {
    findings
        .add(module, name, noun + " `" + name.text() + "` is never used")
        .subject(name.text())
        .details(
            "A name suggests that its value matters, so an unused one misleads, or shows that something was forgotten.",
            advice)
        .fix(Fix.of(edit));
  }
}
