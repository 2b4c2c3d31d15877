package dev.elmfix.engine.fix;

import dev.elmfix.lint.Fix;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.semantic.CaseCoverage;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.Problem;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds what edits broke, by comparing what names mean before and after. */
final class Verifier {
  private Verifier() {}

  /** For each damaged file, what is wrong with it. */
  static Map<String, String> faults(Codebase before, Codebase after, List<Fix> fixes) {
    Map<String, String> faults = new LinkedHashMap<>();
    checkProjects(before.workspace(), after.workspace(), faults);
    List<ResolvedModule> touched = new ArrayList<>();
    for (ElmModule module : after.workspace().modules()) {
      ResolvedModule then = before.module(module.path()).orElse(null);
      ResolvedModule now = after.module(module.path()).orElse(null);
      if (then != null && now == null) {
        faults.put(module.path(), "the file would no longer parse");
      } else if (then != null && now != null && !then.equals(now)) {
        touched.add(now);
      }
    }
    List<Optional<String>> found =
        Parallel.map(
            touched,
            now -> {
              ResolvedModule then = before.module(now.module().path()).orElseThrow();
              Optional<String> fault = namingFault(then, now).or(() -> matchingFault(then, now));
              return fault.isPresent() || then.module().equals(now.module())
                  ? fault
                  : editingFault(after.workspace().graph(), then, now);
            });
    for (int index = 0; index < touched.size(); index++) {
      if (found.get(index).isPresent()) {
        faults.put(touched.get(index).module().path(), found.get(index).get());
      }
    }
    // Fixes that are safe alone can, together, remove every use of a port.
    if (faults.isEmpty() && fixes.stream().allMatch(Fix::isSafe)) {
      before
          .livePorts()
          .lostIn(after.livePorts())
          .ifPresent(
              port ->
                  faults.put(
                      port.home(), "the compiler would leave out the port `" + port.name() + "`"));
    }
    return faults;
  }

  private static void checkProjects(Workspace before, Workspace after, Map<String, String> faults) {
    Map<String, Project> now = new HashMap<>();
    for (Project project : after.projects()) {
      now.put(project.elmJson().path(), project);
    }
    for (Project then : before.projects()) {
      String path = then.elmJson().path();
      Project project = now.get(path);
      if (project == null && then.isInScope()) {
        faults.put(path, "elm.json would no longer be valid");
      } else if (project != null && before.gap(then).isEmpty() && after.gap(project).isPresent()) {
        faults.put(path, "afterwards " + after.gap(project).get().reason());
      }
    }
  }

  private static Optional<String> namingFault(ResolvedModule then, ResolvedModule now) {
    List<Problem> problems = now.problems();
    Set<String> known = new HashSet<>();
    for (Problem problem : problems.isEmpty() ? problems : then.problems()) {
      known.add(problem.asConsequence());
    }
    for (Problem problem : problems) {
      if (!known.contains(problem.asConsequence())) {
        return Optional.of(problem.asConsequence());
      }
    }
    return now.firstReboundSince(then).map(Verifier::rebound);
  }

  private static Optional<String> matchingFault(ResolvedModule then, ResolvedModule now) {
    int faulty = faultyCases(now);
    return faulty > 0 && faulty > faultyCases(then)
        ? Optional.of("a `case` would lack a branch, or have one that cannot match")
        : Optional.empty();
  }

  private static int faultyCases(ResolvedModule module) {
    int count = 0;
    for (Expr.Case match : SyntaxIndex.of(module).cases()) {
      Optional<CaseCoverage> coverage = CaseCoverage.of(module, match, Set.of());
      count += coverage.isPresent() && !coverage.get().isSound(match.branches().size()) ? 1 : 0;
    }
    return count;
  }

  private static Optional<String> editingFault(
      ImportGraph graph, ResolvedModule then, ResolvedModule now) {
    if (losesComment(then, now)) {
      return Optional.of("a comment would be lost");
    }
    for (ImportGraph.Edge edge : graph.importsOf(now.module())) {
      if (!then.module().imports(edge.to().name())
          && graph.withImporters(List.of(now.module())).contains(edge.to())) {
        return Optional.of("importing `" + edge.to().name() + "` would make a cycle");
      }
    }
    return captured(then, now).map(Verifier::rebound);
  }

  /** A local may hide an imported name, so an edit can move a use from the one to the other. */
  private static Optional<String> captured(ResolvedModule then, ResolvedModule now) {
    Map<String, Integer> localsThen = localUses(then);
    Map<String, Integer> localsNow = localUses(now);
    Set<String> names = new TreeSet<>(localsThen.keySet());
    names.addAll(localsNow.keySet());
    for (String name : names) {
      int gained = localsNow.getOrDefault(name, 0) - localsThen.getOrDefault(name, 0);
      Optional<Symbol> hidden =
          gained == 0 ? Optional.empty() : now.lookUp(Symbol.Kind.VALUE, "", name);
      if (hidden.isPresent()
          && (gained > 0 || plainUses(now, hidden.get()) > plainUses(then, hidden.get()))) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  private static Map<String, Integer> localUses(ResolvedModule module) {
    Map<String, Integer> counts = new HashMap<>();
    for (Local local : module.localsIn(new Span(0, module.text().content().length()))) {
      counts.merge(local.name().text(), local.uses().size(), Integer::sum);
    }
    return counts;
  }

  private static long plainUses(ResolvedModule module, Symbol symbol) {
    return module.usesOf(symbol).stream().filter(use -> !use.name().isQualified()).count();
  }

  private static boolean losesComment(ResolvedModule then, ResolvedModule now) {
    Map<String, Integer> balance = new HashMap<>();
    countComments(now, 1, balance);
    countComments(then, -1, balance);
    return balance.values().stream().anyMatch(count -> count < 0);
  }

  /** Formatting may re-indent a comment, so white space does not count. */
  private static void countComments(ResolvedModule module, int step, Map<String, Integer> balance) {
    for (Comment comment : module.syntax().comments()) {
      if (comment.kind() != Comment.Kind.DOC) {
        balance.merge(module.text().sliceWithoutSpace(comment), step, Integer::sum);
      }
    }
  }

  private static String rebound(String name) {
    return "`" + name + "` would mean something else";
  }
}
