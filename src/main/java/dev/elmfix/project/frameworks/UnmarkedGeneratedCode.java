package dev.elmfix.project.frameworks;

import dev.elmfix.project.ProjectFiles;
import dev.elmfix.source.FileText;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the modules of one project that a generator wrote without saying so in them. */
public final class UnmarkedGeneratedCode {
  private static final Set<String> FOLDERS =
      Set.of("generated", ".generated", "_generated", "__generated__", "elm-generated");

  private final SourceTree tree;
  private final String directory;
  private final Set<String> modules = new HashSet<>();

  public UnmarkedGeneratedCode(SourceTree tree, ProjectFiles project) {
    this.tree = tree;
    directory = project.elmJson().directory();
    Set<String> names = new HashSet<>();
    for (ProjectFiles.Entry entry : project.entries()) {
      names.add(entry.moduleName());
    }
    for (String name : names) {
      if (name.endsWith(".Utilities")) {
        addTailwindModules(name.substring(0, name.lastIndexOf('.')), names);
      }
    }
    String postcss = nearby("postcss.config.js") + nearby("postcss.config.cjs");
    if (postcss.contains("postcss-elm-tailwind")) {
      addSetting(postcss, "elmModuleName", "TW", "TLWND");
    }
    String constants = nearby("elm-constants.json");
    if (!constants.isEmpty()) {
      addSetting(constants, "moduleName");
    }
  }

  public boolean includes(ProjectFiles.Entry entry) {
    String path = TreePaths.relative(directory, entry.path()).toLowerCase(Locale.ROOT);
    if (path.contains("generated")) {
      for (String folder : TreePaths.parent(path).split("/", -1)) {
        if (FOLDERS.contains(folder)) {
          return true;
        }
      }
    }
    return modules.contains(entry.moduleName());
  }

  /** elm-tailwind-modules lets the user choose the prefix, so any two of three signs will do. */
  private void addTailwindModules(String prefix, Set<String> names) {
    boolean hasUsualPrefix = prefix.endsWith("Tailwind");
    boolean hasBreakpoints = names.contains(prefix + ".Breakpoints");
    if ((hasUsualPrefix && hasBreakpoints)
        || ((hasUsualPrefix || hasBreakpoints)
            && nearby("package.json").contains("elm-tailwind-modules"))) {
      modules.addAll(List.of(prefix + ".Utilities", prefix + ".Breakpoints", prefix + ".Theme"));
    }
  }

  /** Adds the module that a setting in JSON or JavaScript names, or else the generator's own. */
  private void addSetting(String settings, String key, String... defaults) {
    Matcher value = Pattern.compile(key + "[\"']?\\s*:\\s*[\"']([\\w.]+)").matcher(settings);
    modules.addAll(value.find() ? List.of(value.group(1)) : List.of(defaults));
  }

  /** The text of the files of one name beside the elm.json and above it. */
  private String nearby(String name) {
    StringBuilder text = new StringBuilder();
    for (String folder = directory; ; folder = TreePaths.parent(folder)) {
      tree.read(TreePaths.child(folder, name)).map(FileText::content).ifPresent(text::append);
      if (folder.isEmpty()) {
        return text.toString();
      }
    }
  }
}
