package dev.elmfix.github;

import static java.util.Objects.requireNonNull;

import dev.elmfix.config.RuleEntry;
import dev.elmfix.config.elmreview.ReportedRule;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.Threads;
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

/** Compares the inline comments of earlier runs with the findings of this one. */
final class EarlierComments {
  /**
   * Ends the key of a finding from an elm-review report. A run without the report cannot judge it.
   */
  private static final String FROM_REPORT = "r";

  private final Job job;
  private final Conversation conversation;
  private final ReviewedCommit reviewed;
  private final Threads threads;
  private final BlindSpotKeys blindSpots;
  private final Set<String> withheld;
  private final Map<String, Finding> found = new HashMap<>();
  private final IdentityHashMap<Finding, String> keys = new IdentityHashMap<>();
  private final Set<String> known = new HashSet<>();
  private final List<Stale> stale = new ArrayList<>();
  private int open;
  private int unchecked;
  private boolean hasUncheckedFailure;

  /** A comment with findings that are now fixed, and its findings that are not. */
  private record Stale(Conversation.Comment comment, List<Finding> left) {}

  EarlierComments(Job job, Conversation conversation, ReviewedCommit reviewed, long number) {
    this.job = job;
    this.conversation = conversation;
    this.reviewed = reviewed;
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
      keys.put(finding, fingerprint + (reported.contains(finding.rule()) ? FROM_REPORT : ""));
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
    List<Finding> left = new ArrayList<>();
    boolean isUnsure = false;
    List<String> stored = Marker.keys(Marker.Kind.FINDINGS, job.scope(), comment.body());
    List<String> listed = stored.stream().filter(key -> !BlindSpotKeys.isKey(key)).toList();
    boolean mayBeHidden = mayHideFindings || blindSpots.mayHide(stored, comment.headPath());
    for (String key : listed) {
      known.add(fingerprint(key));
      Finding finding = found.get(fingerprint(key));
      if (finding != null) {
        left.add(finding);
      } else {
        isUnsure |=
            mayBeHidden
                || withheld.contains(fingerprint(key))
                || (key.endsWith(FROM_REPORT) && job.inputs().headReport().isEmpty());
      }
    }
    // A thread that a person resolved is never edited, so its findings are never posted again.
    if (!threads.isResolved(comment)) {
      open += isUnsure || !left.isEmpty() ? 1 : 0;
      unchecked += isUnsure ? 1 : 0;
      hasUncheckedFailure |= isUnsure && !InlineText.onlyAsks(comment.body());
      if (!isUnsure && left.size() < listed.size()) {
        stale.add(new Stale(comment, left));
      }
    }
  }

  boolean isUnposted(Finding finding) {
    return !known.contains(fingerprint(requireNonNull(keys.get(finding))));
  }

  /** How many more comments may be open. A limit for each run alone would let re-runs add more. */
  int remainingLimit() {
    return Math.max(0, job.inputs().commentLimit() - open);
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
    return !stale.isEmpty();
  }

  Marker marker(List<Finding> findings) {
    List<String> all = new ArrayList<>(findings.stream().map(keys::get).toList());
    all.addAll(blindSpots.keys());
    return new Marker(Marker.Kind.FINDINGS, job.scope(), all);
  }

  /** Removes fixed findings from their comments, and resolves the threads that have none left. */
  void markFixed() {
    InlineText text = new InlineText(job.links(reviewed.commit()));
    Marker fixed = new Marker(Marker.Kind.FIXED, job.scope(), List.of());
    List<Conversation.Comment> done = new ArrayList<>();
    try {
      for (Stale item : stale) {
        String body =
            item.left().isEmpty()
                ? fixed.above(text.fixed(item.comment().body()))
                : marker(item.left())
                    .above(text.comment(item.left(), Optional.empty(), Optional.empty()));
        if (conversation.editInline(item.comment(), body) && item.left().isEmpty()) {
          done.add(item.comment());
        }
      }
    } finally {
      job.tryTo("resolve threads, which needs `contents: write`", () -> threads.resolve(done));
    }
  }

  private static String fingerprint(String key) {
    return key.endsWith(FROM_REPORT) ? key.substring(0, key.length() - FROM_REPORT.length()) : key;
  }
}
