package dev.elmfix.cli;

import dev.elmfix.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, in place of picocli's messages. */
final class UsageErrors {
  private UsageErrors() {}

  static String describe(ParameterException error) {
    CommandSpec command = error.getCommandLine().getCommandSpec();
    return cause(error, command) + "\nSee `" + command.qualifiedName() + " --help`.";
  }

  private static String cause(ParameterException error, CommandSpec command) {
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unexpected(unmatched.getUnmatched().get(0), command);
    }
    if (error instanceof MissingParameterException missing && !missing.getMissing().isEmpty()) {
      ArgSpec argument = missing.getMissing().get(0);
      return argument instanceof OptionSpec option
          ? option.longestName() + " needs a value: " + expected(option) + "."
          : "`" + command.qualifiedName() + "` needs a " + argument.paramLabel() + ".";
    }
    if (error instanceof OverwrittenOptionException repeated) {
      return name(repeated.getOverwritten()) + " can be given only once.";
    }
    ArgSpec argument = error.getArgSpec();
    if (argument == null || error.getValue() == null) {
      return "These flags and values do not fit together.";
    }
    if (argument.arity().max() == 0) {
      return name(argument) + " takes no value.";
    }
    return name(argument)
        + " takes "
        + expected(argument)
        + ", not `"
        + error.getValue()
        + "`."
        + Spelling.suggestion(error.getValue(), CompletionScript.choices(argument));
  }

  private static String unexpected(String word, CommandSpec command) {
    if (!word.startsWith("-")) {
      return "`" + command.qualifiedName() + "` has no use for `" + word + "`.";
    }
    String flag = word.split("=", 2)[0];
    List<String> flags = new ArrayList<>(command.optionsMap().keySet());
    if (flags.contains(flag)) {
      return flag + " needs a value of its own before the next flag.";
    }
    List<String> owners = new ArrayList<>();
    Arguments.tree()
        .getSubcommands()
        .forEach(
            (name, other) -> {
              if (other.getCommandSpec().optionsMap().containsKey(flag)) {
                owners.add("`elm-fix " + name + "`");
              }
            });
    return "`"
        + command.qualifiedName()
        + "` has no flag `"
        + flag
        + "`."
        + (owners.isEmpty()
            ? Spelling.suggestion(flag, flags)
            : " It belongs to " + alternatives(owners) + ".");
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private static String expected(ArgSpec argument) {
    List<String> choices = CompletionScript.choices(argument);
    if (!choices.isEmpty()) {
      return alternatives(choices);
    }
    if (argument.type() == int.class || argument.type() == Integer.class) {
      return "a whole number";
    }
    return switch (argument.paramLabel()) {
      case "X", "Y" -> "a folder or a revision";
      case "DIR" -> "a folder";
      case "FILE" -> "a file";
      case "PATH" -> "a file or a folder";
      case "RULE" -> "the names of rules";
      default -> argument.paramLabel();
    };
  }

  private static String alternatives(List<String> words) {
    int last = words.size() - 1;
    return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " or ") + words.get(last);
  }
}
