package dev.elmfix.config.elmreview;

import dev.elmfix.config.elmreview.ConfigValue.Call;
import dev.elmfix.config.elmreview.ConfigValue.Fields;
import dev.elmfix.config.elmreview.ConfigValue.Items;
import dev.elmfix.config.elmreview.ConfigValue.Text;
import dev.elmfix.config.elmreview.ConfigValue.Truth;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.source.TreePaths;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Translates the settings of elm-review-unused into options, or into nothing if one is unclear. */
final class UnusedSettings {
  private static final Map<String, String> EXCEPTIONS =
      Map.of(
          "annotatedBy", "exceptAnnotatedBy",
          "prefixedBy", "exceptPrefixedBy",
          "suffixedBy", "exceptSuffixedBy");

  private final ConfigEvaluator evaluator;
  private final ProjectLayout layout;
  private final String folder;

  /** For the configuration of the project in a folder. */
  UnusedSettings(ConfigEvaluator evaluator, ProjectLayout layout, String folder) {
    this.evaluator = evaluator;
    this.layout = layout;
    this.folder = folder;
  }

  /** The list that NoUnused.CustomTypeConstructors is given, as the names of its types. */
  static Optional<List<String>> phantomTypes(ConfigValue setting) {
    if (!(setting instanceof Items list)) {
      return Optional.empty();
    }
    Set<String> names = new LinkedHashSet<>();
    for (ConfigValue item : list.items()) {
      if (!(item instanceof Fields record
          && record.fields().get("moduleName") instanceof Text module
          && record.fields().get("typeName") instanceof Text type)) {
        return Optional.empty();
      }
      names.add(module.value() + "." + type.value());
    }
    return Optional.of(List.copyOf(names));
  }

  /**
   * The record of {@code reportUnusedProductionExports}. Its functions are asked about each file.
   */
  Optional<Map<String, Object>> productionExports(ConfigValue setting) {
    if (!(setting instanceof Fields record
        && record.fields().containsKey("isProductionFile")
        && record.fields().get("exceptionsAre") instanceof Items exceptions)) {
      return Optional.empty();
    }
    Map<String, Set<String>> lists = new LinkedHashMap<>();
    boolean isClear =
        askEach(
            record.fields().get("isProductionFile"),
            (file, isProduction) -> {
              if (isProduction == isTest(file)) {
                add(
                    lists,
                    isProduction ? "productionModules" : "nonProductionModules",
                    file.moduleName());
              }
            });
    for (ConfigValue exception : exceptions.items()) {
      isClear &= addException(exception, lists);
    }
    Map<String, Object> options =
        new LinkedHashMap<>(Map.of("reportUnusedProductionExports", true));
    lists.forEach((name, items) -> options.put(name, List.copyOf(items)));
    return isClear ? Optional.of(options) : Optional.empty();
  }

  private boolean addException(ConfigValue exception, Map<String, Set<String>> lists) {
    if (!(exception instanceof Call call && call.arguments().size() == 1)) {
      return false;
    }
    String option = EXCEPTIONS.get(call.name());
    if (option != null && call.arguments().get(0) instanceof Text text && !text.value().isBlank()) {
      add(lists, option, text.value());
      return true;
    }
    return call.name().equals("definedInModule")
        && askEach(
            call.arguments().get(0),
            (file, isExempt) -> {
              if (isExempt) {
                add(lists, "exceptDefinedIn", file.moduleName());
              }
            });
  }

  private static void add(Map<String, Set<String>> lists, String option, String item) {
    lists.computeIfAbsent(option, key -> new TreeSet<>()).add(item);
  }

  /** Hands over what a function says about each module; false if it cannot be worked out. */
  private boolean askEach(ConfigValue function, BiConsumer<ProjectFiles.Entry, Boolean> answers) {
    for (ProjectFiles project : layout.projects()) {
      if (project.elmJson().directory().equals(folder)) {
        for (ProjectFiles.Entry file : project.entries()) {
          if (!(evaluator.ask(function, describe(file)) instanceof Truth answer)) {
            return false;
          }
          answers.accept(file, answer.value());
        }
      }
    }
    return true;
  }

  private ConfigValue describe(ProjectFiles.Entry file) {
    return new Fields(
        Map.of(
            "moduleName",
            new Items(
                Arrays.stream(file.moduleName().split("\\.", -1))
                    .<ConfigValue>map(Text::new)
                    .toList()),
            "filePath",
            new Text(TreePaths.relative(folder, file.path())),
            "isInSourceDirectories",
            new Truth(!isTest(file))));
  }

  private static boolean isTest(ProjectFiles.Entry file) {
    return file.role() == ProjectFiles.Role.TESTS;
  }
}
