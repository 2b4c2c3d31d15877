package dev.elmfix.rules.style;

import dev.elmfix.lint.Rule;
import java.util.List;

/** The rules of this family, in the order of fixing. */
public final class StyleRules {
  private StyleRules() {}

  /** The rules whose findings do not compile, and so are fixed first. */
  public static List<Rule> repairs() {
    return List.of(new ModuleNameMatchesPath(), new MissingImport());
  }

  public static List<Rule> all() {
    return List.of(
        new DebugLog(false),
        new DebugTodoOrToString(false),
        new ConfusingPrefixOperator(),
        new PrematureLetComputation(),
        new SimpleLetBody(),
        new ExposingEverything(),
        new ImportingEverything(List.of()),
        new MissingTypeExpose(),
        new RedundantlyQualifiedType(),
        new ReviewAtDocs(),
        new MissingTypeAnnotation(),
        new MissingLetAnnotation(),
        new DeprecatedUses(List.of(), List.of()));
  }
}
