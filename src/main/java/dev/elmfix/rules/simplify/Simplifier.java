package dev.elmfix.rules.simplify;

import dev.elmfix.edit.Names;
import dev.elmfix.edit.Replacement;
import dev.elmfix.edit.UnwritableException;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.match.TermWalker;
import dev.elmfix.rules.simplify.checks.CasesAndLets;
import dev.elmfix.rules.simplify.checks.Comparisons;
import dev.elmfix.rules.simplify.checks.Compositions;
import dev.elmfix.rules.simplify.checks.ConsChain;
import dev.elmfix.rules.simplify.checks.ConstantFolding;
import dev.elmfix.rules.simplify.checks.Hazard;
import dev.elmfix.rules.simplify.checks.KnownConditions;
import dev.elmfix.rules.simplify.checks.ListLiterals;
import dev.elmfix.rules.simplify.checks.LongChains;
import dev.elmfix.rules.simplify.checks.Records;
import dev.elmfix.rules.simplify.checks.Repeats;
import dev.elmfix.rules.simplify.checks.Simplification;
import dev.elmfix.rules.simplify.checks.Sizes;
import dev.elmfix.rules.simplify.laws.Law;
import dev.elmfix.rules.simplify.laws.LawLine;
import dev.elmfix.rules.simplify.laws.LawTables;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.types.TypedModule;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the simplifications in one definition: first by the law tables, then by the checks. */
final class Simplifier extends TermWalker {
  private static final int MOST_REPEATS = 100;
  private static final int LONGEST_CODE_SHOWN = 100;
  private static final String WHY_LAW =
      "Both give the same result, and the second is easier to follow or does less work.";

  private final TypedModule typed;
  private final ResolvedModule module;
  private final Set<String> names;
  private final Simplify settings;
  private final Findings findings;
  private final KnownConditions conditions = new KnownConditions();
  private final LongChains longChains = new LongChains();
  private final Function<Term, @Nullable Term> safeStep = this::safeStep;
  private boolean isConditionReported;

  Simplifier(TypedModule typed, Set<String> names, Simplify settings, Findings findings) {
    this.names = names;
    this.settings = settings;
    this.typed = typed;
    this.module = typed.resolved();
    this.findings = findings;
  }

  @Override
  protected boolean visit(Term term) {
    if (term.kind == Kind.IF) {
      isConditionReported = report(term, conditions.ofIf(term));
      return isConditionReported
          || byLaws(term, "if")
          || report(term, Comparisons.ofEqualBranches(term));
    }
    if (term.kind == Kind.APPLY
        && (longChains.covers(term) || report(term, longChains.simplify(term, safeStep)))) {
      return true;
    }
    return byLaws(term, term.standardName())
        || (!term.parts.isEmpty() && report(term, byChecks(term)));
  }

  @Override
  protected boolean visitSteps(Term steps) {
    if (byLaws(steps, steps.last().standardName())) {
      return true;
    }
    return steps.parts.size() == 2 && report(steps, Compositions.ofSteps(steps, this::ofStep));
  }

  private @Nullable Simplification ofStep(Term call) {
    return call.head().kind == Kind.ACCESSOR
        ? Records.ofAccess(call, typed)
        : Repeats.simplify(call);
  }

  @Override
  protected void walkIf(Term choice) {
    if (!isConditionReported) {
      walk(choice.part(0));
    }
    for (int branch = 1; branch <= 2; branch++) {
      int mark = conditions.assume(choice.part(0), branch == 1);
      walk(choice.part(branch));
      conditions.forget(mark);
    }
  }

