package dev.elmfix.github;

import static java.util.Objects.requireNonNull;

import dev.elmfix.config.RuleEntry;
import dev.elmfix.config.elmreview.ReportedRule;
import dev.elmfix.engine.review.Review;
import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.Threads;
import dev.elmfix.github.comment.AdviceText;
import dev.elmfix.github.comment.InlineText;
import dev.elmfix.github.comment.Marker;
import dev.elmfix.lint.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Compares the inline comments of earlier runs with the findings of this one. */
final class EarlierComments {
  private final Job job;
  private final Conversation conversation;
  private final InlineText text;
  private final Threads threads;
  private final BlindSpotKeys blindSpots;
  private final Set<String> withheld;
  private final Map<String, Finding> found = new HashMap<>();
  private final IdentityHashMap<Finding, String> keys = new IdentityHashMap<>();
  private final Set<String> posted = new HashSet<>();

  /** The findings, by fingerprint, whose suggestion is not to be offered again. */
  private final Set<String> settled = new HashSet<>();

  private final List<OpenComment> partlyFixed = new ArrayList<>();
  private final List<OpenComment> outdated = new ArrayList<>();
  private int open;
  private int unchecked;
  private boolean hasUncheckedFailure;

  /** A comment in an unresolved thread, and those of its findings that are not fixed. */
  private record OpenComment(Conversation.Comment comment, List<Finding> left, boolean isRepeat) {}

  EarlierComments(
      Job job, Conversation conversation, InlineText text, ReviewedCommit reviewed, long number) {
    this.job = job;
    this.conversation = conversation;
    this.text = text;
    threads = new Threads(job.api());
    blindSpots = new BlindSpotKeys(reviewed.review());
    withheld = reviewed.review().withheldFingerprints();
    Set<String> reported = new HashSet<>();
    for (RuleEntry entry : reviewed.review().head().configuration().entries()) {
      if (entry.rule() instanceof ReportedRule rule) {
        reported.add(rule.name());
      }
    }
    for (Finding finding : reviewed.review().findings()) {
      String fingerprint = reviewed.review().fingerprint(finding);
      found.put(fingerprint, finding);
      keys.put(finding, FindingsMarker.key(fingerprint, reported.contains(finding.rule())));
    }
    List<Conversation.Comment> comments =
        conversation.inlineComments(Marker.start(Marker.Kind.FINDINGS, job.scope()));
    if (!comments.isEmpty()) {
      job.tryTo("tell which threads are resolved", () -> threads.read(number));
      boolean mayHideFindings = reviewed.mayHideFindings();
      comments.forEach(comment -> judge(comment, mayHideFindings));
    }
  }

  private void judge(Conversation.Comment comment, boolean mayHideFindings) {
    FindingsMarker marker = FindingsMarker.read(job.scope(), comment.body());
    List<String> fingerprints =
        marker.findings().stream().map(FindingsMarker::fingerprint).toList();
    List<Finding> left =
        fingerprints.stream()
            .filter(found::containsKey)
            .map(key -> requireNonNull(found.get(key)))
            .toList();
    boolean mayBeHidden =
        mayHideFindings || blindSpots.mayHide(marker.blindSpots(), comment.headPath());
    boolean isUnsure =
        marker.findings().stream()
            .anyMatch(
                key ->
                    !found.containsKey(FindingsMarker.fingerprint(key))
                        && (mayBeHidden || cannotJudge(key)));
    posted.addAll(fingerprints);
    // A thread that a person resolved is never edited, so its findings are never posted again.
    if (threads.isResolved(comment)) {
      settled.addAll(fingerprints);
      return;
    }
    open += isUnsure || !left.isEmpty() ? 1 : 0;
    unchecked += isUnsure ? 1 : 0;
    hasUncheckedFailure |= isUnsure && !AdviceText.onlyAsks(comment.body());
    OpenComment item = new OpenComment(comment, left, marker.isRepeat());
    boolean hasFixed = !isUnsure && left.size() < fingerprints.size();
    if (hasFixed) {
      partlyFixed.add(item);
    }
    boolean lostSuggestion =
        InlineText.hasSuggestion(comment.body()) && (comment.isOutdated() || hasFixed);
    if (lostSuggestion && !isUnsure && !marker.isRepeat() && !left.isEmpty()) {
      outdated.add(item);
    } else if (!left.isEmpty()) {
      settled.addAll(fingerprints);
    }
  }

