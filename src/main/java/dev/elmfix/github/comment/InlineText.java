package dev.elmfix.github.comment;

import static java.util.stream.Collectors.joining;

import dev.elmfix.github.api.Anchor;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.report.Markdown;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The comments that stand on lines of the diff, and the review that carries them. */
public final class InlineText {
  /** Their keys must fit in a marker. */
  public static final int MAX_FINDINGS = 1_000;

  private static final int MAX_EXPLAINED = 5;
  private static final int MAX_LINKED = 40;
  private static final int LIST_CHARS = 14_000;
  private static final int DETAIL_CHARS = 8_000;

  private static final Pattern SUGGESTION = Pattern.compile("(?m)^`{3,}suggestion\\r?$");

  private final Permalinks links;
  private final AdviceText advice;

  public InlineText(Permalinks links, AdviceText advice) {
    this.links = links;
    this.advice = advice;
  }

  public String review(int comments) {
    return "I left "
        + Words.count(comments, "comment")
        + " on what this change introduced. My summary comment lists every finding.";
  }

  /** What, why and what to do, for findings that share a place. */
  public String comment(
      List<Finding> findings, Optional<Anchor> anchor, Optional<Suggestion> suggestion) {
    boolean isHere =
        anchor.isPresent()
            && (suggestion.isPresent() || findings.stream().allMatch(f -> covers(anchor.get(), f)));
    Set<String> shared = sharedDetails(findings);
    List<String> parts = new ArrayList<>();
    if (isHere && findings.size() == 1) {
      parts.add("**" + Truncate.message(findings.get(0).message()) + "**");
    } else {
      String count = Words.count(findings.size(), "finding");
      String title =
          isHere || anchor.isEmpty() ? count : "This change causes " + count + " elsewhere";
      parts.add(
          "**"
              + title
              + ":**\n"
              + list(findings, shared, !isHere && findings.size() <= MAX_LINKED));
    }
    parts.add(
        Truncate.join(List.copyOf(shared), "\n\n", DETAIL_CHARS, "… and %d more paragraphs."));
    suggestion.ifPresent(change -> parts.add(change.markdown()));
    parts.add(advice.markdown(findings, suggestion.isPresent()));
    parts.removeIf(String::isEmpty);
    return String.join("\n\n", parts);
  }

  /** Whether a posted comment has a suggestion. */
  public static boolean hasSuggestion(String body) {
    return SUGGESTION.matcher(body).find();
  }

  /** What a comment becomes once its findings are gone. */
  public String fixed(String earlierBody) {
    return "✅ No longer found as of " + links.toCommit() + ".\n" + quotedHeading(earlierBody);
  }

  /** What a comment becomes once a new one offers its suggestion again. */
  public String replaced(String earlierBody) {
    return "An edit outdated this suggestion, so I made a new one for "
        + links.toCommit()
        + ".\n"
        + quotedHeading(earlierBody);
  }

  private static String quotedHeading(String body) {
    return body.lines()
        .skip(2)
        .takeWhile(line -> !line.isEmpty())
        .filter(line -> !line.startsWith(" "))
        .map(line -> "\n> " + line)
        .collect(joining());
  }

  /** In a short list, each finding has the details that are only its own below it. */
  private String list(List<Finding> findings, Set<String> shared, boolean isLinked) {
    List<String> items = new ArrayList<>();
    for (Finding finding : findings) {
      List<String> own = findings.size() <= MAX_EXPLAINED ? details(finding) : new ArrayList<>();
      own.removeAll(shared);
      String line =
          Truncate.message(finding.message())
              + (isLinked ? " (" + links.to(finding.place()) + ")" : "");
      String below =
          Truncate.join(own, "\n", LIST_CHARS / (2 * MAX_EXPLAINED), "… and %d more paragraphs.");
      items.add(below.isEmpty() ? line : line + ("\n" + below).replace("\n", "\n  "));
    }
    return Truncate.list(items, LIST_CHARS);
  }

  private static boolean covers(Anchor anchor, Finding finding) {
    return anchor.side() == Anchor.Side.RIGHT
        && anchor.path().equals(finding.path())
        && anchor.firstLine() <= finding.place().endLine()
        && finding.place().line() <= anchor.lastLine();
  }

  /** The details that all the findings have; in a long list, all the findings of one rule. */
  private Set<String> sharedDetails(List<Finding> findings) {
    Map<String, List<String>> byGroup = new LinkedHashMap<>();
    for (Finding finding : findings) {
      List<String> details = details(finding);
      String group = findings.size() <= MAX_EXPLAINED ? "" : finding.rule();
      byGroup.computeIfAbsent(group, any -> details).retainAll(Set.copyOf(details));
    }
    Set<String> shared = new LinkedHashSet<>();
    byGroup.values().forEach(shared::addAll);
    return shared;
  }

  private List<String> details(Finding finding) {
    List<String> paragraphs = new ArrayList<>();
    for (String paragraph : finding.details()) {
      paragraphs.add(Markdown.paragraph(paragraph));
    }
    List<String> related = new ArrayList<>();
    for (Finding.Related place : finding.related()) {
      related.add(Truncate.message(place.label()) + ": " + links.to(place.place()));
    }
    paragraphs.add(Truncate.list(related, DETAIL_CHARS / 2));
    finding
        .fix()
        .flatMap(Fix::hazard)
        .ifPresent(hazard -> paragraphs.add("The fix is unsafe. " + Truncate.message(hazard)));
    paragraphs.removeIf(String::isEmpty);
    return paragraphs;
  }
}
