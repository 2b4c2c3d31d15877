package dev.elmfix.project.frameworks;

import dev.elmfix.project.ElmJson;
import dev.elmfix.source.SourceTree;
import java.util.EnumSet;
import java.util.Set;

/** The frameworks of one project. They combine: Lamdera often hosts an Elm Land or elm-spa app. */
public final class Frameworks {
  private final Set<Framework> all = EnumSet.noneOf(Framework.class);

  public Frameworks(SourceTree tree, ElmJson elmJson) {
    for (Framework framework : Framework.values()) {
      if (!elmJson.isPackage() && framework.isUsedBy(tree, elmJson)) {
        all.add(framework);
      }
    }
  }

  public boolean has(Framework framework) {
    return all.contains(framework);
  }

  /** Whether generated code that is usually not in git may import any dependency. */
  public boolean hideImports() {
    return all.size() > (has(Framework.LAMDERA) ? 1 : 0);
  }

  public Set<Framework> all() {
    return all;
  }

  public boolean write(String directory) {
    return all.stream().anyMatch(framework -> framework.writes(directory));
  }

  public boolean generate(String path, String moduleName) {
    return !all.isEmpty()
        && all.stream().anyMatch(framework -> framework.generates(path, moduleName));
  }

  public boolean provide(String moduleName) {
    return all.stream().anyMatch(framework -> framework.provides(moduleName));
  }
}