  private boolean cannotJudge(String key) {
    return withheld.contains(FindingsMarker.fingerprint(key))
        || (FindingsMarker.isFromReport(key) && job.inputs().headReport().isEmpty());
  }

  /** Lets the findings of the head before this run's push stand for those that are still there. */
  void recognise(Review beforePush) {
    for (Finding finding : beforePush.findings()) {
      Finding same = found.get(beforePush.fingerprint(finding));
      if (same != null) {
        keys.put(finding, requireNonNull(keys.get(same)));
      }
    }
  }

  boolean isUnposted(Finding finding) {
    return fingerprint(finding).filter(key -> !posted.contains(key)).isPresent();
  }

  /** Whether an edit has outdated a finding's suggestion, which has not been offered again yet. */
  boolean lostSuggestion(Finding finding) {
    return fingerprint(finding)
        .filter(key -> posted.contains(key) && !settled.contains(key))
        .isPresent();
  }

  private Optional<String> fingerprint(Finding finding) {
    return Optional.ofNullable(keys.get(finding)).map(FindingsMarker::fingerprint);
  }

  /** How many more comments may be open. A limit for each run alone would let re-runs add more. */
  int remainingLimit() {
    return Math.max(0, job.inputs().commentLimit() - open);
  }

  /** How many comments a new one could take the place of. */
  int outdatedCount() {
    return outdated.size();
  }

  /** How many threads stay open only because this run cannot see their findings. */
  int unchecked() {
    return unchecked;
  }

  /** Whether one of those threads is about more than questions. */
  boolean hasUncheckedFailure() {
    return hasUncheckedFailure;
  }

  boolean hasFixedFindings() {
    return !partlyFixed.isEmpty();
  }

  /** The marker of a new comment. */
  Marker marker(List<Finding> findings) {
    return marker(findings, findings.stream().anyMatch(this::lostSuggestion));
  }

  private Marker marker(List<Finding> findings, boolean isRepeat) {
    return new FindingsMarker(
            findings.stream().map(keys::get).toList(), blindSpots.keys(), isRepeat)
        .marker(job.scope());
  }

  /** Removes fixed findings from their comments, and resolves the threads that have none left. */
  void markFixed() {
    rewrite(partlyFixed, text::fixed);
  }

  /** Removes findings from their outdated comments, once new comments have them. */
  void markReplaced(List<Finding> postedAgain) {
    Set<Optional<String>> moved = new HashSet<>();
    postedAgain.forEach(finding -> moved.add(fingerprint(finding)));
    List<OpenComment> replaced = new ArrayList<>();
    for (OpenComment item : outdated) {
      List<Finding> left =
          item.left().stream().filter(finding -> !moved.contains(fingerprint(finding))).toList();
      if (left.size() < item.left().size()) {
        replaced.add(new OpenComment(item.comment(), left, false));
      }
    }
    rewrite(replaced, text::replaced);
  }

  private void rewrite(List<OpenComment> comments, UnaryOperator<String> whenEmpty) {
    Marker closed = new Marker(Marker.Kind.FIXED, job.scope(), List.of());
    List<Conversation.Comment> done = new ArrayList<>();
    try {
      for (OpenComment item : comments) {
        String body =
            item.left().isEmpty()
                ? closed.above(whenEmpty.apply(item.comment().body()))
                : marker(item.left(), item.isRepeat())
                    .above(text.comment(item.left(), Optional.empty(), Optional.empty()));
        if (conversation.editInline(item.comment(), body) && item.left().isEmpty()) {
          done.add(item.comment());
        }
      }
    } finally {
      resolve(done);
    }
  }

  private void resolve(List<Conversation.Comment> comments) {
    try {
      threads.resolve(comments);
    } catch (ApiException e) {
      job.log()
          .warn(
              "Could not resolve threads"
                  + (e.isForbidden() ? ", which needs `contents: write`. " : ". ")
                  + e.getMessage());
    }
  }
}
