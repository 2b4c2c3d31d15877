package dev.elmfix.report;

import dev.elmfix.config.RuleEntry;
import dev.elmfix.config.SettingsInForce;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.project.Project;
import dev.elmfix.support.JsonObject;
import dev.elmfix.support.Lists;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What is in force in each project, and why: its configuration, rules, entry points and files.
 *
 * @param isWanted tells, by path, the files to list
 * @param whyUnchecked completes "It is …" for a module that no rule looks at
 */
public record SettingsReport(
    Analysis analysis,
    ShownPaths paths,
    Predicate<String> isWanted,
    Function<ElmModule, Optional<String>> whyUnchecked) {

  /** One line of a list: a rule or a file, and what there is to say about it. */
  private record Row(String name, String reason) {}

  public String text(Style style) {
    StringBuilder out = new StringBuilder();
    for (Project project : analysis.workspace().projects()) {
      out.append(out.isEmpty() ? "" : "\n")
          .append(style.cyan("Project " + paths.of(project.elmJson().path())))
          .append(Words.printable(": " + describe(project)))
          .append('\n');
      if (!project.isInScope()) {
        continue;
      }
      SettingsInForce settings = settingsOf(project);
      String files = String.join(" and ", settings.files().stream().map(paths::of).toList());
      section(
          out,
          style,
          "Configuration",
          List.of(new Row(files.isEmpty() ? "the defaults" : files, settings.reason())));
      section(
          out,
          style,
          "Ignored",
          settings.ignore().stream().map(glob -> new Row(glob, "")).toList());
      section(out, style, "Rules that run", running(settings));
      section(out, style, "Rules that are off", off(settings));
      section(out, style, "Entry points", entryPoints(project));
      List<Row> modules = modules(project);
      section(
          out,
          style,
          "Files that are checked",
          modules.stream().filter(row -> row.reason().isEmpty()).toList());
      section(
          out,
          style,
          "Files that only count as users",
          modules.stream().filter(row -> !row.reason().isEmpty()).toList());
    }
    return out.toString();
  }

  private static void section(StringBuilder out, Style style, String title, List<Row> rows) {
    if (!rows.isEmpty()) {
      out.append('\n').append(style.bold(title)).append('\n');
    }
    int width = rows.stream().mapToInt(row -> DisplayWidth.of(row.name())).max().orElse(0);
    for (Row row : rows) {
      out.append("  ").append(Words.printable(row.name()));
      if (!row.reason().isEmpty()) {
        out.append(" ".repeat(width + 2 - DisplayWidth.of(row.name())))
            .append(style.dim(row.reason()));
      }
      out.append('\n');
    }
  }

  public JsonObject json() {
    List<JsonObject> projects = new ArrayList<>();
    for (Project project : analysis.workspace().projects()) {
      JsonObject json =
          new JsonObject()
              .put("path", paths.of(project.elmJson().path()))
              .put("type", project.elmJson().isPackage() ? "package" : "application")
              .put("sourceDirectories", project.elmJson().sourceDirectories())
              .put("checked", project.isInScope());
      if (project.isInScope()) {
        SettingsInForce settings = settingsOf(project);
        json.put(
                "configuration",
                new JsonObject()
                    .put("files", settings.files().stream().map(paths::of).toList())
                    .put("reason", settings.reason()))
            .put("ignore", settings.ignore())
            .put("rules", json("name", running(settings)))
            .put("rulesOff", json("name", off(settings)))
            .put("entryPoints", json("path", entryPoints(project)))
            .put("files", modules(project).stream().map(SettingsReport::file).toList());
      }
      projects.add(json);
    }
    return new JsonObject().put("projects", projects);
  }

  private static List<JsonObject> json(String key, List<Row> rows) {
    return rows.stream()
        .map(row -> new JsonObject().put(key, row.name()).put("reason", row.reason()))
        .toList();
  }

  private static JsonObject file(Row row) {
    JsonObject file =
        new JsonObject().put("path", row.name()).put("checked", row.reason().isEmpty());
    return row.reason().isEmpty() ? file : file.put("reason", row.reason());
  }

  private SettingsInForce settingsOf(Project project) {
    return analysis.configuration().inForce(project.elmJson().path());
  }

  private static String describe(Project project) {
    return (project.elmJson().isPackage() ? "a package" : "an application")
        + (project.isInScope()
            ? " with its sources in " + String.join(", ", project.elmJson().sourceDirectories())
            : " that is read only because it shares files with one that is checked");
  }

  private static List<Row> running(SettingsInForce settings) {
    List<Row> rows = new ArrayList<>();
    for (RuleEntry entry : settings.running()) {
      List<String> parts = Lists.concat(List.of(entry.origin()), entry.settings());
      rows.add(new Row(entry.rule().name(), String.join("; ", parts)));
    }
    rows.sort(Comparator.comparing(Row::name));
    return rows;
  }

  private static List<Row> off(SettingsInForce settings) {
    return settings.off().stream()
        .map(off -> new Row(off.rule(), off.reason()))
        .sorted(Comparator.comparing(Row::name))
        .toList();
  }

  private List<Row> entryPoints(Project project) {
    List<Row> rows = new ArrayList<>();
    for (ElmModule module : project.modules()) {
      List<String> reasons =
          analysis.workspace().graph().entryPointsAt(module).stream()
              .map(EntryPoint::reason)
              .distinct()
              .toList();
      if (!reasons.isEmpty()) {
        rows.add(new Row(paths.of(module.path()), String.join("; ", reasons)));
      }
    }
    rows.sort(Comparator.comparing(Row::name));
    return rows;
  }

  private List<Row> modules(Project project) {
    return project.modules().stream()
        .filter(module -> isWanted.test(module.path()))
        .map(module -> new Row(paths.of(module.path()), whyUnchecked.apply(module).orElse("")))
        .sorted(Comparator.comparing(Row::name))
        .toList();
  }
}
