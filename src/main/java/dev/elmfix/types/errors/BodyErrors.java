package dev.elmfix.types.errors;

import dev.elmfix.semantic.CaseCoverage;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.types.CompileError;
import dev.elmfix.types.CompileError.Kind;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The errors inside a definition that inference does not find: in patterns and in {@code let}s. */
final class BodyErrors {
  private final TypedModule module;
  private final List<CompileError> errors;

  /** Patterns of the wrong type would only be reported a second time. */
  private final boolean checksPatterns;

  BodyErrors(TypedModule module, List<CompileError> errors) {
    this.module = module;
    this.errors = errors;
    checksPatterns = errors.isEmpty();
  }

  void check(Declaration.Value value) {
    checkAlwaysMatch(value.parameters());
    value.body().walk(this::visit);
  }

  private void visit(Expr expr) {
    if (expr instanceof Expr.Lambda lambda) {
      checkAlwaysMatch(lambda.parameters());
    } else if (expr instanceof Expr.Case match && checksPatterns) {
      checkBranches(match);
    } else if (expr instanceof Expr.Let let) {
      CycleErrors.inLet(module.resolved(), let, errors);
      for (LetDefinition definition : let.definitions()) {
        if (definition instanceof Declaration.Value value) {
          new WrittenTypeErrors(module, errors).check(value);
          checkAlwaysMatch(value.parameters());
        } else {
          checkAlwaysMatch(List.of(((LetDefinition.Destructuring) definition).pattern()));
        }
      }
    }
  }

  private void checkBranches(Expr.Case match) {
    List<Pattern> patterns = new ArrayList<>();
    match.branches().forEach(branch -> patterns.add(branch.pattern()));
    Optional<CaseCoverage> coverage = CaseCoverage.of(module.resolved(), patterns, Set.of());
    for (int index = 0; coverage.isPresent() && index < patterns.size(); index++) {
      if (!coverage.get().isReachable(index)) {
        add(patterns.get(index), "This branch can never match", "The ones above it take it all.");
        return;
      }
    }
    coverage
        .flatMap(CaseCoverage::missing)
        .ifPresent(missing -> add(match.subject(), "No branch matches `" + missing + "`"));
  }

  private void checkAlwaysMatch(List<Pattern> patterns) {
    for (Pattern pattern : patterns) {
      if (checksPatterns && !(pattern instanceof Pattern.Variable)) {
        CaseCoverage.of(module.resolved(), List.of(pattern), Set.of())
            .flatMap(CaseCoverage::missing)
            .ifPresent(
                missing ->
                    add(
                        pattern,
                        "This pattern does not match `" + missing + "`",
                        "Outside a `case`, a pattern must match every value."));
      }
    }
  }

  private void add(Node node, String message, String... details) {
    errors.add(new CompileError(Kind.PATTERNS, node.span(), message, details));
  }
}
