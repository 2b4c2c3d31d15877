package dev.elmfix.rules.unused;

import dev.elmfix.edit.Edits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.rules.unused.definitions.ParameterRemoval;
import dev.elmfix.rules.unused.definitions.ParameterRemoval.Parameter;
import dev.elmfix.rules.unused.definitions.RecursivePassing;
import dev.elmfix.rules.unused.definitions.UnusedBindings;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reports parameters that a function or lambda does not need. */
final class UnusedParameters implements ProjectRule {
  private static final String NAME = "NoUnused.Parameters";
  private static final String NOUN = "Parameter";
  private static final String WHY =
      "Callers supply a value that changes nothing, or its use was forgotten.";
  private static final Function<ResolvedModule, Survey> SURVEY = UnusedParameters::survey;
  private static final Option SKIP_PLACEHOLDERS =
      new Option(
          "skipPlaceholders",
          Option.Type.FLAG,
          "Leave alone a parameter that is already `_`. `recommended` turns this on.");

  private final boolean skipsPlaceholders;

  /**
   * What one module shows, without knowing its callers.
   *
   * @param findings about lambdas and the insides of patterns
   * @param unused the parameters whose finding and fix depend on the callers
   */
  private record Survey(List<Finding> findings, List<Parameter> unused) {}

  UnusedParameters() {
    this(false);
  }

  private UnusedParameters(boolean skipsPlaceholders) {
    this.skipsPlaceholders = skipsPlaceholders;
  }

  @Override
  public Topic topic() {
    return Topic.UNUSED_PARAMETERS;
  }

  @Override
  public Description description() {
    return new Description(
        NAME,
        "Finds parameters that are never used, or only serve to make their own next value in recursion.",
        """
        Callers have to supply a value that changes nothing. A `_` is reported only if it can \
        safely be removed from every call. A pattern such as `\\(Tag _) ->` is left alone, since it makes the \
        compiler speak up when the type changes, and so is `()`.""",
        """
        Removes it from the function, its annotation and all calls where every use supplies it; \
        else writes `_`.""",
        """
        label theme title = String.trim title

        main = label "dark" "Hello"
        """,
        """
        label title = String.trim title

        main = label "Hello"
        """);
  }

  @Override
  public Rule asRecommended() {
    return new UnusedParameters(true);
  }

  @Override
  public List<Option> options() {
    return List.of(SKIP_PLACEHOLDERS);
  }

  @Override
  public Rule with(Option.Values values) {
    return new UnusedParameters(values.flag(SKIP_PLACEHOLDERS));
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.editableModules()) {
      Survey survey = module.cached(SURVEY);
      findings.addAll(survey.findings());
      for (Parameter parameter : survey.unused()) {
        if (skipsPlaceholders && parameter.local().isEmpty()) {
          continue;
        }
        report(
            module, parameter, new ParameterRemoval(codebase, module, parameter).fix(), findings);
      }
    }
  }

  private static void report(
      ResolvedModule module, Parameter parameter, Optional<Fix> removal, Findings findings) {
    Local local = parameter.local().orElse(null);
    if (local == null && removal.isEmpty()) {
      return;
    }
    String name = local == null ? "_" : local.name().text();
    String function = "`" + parameter.function().name().text() + "`";
    boolean isPassedOn = local != null && local.isUsed();
    Fix blank = Fix.of(Edits.replace(module, parameter.pattern(), "_"));
    findings
        .add(
            module,
            parameter.pattern().bare(),
            NOUN
                + " `"
                + name
                + "` of "
                + function
                + (isPassedOn ? " is only passed on to itself" : " is never used"))
        .subject(name)
        .details(
            WHY,
            removal.isPresent() || isPassedOn
                ? "Use it, or remove it from " + function + " and its calls."
                : "Use it, or write `_` to show that it is not needed.")
        .fix(
            local == null
                ? removal.map(Fix::asCondition)
                : isPassedOn
                    ? removal
                    : Optional.of(removal.map(fix -> fix.orElse(blank)).orElse(blank)));
  }

  private static Survey survey(ResolvedModule module) {
    Findings findings = new Findings(NAME, false);
    UnusedBindings bindings = new UnusedBindings(module, findings, NOUN);
    List<Parameter> unused = new ArrayList<>();
    for (Expr.Lambda lambda : SyntaxIndex.of(module).lambdas()) {
      for (Pattern pattern : lambda.parameters()) {
        bindings.check(pattern);
      }
    }
    for (Declaration.Value function : SyntaxIndex.of(module).functions()) {
      for (int index = 0; index < function.parameters().size(); index++) {
        Pattern pattern = function.parameters().get(index).bare();
        if (pattern instanceof Pattern.Wildcard) {
          unused.add(new Parameter(function, index, Optional.empty()));
        } else if (pattern instanceof Pattern.Variable variable) {
          Local local = module.localBoundBy(variable.name());
          if (!local.isUsed() || !RecursivePassing.in(module, function, index).isEmpty()) {
            unused.add(new Parameter(function, index, Optional.of(local)));
          }
        } else {
          bindings.check(pattern);
          for (Local part : RecursivePassing.in(module, function, index)) {
            reportPassedOn(module, function, part, findings);
          }
        }
      }
    }
    return new Survey(findings.list(), unused);
  }

  private static void reportPassedOn(
      ResolvedModule module, Declaration.Value function, Local part, Findings findings) {
    String name = part.name().text();
    findings
        .add(
            module,
            part.name(),
            NOUN
                + " `"
                + name
                + "` of `"
                + function.name().text()
                + "` is only passed on to itself")
        .subject(name)
        .details(WHY, "Use it, or remove it from the pattern and from what the calls give.");
  }
}
