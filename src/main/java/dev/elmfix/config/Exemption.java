package dev.elmfix.config;

import dev.elmfix.lint.Finding;
import dev.elmfix.project.Notice;
import dev.elmfix.rules.unused.UnusedModules;
import dev.elmfix.source.TreePaths;

/**
 * One item of {@code exceptions} in an elm-fix.json: a rule's findings about one declaration are
 * deliberate.
 *
 * @param configFile the elm-fix.json that holds it
 * @param path the declaration's file, from the tree's root
 */
public record Exemption(String configFile, String rule, String path, String declaration) {
  /**
   * What an exception calls a finding's declaration. Outside any, it is the first name in the
   * message: the import, exposed name, dependency or module. With no name there, it is "module".
   */
  public static String declarationOf(Finding finding) {
    String[] parts = finding.message().split("`", 3);
    if (!finding.declaration().isEmpty()) {
      return finding.declaration();
    }
    return parts.length == 3 && !parts[1].isBlank() ? parts[1] : "module";
  }

  /** Whether it is about a finding of its file. */
  public boolean covers(Finding finding) {
    return rule.equals(finding.rule()) && declaration.equals(declarationOf(finding));
  }

  /**
   * Whether it keeps an unused module. Such a module gets no finding, and its imports count as
   * used.
   */
  public boolean keepsModule() {
    return rule.equals(UnusedModules.NAME);
  }

  /** A note that it has no effect, with a sentence that says why. */
  public Notice unmatched(String why) {
    return new Notice(
        configFile,
        "The exception to `%s` for `%s` in `%s` matches no finding. %s"
            .formatted(
                rule, declaration, TreePaths.relative(TreePaths.parent(configFile), path), why));
  }
}