  private boolean byLaws(Term site, String head) {
    List<LawLine> laws = LawTables.of(head);
    for (int index = 0; index < laws.size(); index++) {
      if (!laws.get(index).mayFitCodeWith(names)) {
        continue;
      }
      Law law = laws.get(index).law();
      Law.Fit fit = law.fit(site, module);
      if (fit != null) {
        Term result = fit.result();
        Term simplest =
            law.picksItems()
                ? repeated(laws, result, head)
                : longChains.repeated(site, result, term -> law.apply(term, module));
        Simplification found = Simplification.of(site, law.message(), WHY_LAW, simplest);
        if (report(
            site,
            law.hazard == null ? found : found.unsafe(law.hazard, fit.match().namesMatched()))) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Term safeStep(Term call) {
    for (LawLine line : LawTables.of(call.standardName())) {
      Term result = line.law().hazard == null ? line.law().apply(call, module) : null;
      if (result != null) {
        return result;
      }
    }
    Simplification folded = ConstantFolding.simplify(call);
    return folded == null ? null : folded.replacement();
  }

  /** Goes on with a list's other items, which would otherwise take a round of fixes each. */
  private Term repeated(List<LawLine> laws, Term first, String head) {
    Term result = first;
    int repeats = 0;
    for (int index = 0; index < laws.size() && repeats < MOST_REPEATS; index++) {
      Law law = laws.get(index).law();
      boolean applies =
          law.picksItems()
              && law.hazard == null
              && result.source == null
              && result.standardName().equals(head);
      Term next = applies ? law.apply(result, module) : null;
      if (next != null) {
        result = next;
        repeats++;
        index = -1;
      }
    }
    return result;
  }

  private @Nullable Simplification byChecks(Term term) {
    return switch (term.kind) {
      case APPLY -> ofCall(term);
      case COMPOSE -> Compositions.ofChain(term);
      case UPDATE -> Records.ofUpdate(term);
      case CASE -> CasesAndLets.ofCase(term, module, settings.ignoredTypes());
      case LET -> CasesAndLets.ofLet(term, module);
      default -> null;
    };
  }

  private @Nullable Simplification ofCall(Term call) {
    Term head = call.head();
    if (head.isOperator()) {
      Simplification found = call.parts.size() == 3 ? ofOperator(call) : null;
      return found != null ? found : Compositions.ofPrefixOperator(call);
    } else if (head.is("Basics.always", 0)) {
      return Compositions.ofAlways(call);
    } else if (!call.standardName().isEmpty()) {
      Simplification found = ConstantFolding.simplify(call);
      found = found != null ? found : ListLiterals.simplify(call);
      found = found != null ? found : Sizes.simplify(call);
      found = found != null ? found : Repeats.simplify(call);
      return found != null || !call.last().is("::", 2) ? found : ofConsChain(call);
    }
    return switch (head.kind) {
      case ACCESSOR -> Records.ofAccess(call, typed);
      case LAMBDA -> Compositions.ofCalledLambda(call);
      case COMPOSE -> Compositions.ofCalledChain(call);
      default -> null;
    };
  }

  private @Nullable Simplification ofConsChain(Term call) {
    for (LawLine line : LawTables.of(call.standardName())) {
      Law law = line.law();
      Term result =
          law.picksFromAnywhere() ? ConsChain.rewrite(call, list -> law.apply(list, module)) : null;
      if (result != null) {
        return Simplification.of(call, law.message(), WHY_LAW, result)
            .unsafe(law.hazard, List.of(call.head()));
      }
    }
    return null;
  }

  private @Nullable Simplification ofOperator(Term call) {
    return switch (call.standardName()) {
      case "==", "/=", "<", "<=", ">", ">=" -> Comparisons.simplify(call);
      case "&&", "||" -> {
        Simplification known = conditions.ofConnective(call);
        yield known != null ? known : Repeats.simplify(call);
      }
      case "++" ->
          call.notation == Term.Notation.INFIX
              ? ConstantFolding.joinStrings(call, module.text())
              : null;
      default -> null;
    };
  }

  private boolean report(Term site, @Nullable Simplification found) {
    if (found == null || (found.hazard() == Hazard.NAN && settings.expectsNaN())) {
      return false;
    }
    Optional<Fix> fix = Optional.empty();
    String advice;
    try {
      Replacement replacement =
          Replacement.of(module, site, found.replacement(), Names.Importer.DEFAULTS_ONLY);

      Hazard hazard = found.hazard();
      Fix plain = Fix.of(replacement);
      fix =
          Optional.of(
              hazard == null
                      || (hazard.needsFloat() && EdgeValues.areAbsent(found.deciding(), typed))
                  ? plain
                  : plain.unsafe(hazard.sentence));
      String code = replacement.shortText(LONGEST_CODE_SHOWN);
      advice = code.isEmpty() ? "" : " Here that gives `" + code + "`.";
    } catch (UnwritableException e) {
      if (e.isNoImprovement) {
        return false;
      }
      advice = " This one has no automatic fix. " + e.getMessage();
    }
    findings
        .add(module.module(), found.at(), found.message())
        .details(found.why() + advice)
        .fix(fix);
    return true;
  }
}
