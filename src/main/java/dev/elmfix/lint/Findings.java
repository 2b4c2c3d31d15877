package dev.elmfix.lint;

import dev.elmfix.project.ElmModule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects what one rule finds. */
public final class Findings {
  private final String rule;
  private final boolean areQuestions;
  private final List<Draft> drafts = new ArrayList<>();
  private final List<Finding> finished = new ArrayList<>();

  public Findings(String rule, boolean areQuestions) {
    this.rule = rule;
    this.areQuestions = areQuestions;
  }

  /** Reports a node. The message names the thing and has no full stop. */
  public Draft add(ResolvedModule module, Node node, String message) {
    return add(module.module(), node.span(), message);
  }

  public Draft add(ElmModule module, Span span, String message) {
    Declaration enclosing =
        module.syntax().flatMap(tree -> tree.declarationAt(span.start())).orElse(null);
    return add(Place.in(module, span), enclosing == null ? "" : enclosing.name().text(), message);
  }

  public Draft add(Place place, String declaration, String message) {
    Draft draft = new Draft(place, declaration, message);
    drafts.add(draft);
    return draft;
  }

  /** Takes over findings that the rule made earlier, and kept. */
  public void addAll(List<Finding> kept) {
    finished.addAll(kept);
  }

  public List<Finding> list() {
    List<Finding> findings = new ArrayList<>(finished);
    for (Draft draft : drafts) {
      findings.add(
          new Finding(
              rule,
              draft.place,
              draft.declaration,
              draft.subject,
              draft.message,
              draft.details,
              draft.fix,
              draft.symbol,
              draft.related,
              areQuestions));
    }
    return findings;
  }

  /** A finding that is already reported, and can still be given more. See {@link Finding}. */
  public static final class Draft {
    private final Place place;
    private final String declaration;
    private final String message;
    private String subject;
    private List<String> details = List.of();
    private List<Finding.Related> related = List.of();
    private Optional<Fix> fix = Optional.empty();
    private Optional<Symbol> symbol = Optional.empty();

    private Draft(Place place, String declaration, String message) {
      this.place = place;
      this.declaration = declaration;
      this.message = message;
      subject = message;
    }

    /** Needed only if the message can change while the finding stays the same. */
    public Draft subject(String stable) {
      subject = stable;
      return this;
    }

    /** Why it matters and what to do, a paragraph each. */
    public Draft details(String... paragraphs) {
      details = List.of(paragraphs);
      return this;
    }

    public Draft fix(Fix repair) {
      return fix(Optional.of(repair));
    }

    public Draft fix(Optional<Fix> repair) {
      fix = repair;
      return this;
    }

    public Draft about(Symbol unused) {
      symbol = Optional.of(unused);
      return this;
    }

    public Draft related(List<Finding.Related> places) {
      related = List.copyOf(places);
      return this;
    }
  }
}
