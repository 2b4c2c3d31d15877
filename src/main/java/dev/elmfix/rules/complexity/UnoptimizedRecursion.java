package dev.elmfix.rules.complexity;

import dev.elmfix.edit.CallEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.semantic.Branching;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.semantic.evaluation.Application;
import dev.elmfix.semantic.evaluation.TailCalls;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reports recursion that the compiler cannot turn into a loop. */
final class UnoptimizedRecursion implements ModuleRule {
  private static final Option OPT_OUT =
      new Option(
          "optOutWithComment",
          Option.Type.TEXT,
          "A function is left alone if a comment at the start of its body holds this text. By default `IGNORE TCO`.");
  private static final Option OPT_IN =
      new Option(
          "optInWithComment",
          Option.Type.TEXT,
          "Check only the functions that have this text in such a comment.");

  private final Option.Values options;

  UnoptimizedRecursion(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(OPT_OUT, OPT_IN);
  }

  @Override
  public Rule with(Option.Values values) {
    return new UnoptimizedRecursion(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoUnoptimizedRecursion",
        "Finds functions that call themselves other than by a tail call.",
        """
        Elm makes a loop only of a plain call that is the function's result. Any other call takes room on \
        the stack, which a large input overflows. A call through `|>` or `<|` is not plain.""",
        "Writes a plain call, where only a pipe is in the way.",
        """
        last default items =
            case items of
                [] ->
                    default

                item :: rest ->
                    rest |> last item""",
        """
        -- ...
            case items of
                [] ->
                    default

                item :: rest ->
                    last item rest""");
  }

  @Override
  public Set<String> yieldsTo() {
    return Set.of("NoRecursiveUpdate");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Declaration.Value function : SyntaxIndex.of(module).functions()) {
      if (function.isFunction() && isChecked(module, function)) {
        for (Name call : new TailCalls(module, function).elsewhere()) {
          findings
              .add(
                  module,
                  call,
                  "This use of `" + call.text() + "` inside itself is not a tail call")
              .details(
                  "Each level of recursion takes room on the stack, so a large input can crash the program.",
                  advice())
              .fix(
                  pipedTailCall(function, call)
                      .map(piped -> Fix.of(CallEdits.asPlainCall(module, piped))));
        }
      }
    }
  }

  private String advice() {
    return "Make a plain call the function's result, and pass what is left to do as an argument."
        + (options.has(OPT_IN)
            ? ""
            : " If the depth is always small, say so in a comment with `"
                + tag()
                + "` at the start of the body.");
  }

  private String tag() {
    return options.text(OPT_IN, options.text(OPT_OUT, "IGNORE TCO"));
  }

  private boolean isChecked(ResolvedModule module, Declaration.Value function) {
    SourceText text = module.text();
    int lastLine =
        Math.max(
            text.line(function.name().span().start()) + 1,
            text.line(function.body().span().start()) - 1);
    boolean isTagged =
        module.syntax().commentsIn(function.name().span().through(function.span())).stream()
            .takeWhile(comment -> text.line(comment.span().start()) <= lastLine)
            .anyMatch(comment -> text.slice(comment).contains(tag()));
    return isTagged == options.has(OPT_IN);
  }

  /** The complete call that a mention heads, if that is the function's result. */
  private static Optional<Expr> pipedTailCall(Declaration.Value function, Name mention) {
    return Branching.resultsOf(function.body()).stream()
        .filter(
            result -> {
              Application call = Application.of(result);
              return call.head().span().equals(mention.span())
                  && call.arguments().size() == function.parameters().size();
            })
        .findFirst();
  }
}
