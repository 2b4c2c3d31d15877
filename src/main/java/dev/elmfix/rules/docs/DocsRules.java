package dev.elmfix.rules.docs;

import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import org.jspecify.annotations.Nullable;

/** Makes the rules on documentation. */
public final class DocsRules {
  private DocsRules() {}

  public static @Nullable Rule make(String name) {
    return switch (name) {
      case "Docs.NoMissing" -> new MissingDocs(Option.Values.NONE);
      case "Docs.UpToDateReadmeLinks" -> new ReadmeLinks();
      case "Docs.ReviewLinksAndSections" -> new LinksAndSections();
      default -> null;
    };
  }
}
