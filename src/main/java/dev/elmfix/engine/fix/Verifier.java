package dev.elmfix.engine.fix;

import dev.elmfix.edit.AttachedComments;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Span;
import dev.elmfix.types.errors.Retyping;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds what edits broke, by checking the names and types that they can have affected. */
final class Verifier {
  private Verifier() {}

  /** For each damaged file, what is wrong with it. */
  static Map<String, String> faults(Codebase before, Codebase after, Retyping retyping) {
    Map<String, String> faults = new LinkedHashMap<>();
    checkProjects(before.workspace(), after.workspace(), faults);
    for (ElmModule module : after.workspace().modules()) {
      if (module.syntax().isEmpty() && before.module(module.path()).isPresent()) {
        faults.put(module.path(), "the file would no longer parse");
      }
    }
    retyping
        .newErrors()
        .forEach((path, error) -> faults.put(path, "it would not compile. " + error.message()));
    List<ResolvedModule> touched = retyping.touched();
    List<Optional<String>> found =
        Parallel.map(
            touched,
            now -> {
              ResolvedModule then = before.module(now.module().path()).orElseThrow();
              Optional<String> fault = namingFault(then, now);
              return fault.isPresent() || then.module().equals(now.module())
                  ? fault
                  : editingFault(then, now);
            });
    for (int index = 0; index < touched.size(); index++) {
      if (found.get(index).isPresent()) {
        faults.putIfAbsent(touched.get(index).module().path(), found.get(index).get());
      }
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

  /** Faults that the compiler would not find, or that a missing package would hide from us. */
  private static Optional<String> namingFault(ResolvedModule then, ResolvedModule now) {
    Set<String> lost = importsOfNothing(now);
    if (!lost.isEmpty()) {
      lost.removeAll(importsOfNothing(then));
    }
    return lost.isEmpty()
        ? now.firstReboundSince(then).map(Verifier::rebound)
        : Optional.of("`" + lost.iterator().next() + "` would not be found");
  }

  private static Set<String> importsOfNothing(ResolvedModule module) {
    Set<String> names = new TreeSet<>();
    for (Import line : module.syntax().imports()) {
      if (module.targetsOf(line).stream().anyMatch(target -> target.home().isEmpty())) {
        names.add(line.module().text());
      }
    }
    return names;
  }

  private static Optional<String> editingFault(ResolvedModule then, ResolvedModule now) {
    return !AttachedComments.lost(then.syntax(), now.syntax()).isEmpty()
        ? Optional.of("a comment would be lost")
        : captured(then, now).map(Verifier::rebound);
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

  private static String rebound(String name) {
    return "`" + name + "` would mean something else";
  }
}
