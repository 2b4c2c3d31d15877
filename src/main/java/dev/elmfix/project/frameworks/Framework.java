package dev.elmfix.project.frameworks;

import dev.elmfix.project.ElmJson;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A tool whose generated code, usually not in git, calls into a project. */
public enum Framework {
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

  boolean isUsedBy(SourceTree tree, ElmJson elmJson) {
    String directories = String.join("\n", elmJson.sourceDirectories());
    return switch (this) {
      case LAMDERA -> elmJson.dependsOn("lamdera/core");
      case ELM_LAND ->
          directories.contains(".elm-land")
              || tree.list(elmJson.directory()).containsKey("elm-land.json");
      case ELM_PAGES ->
          directories.contains(".elm-pages") || elmJson.dependsOn("dillonkearns/elm-pages");
      case ELM_SPA -> directories.contains(".elm-spa");
      case ELM_CODEGEN -> hasCodegenSettings(tree, elmJson);
    };
  }

  /** The settings lie beside the bindings, which another project may list as a source directory. */
  private static boolean hasCodegenSettings(SourceTree tree, ElmJson elmJson) {
    List<String> folders = new ArrayList<>(elmJson.sourceDirectories());
    folders.add(".");
    for (String folder : folders) {
      Optional<String> path = Links.follow(tree, elmJson.directory(), folder);
      if (path.isPresent() && tree.list(path.get()).containsKey("elm.codegen.json")) {
        return true;
      }
    }
    return false;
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
      case LAMDERA -> moduleName.startsWith("Evergreen.") || moduleName.equals("LamderaRPC");
      case ELM_CODEGEN -> moduleName.startsWith("Gen.");
      default -> writes(path);
    };
  }

  /** Whether an import that resolves nowhere is the framework's. */
  boolean provides(String moduleName) {
    String first = moduleName.split("\\.", -1)[0];
    return switch (this) {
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
  public Optional<Set<String>> hooks(ElmModule module) {
    String name = module.name();
    return switch (this) {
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
