package dev.elmfix.evaluate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The commands of elm-fix, the compiler and node, and the scratch folder that they work in. */
record Tools(Path root, Path scratch, String elmFix, String elm) {
  private static final Pattern FIXABLE_RULE =
      Pattern.compile("\"name\":\"([\\w.]+)\"(?:(?!\"name\":).)*\"fixable\":true");

  private record Ended(int status, String output) {}

  Path resource(String name) {
    return root.resolve("src/tools/resources/evaluate").resolve(name);
  }

  /** Writes a project of these modules and the ones that run them, in place of any of its name. */
  Path project(String name, Map<String, String> modules) {
    Path project = scratch.resolve(name);
    Disk.delete(project);
    for (String file : List.of("elm.json", "elm-fix.json", "src/Input.elm", "src/Trial.elm")) {
      Disk.write(project.resolve(file), Disk.read(resource(file)));
    }
    modules.forEach((module, source) -> Disk.write(project.resolve(fileOf(module)), source));
    return project;
  }

  static String fileOf(String module) {
    return "src/" + module + ".elm";
  }

  List<String> fixableRules() {
    String json = run(root, 0, List.of(elmFix, "rules", "--format", "json")).output;
    return FIXABLE_RULE.matcher(json).results().map(rule -> rule.group(1)).toList();
  }

  void fix(Path project, List<String> options) {
    List<String> command = new ArrayList<>(List.of(elmFix, "fix", "--offline"));
    command.addAll(options);
    run(project, 1, command);
  }

  /** Compiles into {@code elm.js}. Gives the compiler's errors, if it has any. */
  Optional<String> compile(Path project, Collection<String> modules) {
    List<String> command = new ArrayList<>(List.of(elm, "make", "--output=elm.js"));
    modules.forEach(module -> command.add(fileOf(module)));
    Ended ended = run(project, 1, command);
    String afterProgress = ended.output.substring(Math.max(0, ended.output.indexOf("-- ")));
    return ended.status == 0 ? Optional.empty() : Optional.of(afterProgress);
  }

  /** The lines that run.js prints for these jobs. */
  List<String> runUnderNode(Path before, Path after, List<String> jobs) {
    Disk.write(scratch.resolve("jobs.tsv"), String.join("\n", jobs));
    String script = resource("run.js").toString();
    List<String> command =
        List.of("node", script, before + "/elm.js", after + "/elm.js", "jobs.tsv");
    return run(scratch, 0, command).output.lines().toList();
  }

  private static Ended run(Path folder, int highestStatus, List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.waitFor();
      if (status > highestStatus) {
        String end = output.substring(Math.max(0, output.length() - 2000));
        throw new CannotEvaluate(
            "%s ended with status %d in %s:%n%s".formatted(command.get(0), status, folder, end));
      }
      return new Ended(status, output);
    } catch (IOException | InterruptedException e) {
      throw new CannotEvaluate(e);
    }
  }
}
