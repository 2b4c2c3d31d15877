package dev.elmfix.config.elmreview;

import dev.elmfix.config.Catalogue;
import dev.elmfix.edit.Edit;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.source.LineDiff;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Replays what elm-review reported for one rule. Once fixes have changed a file, a finding follows
 * its lines, and is gone when they or the lines of its fix have changed.
 */
public final class ReportedRule implements ProjectRule {
  private final String name;
  private final List<Entry> entries;
  private final Map<String, Optional<SourceText>> originals;

  /** One finding, with offsets into the texts that were reported on. */
  record Entry(String path, Span span, String message, List<String> details, Optional<Fix> fix) {}

  /** A file now, and how it differs from what was reported on. */
  private record Drift(SourceText before, SourceText now, LineDiff diff) {}

  ReportedRule(String name, List<Entry> entries, Map<String, Optional<SourceText>> originals) {
    this.name = name;
    this.entries = entries;
    this.originals = originals;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Topic topic() {
    return Catalogue.named(name).map(Rule::topic).orElseGet(ProjectRule.super::topic);
  }

  @Override
  public Description description() {
    return new Description(
        name, "A rule of elm-review, whose findings come from its report.", "", "", "", "");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    Map<String, Optional<Drift>> drifts = new HashMap<>();
    Function<String, Optional<Drift>> driftOf =
        path -> drifts.computeIfAbsent(path, any -> drift(codebase, path));
    for (Entry entry : entries) {
      Optional<Span> span =
          driftOf.apply(entry.path()).flatMap(drift -> follow(drift, entry.span()));
      List<Edit> edits = new ArrayList<>();
      List<Edit> wanted = entry.fix().map(Fix::edits).orElse(List.of());
      for (Edit edit : wanted) {
        driftOf
            .apply(edit.path())
            .flatMap(drift -> follow(drift, edit.span()))
            .ifPresent(moved -> edits.add(new Edit(edit.path(), moved, edit.text())));
      }
      boolean isIntact =
          edits.size() == wanted.size()
              && entry.fix().stream()
                  .flatMap(fix -> fix.deletions().stream())
                  .allMatch(path -> driftOf.apply(path).isPresent());
      if (span.isPresent() && isIntact) {
        Optional<ElmModule> module = codebase.workspace().module(entry.path());
        Place place =
            new Place(entry.path(), driftOf.apply(entry.path()).orElseThrow().now(), span.get());
        (module.isPresent()
                ? findings.add(module.get(), span.get(), entry.message())
                : findings.add(place, "", entry.message()))
            .details(entry.details().toArray(new String[0]))
            .fix(entry.fix().map(fix -> new Fix(edits, fix.deletions(), fix.hazard())));
      }
    }
  }

  private Optional<Drift> drift(Codebase codebase, String path) {
    SourceText before = originals.getOrDefault(path, Optional.empty()).orElseThrow();
    return codebase
        .workspace()
        .tree()
        .read(path)
        .map(
            file ->
                new Drift(
                    before,
                    new SourceText(file.content()),
                    new LineDiff(before.content(), file.content())));
  }

  /**
   * Where a span is now. An insertion changes no line, so its neighbours must still be adjacent.
   */
  private static Optional<Span> follow(Drift drift, Span span) {
    SourceText before = drift.before();
    if (before.content().equals(drift.now().content())) {
      return Optional.of(span);
    }
    int reach = span.length() == 0 ? 1 : 0;
    int first = Math.max(1, before.line(span.start()) - reach);
    int last = Math.min(before.lineCount(), before.line(span.end()) + reach);
    OptionalInt moved = drift.diff().lineAfter(first);
    if (moved.isEmpty() || moved.getAsInt() > drift.now().lineCount()) {
      return Optional.empty();
    }
    int shift = drift.now().lineStart(moved.getAsInt()) - before.lineStart(first);
    Span lines =
        new Span(before.lineStart(first), Math.max(span.end(), before.lineSpan(last).end()));
    return drift.now().content().startsWith(before.slice(lines), lines.start() + shift)
            && !drift.diff().isRemoved(last)
        ? Optional.of(new Span(span.start() + shift, span.end() + shift))
        : Optional.empty();
  }
}
