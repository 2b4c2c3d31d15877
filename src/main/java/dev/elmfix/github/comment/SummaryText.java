package dev.elmfix.github.comment;

import dev.elmfix.engine.review.GraphChange;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.Notice;
import dev.elmfix.project.Workspace;
import dev.elmfix.report.GraphMermaid;
import dev.elmfix.report.GraphPicture;
import dev.elmfix.report.Markdown;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** All that a review found, for the summary comment and the job summary. */
public final class SummaryText {
  private static final int FOLD_ABOVE = 15;
  private static final int NOTICE_CHARS = 6_000;
  private static final int PICTURE_CHARS = 12_000;

  /** Room for the title, the footer and the parts' headings. */
  private static final int FRAME_CHARS = 4_000;

  private final Review review;
  private final Permalinks links;
  private final String path;

  public SummaryText(Review review, Permalinks links, String path) {
    this.review = review;
    this.links = links;
    this.path = path;
  }

  /**
   * The summary, in at most {@code limit} characters.
   *
   * @param remarks messages about this run
   * @param terminalCommand how to fix the findings in a checkout, for readers who cannot comment
   */
  public String markdown(int limit, List<String> remarks, Optional<String> terminalCommand) {
    List<String> parts =
        new ArrayList<>(List.of(title(remarks.isEmpty() && review.notices().isEmpty())));
    if (!review.removed().isEmpty()) {
      parts.add(
          "This change removes "
              + Words.count(review.removed().size(), "older finding")
              + ". Thank you!");
    }
    String notices = notices();
    String picture = picture();
    String said =
        Truncate.join(
            remarks.stream().map(Truncate::message).toList(),
            "\n\n",
            NOTICE_CHARS,
            "… and %d more.");
    parts.add(findings(limit - notices.length() - picture.length() - said.length() - FRAME_CHARS));
    parts.addAll(List.of(notices, said, picture, advice(terminalCommand)));
    parts.add(
        "<sub>Reviewed "
            + links.toCommit()
            + "."
            + (terminalCommand.isEmpty() ? " `/elm-fix help` lists the commands." : "")
            + "</sub>");
    parts.removeIf(String::isEmpty);
    return String.join("\n\n", parts);
  }

  /** The job summary of a change that needs no review. */
  public static String untouched(String path) {
    return heading(path) + "no Elm code is affected";
  }

  private static String heading(String path) {
    return "### elm-fix" + (path.isEmpty() ? "" : " in " + Markdown.code(path)) + ": ";
  }

  private String title(boolean isComplete) {
    int questions = (int) review.findings().stream().filter(Finding::isQuestion).count();
    int findings = review.findings().size() - questions;
    String state = findings > 0 ? Words.count(findings, "new finding") : "no new findings";
    if (questions > 0) {
      state += ", " + Words.count(questions, "question");
    } else if (findings == 0 && isComplete) {
      state = "all clear ✅";
    }
    return heading(path) + state;
  }

  /**
   * Rules with few findings get their share of the limit first, so that none crowds out the others.
   */
  private String findings(int limit) {
    Map<String, List<Finding>> byRule = new TreeMap<>();
    for (Finding finding : review.findings()) {
      byRule.computeIfAbsent(finding.rule(), any -> new ArrayList<>()).add(finding);
    }
    List<List<Finding>> groups = new ArrayList<>(byRule.values());
    groups.sort(Comparator.comparingInt(List::size));
    Map<String, String> sections = new TreeMap<>();
    int room = limit - FRAME_CHARS / 4;
    for (List<Finding> group : groups) {
      String section = section(group, room / (groups.size() - sections.size()));
      sections.put(group.get(0).rule(), section);
      room -= section.length() + 2;
    }
    return Truncate.join(List.copyOf(sections.values()), "\n\n", limit, "… and %d more rules.");
  }

  private String section(List<Finding> findings, int limit) {
    List<String> items = new ArrayList<>();
    for (Finding finding : findings) {
      items.add(links.to(finding.place()) + ": " + Truncate.message(finding.message()));
    }
    Finding first = findings.get(0);
    String heading =
        "**"
            + Truncate.message(first.rule())
            + "** ("
            + (first.isQuestion() ? Words.count(items.size(), "question") : items.size())
            + ")\n\n";
    boolean isFolded = items.size() > FOLD_ABOVE;
    String open = heading + (isFolded ? "<details><summary>Show the list</summary>\n\n" : "");
    String close = isFolded ? "\n\n</details>" : "";
    return open + Truncate.list(items, limit - open.length() - close.length()) + close;
  }

  private String notices() {
    List<String> items = new ArrayList<>();
    for (Notice notice : review.notices()) {
      items.add(Truncate.about(notice.path(), notice.message()));
    }
    return items.isEmpty() ? "" : "**Not checked**\n\n" + Truncate.list(items, NOTICE_CHARS);
  }

  private String picture() {
    GraphChange change = review.graphChange();
    if (change.isEmpty()) {
      return "";
    }
    String picture = Markdown.block("mermaid", GraphMermaid.capped(withOrphansImports(change)));
    if (picture.length() > PICTURE_CHARS) {
      return "The names in the import graph are too long to draw here; try `elm-fix graph --base`.";
    }
    // It is open when it explains a finding.
    return "<details"
        + (change.orphaned().isEmpty() ? "" : " open")
        + "><summary>How the imports changed</summary>\n\n"
        + picture
        + "\n\n</details>";
  }

  /** The unchanged imports between orphans show how one removed line strands them all. */
  private GraphPicture withOrphansImports(GraphChange change) {
    GraphPicture picture = GraphPicture.of(change, path);
    Workspace head = review.head().workspace();
    for (GraphChange.Node orphan : change.orphaned()) {
      for (ImportGraph.Edge edge :
          head.graph().importsOf(head.module(orphan.path()).orElseThrow())) {
        GraphChange.Node imported = GraphChange.Node.of(edge.to());
        if (picture.modules().get(imported) == GraphPicture.Mark.UNUSED) {
          picture
              .imports()
              .putIfAbsent(new GraphChange.Edge(orphan, imported), GraphPicture.Mark.PLAIN);
        }
      }
    }
    return picture;
  }

  private String advice(Optional<String> terminalCommand) {
    long fixable =
        review.findings().stream()
            .filter(finding -> finding.fix().filter(Fix::isSafe).isPresent())
            .filter(finding -> !FixSelection.deletesAddedFile(review, finding))
            .count();
    if (fixable == 0) {
      return "";
    }
    String which =
        fixable < review.findings().size() ? fixable + " of these" : fixable == 1 ? "it" : "them";
    return terminalCommand.isEmpty()
        ? "Comment `/elm-fix` and I will fix "
            + which
            + ", with one commit per rule. `/elm-fix --dry-run` shows the diff first."
        : "In the root of a checkout of this commit, "
            + Markdown.code(terminalCommand.get())
            + " fixes "
            + which
            + ".";
  }
}
