package dev.elmfix.evaluate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A project of fixed programs, some of which may no longer compile. */
record FixedProject(Tools tools, Path folder) {
  private static final Pattern ERROR =
      Pattern.compile(
          "-- [A-Z ]+ -+ src/(P\\d+)\\.elm$.*?(?=^-- [A-Z]|^ +P\\d+ +↑|\\z)",
          Pattern.MULTILINE | Pattern.DOTALL);

  /** Compiles the modules that can be, into one file. Gives the error of each of the others. */
  Map<String, String> compile(List<String> modules) {
    Map<String, String> broken = errorsOf(modules);
    if (!broken.isEmpty()) {
      broken.putAll(compile(modules.stream().filter(name -> !broken.containsKey(name)).toList()));
    }
    return broken;
  }

  private Map<String, String> errorsOf(List<String> modules) {
    Map<String, String> broken = new HashMap<>();
    Optional<String> errors = modules.isEmpty() ? Optional.empty() : tools.compile(folder, modules);
    if (errors.isEmpty()) {
      return broken;
    }
    ERROR
        .matcher(errors.get())
        .results()
        .forEach(error -> broken.putIfAbsent(error.group(1), beginning(error.group())));
    if (broken.isEmpty() && modules.size() == 1) {
      broken.put(modules.get(0), beginning(errors.get()));
    } else if (broken.isEmpty()) {
      // The compiler itself crashed, and then it names no module.
      broken.putAll(errorsOf(modules.subList(0, modules.size() / 2)));
      broken.putAll(errorsOf(modules.subList(modules.size() / 2, modules.size())));
    }
    if (broken.isEmpty()) {
      throw new CannotEvaluate("the compiler failed in " + folder + ":\n" + errors.get());
    }
    return broken;
  }

  private static String beginning(String error) {
    List<String> paragraphs = List.of(error.split("\n\n"));
    return String.join("\n", paragraphs.subList(0, Math.min(3, paragraphs.size()))).indent(4);
  }
}
