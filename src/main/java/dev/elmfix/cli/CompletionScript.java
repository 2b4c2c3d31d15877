package dev.elmfix.cli;

import dev.elmfix.config.Catalogue;
import dev.elmfix.support.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Fills a shell's completion script, which is a resource, with the commands and their flags. */
final class CompletionScript {
  private static final String NONE = "none";
  private static final String WORDS = "words ";
  private static final Set<String> PATH_LABELS = Set.of("PATH", "FILE", "DIR");
  private static final Set<String> REVISION_LABELS = Set.of("X", "Y");

  private CompletionScript() {}

  static String of(String shell, CommandLine main) {
    List<String> cases = new ArrayList<>();
    for (Map.Entry<String, CommandLine> command : main.getSubcommands().entrySet()) {
      CommandSpec spec = command.getValue().getCommandSpec();
      cases.addAll(
          shell.equals("fish")
              ? fishLines(command.getKey(), spec)
              : caseLines(command.getKey(), spec));
    }
    return Resources.text(CompletionScript.class, "completion/" + shell)
        .replace("@COMMANDS@", String.join(" ", main.getSubcommands().keySet()))
        .replace("@RULES@", Catalogue.RECOMMENDED + " " + String.join(" ", Catalogue.names()))
        .replace("@CASES@", String.join("\n", cases));
  }

  /** What the scripts offer for a value: rules, files, revisions, or a list of words. */
  private static String takes(ArgSpec argument) {
    String label = argument.paramLabel();
    if (argument.arity().max() == 0) {
      return NONE;
    } else if (label.equals("RULE")) {
      return "rules";
    } else if (PATH_LABELS.contains(label)) {
      return "files";
    } else if (REVISION_LABELS.contains(label)) {
      return "revisions";
    }
    return WORDS + String.join(" ", choices(argument));
  }

  /** The values of an argument that has a fixed set of them; otherwise none. */
  static List<String> choices(ArgSpec argument) {
    List<String> choices = new ArrayList<>();
    Object[] constants = argument.type().getEnumConstants();
    for (Object constant : constants == null ? new Object[0] : constants) {
      choices.add(constant.toString().toLowerCase(Locale.ROOT));
    }
    return choices;
  }

  private static String takesWithoutFlag(CommandSpec command) {
    return command.positionalParameters().isEmpty()
        ? NONE
        : takes(command.positionalParameters().get(0));
  }

  /** The branches of a `case`, which bash and zsh write alike. */
  private static List<String> caseLines(String name, CommandSpec command) {
    List<String> lines = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      if (!option.hidden()) {
        flags.add(option.longestName());
      }
      if (!takes(option).equals(NONE)) {
        for (String flag : option.names()) {
          lines.add(caseLine(name, flag, takes(option)));
        }
      }
    }
    lines.add(caseLine(name, "flags", WORDS + String.join(" ", flags)));
    lines.add(caseLine(name, "", takesWithoutFlag(command)));
    return lines;
  }

  private static String caseLine(String command, String flag, String takes) {
    return "    '" + command + " " + flag + "') echo '" + takes + "' ;;";
  }

  private static List<String> fishLines(String name, CommandSpec command) {
    String start = "complete -c elm-fix -n '__elm_fix_runs " + name + "'";
    List<String> lines = new ArrayList<>();
    lines.add(
        "complete -c elm-fix -n 'test (count (commandline -opc)) = 1' -a "
            + name
            + fishDescription(command.usageMessage().description()));
    if (!takesWithoutFlag(command).equals("files")) {
      lines.add(start + " -f" + fishValues(takesWithoutFlag(command)));
    }
    for (OptionSpec option : command.options()) {
      String takes = takes(option);
      if (!option.hidden()) {
        lines.add(
            start
                + " -l "
                + option.longestName().substring(2)
                + (takes.equals(NONE) ? "" : takes.equals("files") ? " -r -F" : " -x")
                + fishValues(takes)
                + fishDescription(option.description()));
      }
    }
    return lines;
  }

  private static String fishValues(String takes) {
    if (takes.startsWith(WORDS)) {
      return " -a '" + takes.substring(WORDS.length()) + "'";
    }
    return takes.equals(NONE) || takes.equals("files") ? "" : " -a '(__elm_fix_" + takes + ")'";
  }

  private static String fishDescription(String[] sentences) {
    return " -d '" + String.join(" ", sentences).replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
