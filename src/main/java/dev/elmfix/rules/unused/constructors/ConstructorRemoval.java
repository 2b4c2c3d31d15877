package dev.elmfix.rules.unused.constructors;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.lint.Fix;
import dev.elmfix.project.frameworks.Framework;
import dev.elmfix.semantic.CaseCoverage;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Removes constructors that are never built, with all that only they could reach. */
public final class ConstructorRemoval {
  private ConstructorRemoval() {}

  public static Optional<Fix> of(
      Codebase codebase, ResolvedModule home, Declaration.CustomType type, List<Integer> indices) {
    if (type.variants().size() == indices.size()) {
      return Optional.empty();
    }
    List<Symbol> symbols = Symbol.allOf(home.module(), type);
    Set<Symbol> removed = new HashSet<>();
    for (int index : indices) {
      removed.add(symbols.get(index + 1));
    }
    List<Edit> edits = new ArrayList<>(Edits.removeItems(home, type.variants(), indices));
    // Removing a variant can make a `_` branch unreachable in a case that names only the others.
    Set<ResolvedModule> matchers = new LinkedHashSet<>();
    for (Symbol symbol : symbols) {
      matchers.addAll(codebase.usersOf(symbol));
    }
    for (ResolvedModule module : matchers) {
      if (!addEdits(module, removed, symbols, edits)) {
        return Optional.empty();
      }
    }
    boolean isStored =
        codebase.workspace().projectsOf(home.module()).stream()
            .anyMatch(project -> project.frameworks().has(Framework.LAMDERA));
    Fix fix = Fix.of(edits);
    return Optional.of(
        isStored
            ? fix.unsafe("Lamdera may store or send this type, and then needs a migration.")
            : fix);
  }

  private static boolean addEdits(
      ResolvedModule module, Set<Symbol> removed, List<Symbol> all, List<Edit> edits) {
    List<Edit> found = new ArrayList<>();
    for (Expr.Case match : casesOn(module, all)) {
      Optional<CaseCoverage> coverage = CaseCoverage.of(module, match, removed);
      List<Integer> dead = new ArrayList<>();
      for (int branch = 0; coverage.isPresent() && branch < match.branches().size(); branch++) {
        if (!coverage.get().isReachable(branch)) {
          dead.add(branch);
        }
      }
      if (coverage.isEmpty() || dead.size() == match.branches().size()) {
        return false;
      }
      found.addAll(Edits.removeItems(module, match.branches(), dead));
    }
    List<Use> uses = new ArrayList<>();
    for (Symbol constructor : removed) {
      uses.addAll(module.usesOf(constructor));
    }
    for (Use use : uses) {
      if (module.symbol(use.name()).isEmpty()) {
        return false;
      }
      Optional<NonBuildingUses.Comparison> comparison =
          NonBuildingUses.of(module).comparison(use.name());
      if (comparison.isPresent()) {
        Optional<Edit> edit = answer(module, comparison.get());
        if (edit.isEmpty()) {
          return false;
        }
        found.add(edit.get());
      }
    }
    edits.addAll(Edits.outermost(found));
    return true;
  }

  /** Replaces a comparison with a value that cannot exist by its result. */
  private static Optional<Edit> answer(
      ResolvedModule module, NonBuildingUses.Comparison comparison) {
    String answer = comparison.operator().text().equals("==") ? "False" : "True";
    if (!comparison.isPartial()) {
      return Edits.replaceByName(module, comparison.whole(), "Basics", answer);
    }
    Expr parent = Parents.of(module, comparison.whole());
    String lambda =
        parent == null || parent instanceof Expr.Parenthesized ? "\\_ -> %s" : "(\\_ -> %s)";
    return module
        .spelling(new Symbol(Symbol.Kind.CONSTRUCTOR, Symbol.CORE, "Basics", answer))
        .map(name -> Edits.replace(module, comparison.whole(), lambda.replace("%s", name)));
  }

  /** The cases with a pattern for any of some constructors. */
  private static List<Expr.Case> casesOn(ResolvedModule module, List<Symbol> constructors) {
    NavigableSet<Integer> offsets = new TreeSet<>();
    for (Symbol constructor : constructors) {
      for (Use use : module.usesOf(constructor)) {
        if (use.inPattern()) {
          offsets.add(use.name().span().start());
        }
      }
    }
    List<Expr.Case> cases = new ArrayList<>();
    for (Expr.Case match :
        offsets.isEmpty() ? List.<Expr.Case>of() : SyntaxIndex.of(module).cases()) {
      for (Expr.Branch branch : match.branches()) {
        Integer next = offsets.ceiling(branch.pattern().span().start());
        if (next != null && branch.pattern().span().contains(next)) {
          cases.add(match);
          break;
        }
      }
    }
    return cases;
  }
}
