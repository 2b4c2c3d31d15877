package dev.elmfix.project;

import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.Optional;
import java.util.Set;

/** A tool whose generated code, usually not in git, calls into a project. */
public enum Framework {
  NONE(""),
  LAMDERA("Lamdera"),
  ELM_LAND("Elm Land"),
  ELM_PAGES("elm-pages"),
  ELM_SPA("elm-spa"),
  ELM_CODEGEN("elm-codegen");

  private static final Optional<Set<String>> EVERYTHING = Optional.of(Set.of());

  private final String title;

  Framework(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  static Framework detect(SourceTree tree, Outline outline) {
    Set<String> files = tree.list(outline.directory()).keySet();
    String directories = String.join("\n", outline.sourceDirectories());
    if (outline.isPackage()) {
      return NONE;
    } else if (directories.contains(".elm-land") || files.contains("elm-land.json")) {
      return ELM_LAND;
    } else if (directories.contains(".elm-spa")) {
      return ELM_SPA;
    } else if (directories.contains(".elm-pages") || outline.dependsOn("dillonkearns/elm-pages")) {
      return ELM_PAGES;
    } else if (outline.dependsOn("lamdera/core")) {
      return LAMDERA;
    }
    return files.contains("elm.codegen.json") ? ELM_CODEGEN : NONE;
  }

  /** Whether the framework writes a directory, given relative to the elm.json. */
  boolean writes(String directory) {
    String path = "/" + TreePaths.resolve("", directory) + "/";
    return switch (this) {
      case ELM_LAND -> path.contains("/.elm-land/");
      case ELM_SPA -> path.contains("/.elm-spa/");
      case ELM_PAGES -> path.contains("/.elm-pages/") || path.startsWith("/gen/");
      default -> false;
    };
  }

  /** Whether the framework wrote a file, given relative to the elm.json. */
  boolean generates(String path, String moduleName) {
    return switch (this) {
      case NONE -> false;
      case LAMDERA -> moduleName.startsWith("Evergreen.") || moduleName.equals("LamderaRPC");
      case ELM_CODEGEN -> moduleName.startsWith("Gen.");
      default -> writes(path);
    };
  }

  /** Whether an import that resolves nowhere is the framework's. */
  boolean provides(String moduleName) {
    String first = moduleName.split("\\.", -1)[0];
    return switch (this) {
      case NONE -> false;
      case LAMDERA -> first.startsWith("Lamdera") || first.equals("Evergreen");
      case ELM_CODEGEN -> first.equals("Gen");
      case ELM_LAND ->
          Set.of(
                  "Auth", "Effect", "ElmLand", "Layout", "Layouts", "Main", "Page", "Pages",
                  "Route", "Shared", "View")
              .contains(first);
      case ELM_SPA ->
          Set.of("Auth", "Effect", "Gen", "Main", "Page", "Pages", "Request", "Shared", "View")
              .contains(first);
      case ELM_PAGES ->
          Set.of(
                  "Fetcher",
                  "Main",
                  "Page",
                  "Pages",
                  "Route",
                  "RouteBuilder",
                  "SharedTemplate",
                  "SiteConfig",
                  "TemplateModulesBeta")
              .contains(first);
    };
  }

  /** The names that the framework uses in a module, as in {@link EntryPoint#names}. */
  Optional<Set<String>> hooks(ElmModule module) {
    String name = module.name();
    return switch (this) {
      case NONE -> Optional.empty();
      case LAMDERA ->
          name.equals("Frontend") || name.equals("Backend")
              ? Optional.of(Set.of("app"))
              : everythingIf(
                  name.startsWith("Evergreen.")
                      || Set.of("Types", "Env", "RPC", "LamderaRPC").contains(name));
      case ELM_LAND ->
          name.startsWith("Pages.")
              ? Optional.of(Set.of("page", "Model", "Msg"))
              : name.startsWith("Layouts.")
                  ? Optional.of(Set.of("layout", "map", "Props", "Settings", "Model", "Msg"))
                  : everythingIf(
                      Set.of("Auth", "Effect", "Shared", "Shared.Model", "Shared.Msg", "View")
                          .contains(name));
      case ELM_SPA ->
          name.startsWith("Pages.")
              ? Optional.of(Set.of("page", "view", "Model", "Msg"))
              : everythingIf(Set.of("Auth", "Effect", "Shared", "View").contains(name));
      case ELM_PAGES ->
          module.exposed().values().contains("run")
              ? EVERYTHING
              : everythingIf(
                  name.startsWith("Route.")
                      || name.startsWith("Page.")
                      || Set.of("Api", "Effect", "ErrorPage", "Shared", "Site", "View")
                          .contains(name));
      case ELM_CODEGEN -> everythingIf(module.path().contains("helpers/"));
    };
  }

  private static Optional<Set<String>> everythingIf(boolean used) {
    return used ? EVERYTHING : Optional.empty();
  }
}
