package dev.elmfix.evaluate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The program behind {@code bin/evaluate}, which explains the arguments and sets the paths. */
public final class Evaluate {
  private static final String USAGE =
      "usage: bin/evaluate [laws | programs] [--only TEXT] [--reasons] [--seed N] [--count N]";

  private boolean runsLaws = true;
  private boolean runsPrograms = true;
  private boolean showsReasons;
  private String only = "";
  private long seed = 1;
  private int count = 5000;

  private Evaluate(Deque<String> arguments) {
    while (!arguments.isEmpty()) {
      switch (arguments.pop()) {
        case "laws" -> runsPrograms = false;
        case "programs" -> runsLaws = false;
        case "--reasons" -> showsReasons = true;
        case "--only" -> only = next(arguments, ".+");
        case "--seed" -> seed = Long.parseLong(next(arguments, "\\d{1,18}"));
        case "--count" -> count = Integer.parseInt(next(arguments, "[1-9]\\d{0,6}"));
        default -> throw new CannotEvaluate(USAGE);
      }
    }
    if (!runsLaws && !runsPrograms) {
      throw new CannotEvaluate(USAGE);
    }
  }

  private static String next(Deque<String> arguments, String pattern) {
    if (arguments.isEmpty() || !arguments.getFirst().matches(pattern)) {
      throw new CannotEvaluate(USAGE);
    }
    return arguments.pop();
  }

  public static void main(String[] args) {
    Tools tools = new Tools(Path.of(args[0]), Path.of(args[1]), args[2], args[3]);
    try {
      Evaluate evaluate = new Evaluate(new ArrayDeque<>(List.of(args).subList(4, args.length)));
      System.exit(evaluate.run(tools));
    } catch (CannotEvaluate e) {
      System.err.println("bin/evaluate: " + e.getMessage());
      System.exit(2);
    }
  }

  private int run(Tools tools) {
    Report report = new Report(new PrintStream(System.out, true, UTF_8), showsReasons);
    List<TypedLaw> laws = TypedLaw.all(tools);
    if (runsLaws) {
      List<TypedLaw> chosen = laws.stream().filter(law -> law.law().line().contains(only)).toList();
      if (chosen.isEmpty()) {
        throw new CannotEvaluate("no law contains " + only);
      }
      new LawCheck(tools, report).run(chosen);
    }
    if (runsPrograms) {
      new ProgramCheck(tools, report).run(new Grammar(tools, laws), seed, count);
    }
    return report.finish();
  }
}
