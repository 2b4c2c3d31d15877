package dev.elmfix.github.comment;

import static java.util.stream.Collectors.joining;

import dev.elmfix.config.ExceptionWriter;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.lint.Finding;
import dev.elmfix.report.Markdown;
import dev.elmfix.report.RuleManual;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.Words;
import java.util.List;
import java.util.Optional;

/**
 * The end of an inline comment: how to fix its findings, how to keep them, and their rules' pages.
 */
public final class AdviceText {
  private static final int MAX_NAMED_RULES = 8;
  private static final int MAX_EXCEPTION_CHARS = 1_000;

  /** Posted comments are recognised by this ending, so it must not change. */
  private static final String ONLY_ASKS =
      " only asks. If this is what you meant, resolve the thread.</sub>";

  private final ExceptionWriter exceptions;
  private final boolean takesReplies;

  /**
   * Takes the analysis that the findings come from.
   *
   * @param takesReplies whether a command in a thread can push. For a fork, its token is read-only.
   */
  public AdviceText(Analysis head, boolean takesReplies) {
    exceptions = new ExceptionWriter(head.workspace().tree(), head.configuration());
    this.takesReplies = takesReplies;
  }

  /** Whether a posted comment holds nothing but questions. */
  public static boolean onlyAsks(String body) {
    return body.stripTrailing().endsWith(ONLY_ASKS);
  }

  String markdown(List<Finding> findings, boolean hasSuggestion) {
    List<Finding> fixable = findings.stream().filter(finding -> finding.fix().isPresent()).toList();
    String start = "<sub>" + howToKeep(findings);
    String rules = rules(findings).stream().map(AdviceText::link).collect(joining(", "));
    if (!fixable.isEmpty()) {
      return howToFix(fixable, hasSuggestion) + "\n\n" + start + "Found by " + rules + ".</sub>";
    }
    return start
        + rules
        + (findings.stream().allMatch(Finding::isQuestion)
            ? ONLY_ASKS
            : " has no automatic fix for this.</sub>");
  }

  private String howToFix(List<Finding> fixable, boolean hasSuggestion) {
    String option =
        fixable.stream().allMatch(finding -> finding.fix().orElseThrow().isSafe())
            ? ""
            : " --unsafe";
    String forRules = Markdown.code(Command.NAME + " " + String.join(" ", rules(fixable)) + option);
    String how =
        takesReplies
            ? (hasSuggestion ? "Commit the suggestion, or reply " : "Reply ")
                + Markdown.code(Command.NAME + option)
                + " here and I will push the fix. On the pull request, "
                + forRules
                + " fixes all such findings."
            : (hasSuggestion ? "Commit the suggestion, or comment " : "Comment ")
                + forRules
                + " on the pull request for the fix.";
    return rules(fixable).contains("NoUnused.Exports")
        ? how + " There, `/elm-fix` alone also removes the code that this leaves unused."
        : how;
  }

  private String howToKeep(List<Finding> findings) {
    Finding first = findings.stream().filter(exceptions::canExcept).findFirst().orElse(null);
    if (first == null) {
      return "";
    }
    return takesReplies
        ? "Deliberate? Reply `/elm-fix ignore`, with a reason if you like, and I will commit an exception. "
        : "Deliberate? "
            + byHand(first)
            + (findings.size() > 1 ? " Do the same for the others. " : " ");
  }

  /**
   * A new elm-fix.json may need more than the exception, or it would replace a ReviewConfig.elm.
   */
  private String byHand(Finding finding) {
    FileChange change = exceptions.add(List.of(finding), Optional.empty()).get(0);
    return change.before().isPresent()
        ? "Add "
            + code(exceptions.item(finding))
            + " to `exceptions` in "
            + code(change.path())
            + "."
        : "Save "
            + code(change.after().orElseThrow().strip().replaceAll("\n *", " "))
            + " as "
            + code(change.path())
            + ".";
  }

  private static String code(String text) {
    return Markdown.code(Words.clip(text, MAX_EXCEPTION_CHARS));
  }

  private static String link(String rule) {
    String name = Markdown.code(rule);
    return RuleManual.link(rule).map(url -> "[" + name + "](" + url + ")").orElse(name);
  }

  private static List<String> rules(List<Finding> findings) {
    return findings.stream().map(Finding::rule).distinct().limit(MAX_NAMED_RULES).toList();
  }
}
