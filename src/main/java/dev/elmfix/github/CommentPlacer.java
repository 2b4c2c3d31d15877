package dev.elmfix.github;

import dev.elmfix.edit.Edit;
import dev.elmfix.engine.fix.FixAttempt;
import dev.elmfix.engine.review.Review;
import dev.elmfix.github.api.Anchor;
import dev.elmfix.github.api.Diff;
import dev.elmfix.github.comment.InlineText;
import dev.elmfix.github.comment.Suggestion;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Place;
import dev.elmfix.syntax.SourceText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides where on the diff findings are raised, and which get a suggestion. */
final class CommentPlacer {
  /** Edits farther apart are a change in two places, which one suggestion would only obscure. */
  private static final int MAX_LINES_BETWEEN_EDITS = 6;

  private static final int MAX_TRIED_ALONE = 10;

  private final Review review;
  private final Diff diff;
  private final int limit;
  private final List<Draft> drafts = new ArrayList<>();

  /** One comment's findings and place. */
  record Draft(List<Finding> findings, Anchor anchor, Optional<Suggestion> suggestion) {}

  /** Findings that share a line or a cause; those that are editable may share a suggestion. */
  private record Cluster(List<Finding> findings, Anchor anchor, boolean isEditable) {}

  private record Edited(Finding finding, Anchor lines) {}

  private CommentPlacer(Review review, Diff diff, int limit) {
    this.review = review;
    this.diff = diff;
    this.limit = limit;
  }

  /** Up to {@code limit} comments, for the unposted findings that have a place on the diff. */
  static List<Draft> place(Review review, Diff diff, Predicate<Finding> isUnposted, int limit) {
    CommentPlacer placer = new CommentPlacer(review, diff, limit);
    for (Cluster cluster : placer.clusters()) {
      placer.add(
          cluster,
          cluster.findings().stream().limit(InlineText.MAX_FINDINGS).filter(isUnposted).toList());
    }
    return placer.drafts;
  }

  private void add(Cluster cluster, List<Finding> findings) {
    if (findings.isEmpty() || drafts.size() >= limit) {
      return;
    }
    if (!cluster.isEditable()) {
      addPlain(findings, cluster.anchor());
    } else if (!addSuggestion(findings)) {
      boolean triesAlone = findings.size() > 1 && findings.size() <= MAX_TRIED_ALONE;
      for (Finding finding : findings) {
        if (!triesAlone || !addSuggestion(List.of(finding))) {
          addPlain(List.of(finding), anchor(finding).orElse(cluster.anchor()));
        }
      }
    }
  }

  private void addPlain(List<Finding> findings, Anchor anchor) {
    for (Draft draft : drafts) {
      if (draft.suggestion().isEmpty()
          && draft.anchor().equals(anchor)
          && draft.findings().size() + findings.size() <= InlineText.MAX_FINDINGS) {
        draft.findings().addAll(findings);
        return;
      }
    }
    if (drafts.size() < limit) {
      drafts.add(new Draft(new ArrayList<>(findings), anchor, Optional.empty()));
    }
  }

  /** Formatting can widen a suggestion into its neighbour, and GitHub takes one for each line. */
  private boolean addSuggestion(List<Finding> findings) {
    Optional<Suggestion> suggestion = suggest(findings);
    List<Draft> rivals = suggestion.map(this::overlapping).orElse(List.of());
    List<Finding> all = new ArrayList<>();
    rivals.forEach(rival -> all.addAll(rival.findings()));
    all.addAll(findings);
    if (!rivals.isEmpty()) {
      suggestion = suggest(all).filter(merged -> rivals.containsAll(overlapping(merged)));
    }
    if (suggestion.isEmpty()
        || all.size() > InlineText.MAX_FINDINGS
        || drafts.size() - rivals.size() >= limit) {
      return false;
    }
    drafts.removeAll(rivals);
    drafts.add(new Draft(all, suggestion.get().anchor(), suggestion));
    return true;
  }

  private List<Draft> overlapping(Suggestion suggestion) {
    return drafts.stream()
        .filter(draft -> draft.suggestion().filter(suggestion::overlaps).isPresent())
        .toList();
  }

  private Optional<Suggestion> suggest(List<Finding> findings) {
    return FixAttempt.previewMerged(review.head(), findings)
        .flatMap(changes -> Suggestion.of(changes, diff));
  }

  private List<Cluster> clusters() {
    List<Edited> edited = new ArrayList<>();
    Map<String, Cluster> byAnchor = new LinkedHashMap<>();
    for (Finding finding : review.findings()) {
      Optional<Anchor> lines = editedLines(finding);
      if (lines.isPresent()) {
        edited.add(new Edited(finding, lines.get()));
      } else {
        anchor(finding)
            .ifPresent(
                anchor ->
                    byAnchor
                        .computeIfAbsent(
                            anchor.side().name() + anchor.firstLine() + " " + anchor.path(),
                            any -> new Cluster(new ArrayList<>(), anchor, false))
                        .findings()
                        .add(finding));
      }
    }
    List<Cluster> clusters = new ArrayList<>(byAnchor.values());
    clusters.addAll(sharingLines(edited));
    clusters.sort(Comparator.comparing(cluster -> cluster.findings().get(0), Finding.ORDER));
    return clusters;
  }

  private List<Cluster> sharingLines(List<Edited> edited) {
    edited.sort(
        Comparator.comparing((Edited item) -> item.lines().path())
            .thenComparingInt(item -> item.lines().firstLine()));
    List<Cluster> clusters = new ArrayList<>();
    String path = "";
    int lastLine = 0;
    for (Edited item : edited) {
      if (!item.lines().path().equals(path) || item.lines().firstLine() > lastLine) {
        clusters.add(
            new Cluster(new ArrayList<>(), anchor(item.finding()).orElse(item.lines()), true));
        path = item.lines().path();
        lastLine = 0;
      }
      clusters.get(clusters.size() - 1).findings().add(item.finding());
      lastLine = Math.max(lastLine, item.lines().lastLine());
    }
    return clusters;
  }

  /** The lines that a safe fix edits, if they are one stretch of the diff in the finding's file. */
  private Optional<Anchor> editedLines(Finding finding) {
    Fix fix = finding.suggestibleFix().orElse(null);
    if (fix == null) {
      return Optional.empty();
    }
    SourceText text = finding.place().text();
    int first = Integer.MAX_VALUE;
    int last = 0;
    List<Edit> edits = new ArrayList<>(fix.edits());
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    for (Edit edit : edits) {
      // The line breaks around an edit belong to neighbours, which the diff need not show.
      int start = edit.span().start();
      int end = edit.span().end();
      while (start < end && text.content().charAt(start) == '\n') {
        start++;
      }
      while (end > start && text.content().charAt(end - 1) == '\n') {
        end--;
      }
      if (last > 0 && text.line(start) - last > MAX_LINES_BETWEEN_EDITS) {
        return Optional.empty();
      }
      first = Math.min(first, text.line(start));
      last = Math.max(last, text.line(end));
    }
    return diff.forSuggestion(finding.path(), first, last);
  }

  /** A line that the author wrote is the best place, then the cause, then any line on show. */
  private Optional<Anchor> anchor(Finding finding) {
    Place place = finding.place();
    for (int line = place.line(); line <= place.endLine(); line++) {
      if (diff.adds(place.path(), line)) {
        return diff.inHead(place.path(), line);
      }
    }
    return review
        .cause(finding)
        .flatMap(cause -> diff.inBase(cause.path(), cause.line()))
        .or(() -> diff.inHead(place.path(), place.line()));
  }
}
