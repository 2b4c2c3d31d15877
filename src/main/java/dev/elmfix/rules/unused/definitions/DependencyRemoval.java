package dev.elmfix.rules.unused.definitions;

import static java.util.Objects.requireNonNull;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.JsonEdits;
import dev.elmfix.lint.Fix;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.support.Json;
import dev.elmfix.support.Reachable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Rewrites an elm.json without a direct dependency, exactly as the compiler wants it. */
public final class DependencyRemoval {
  private final Packages packages;
  private final ElmJson elmJson;
  private final Map<String, Dependency> listed = new HashMap<>();

  private DependencyRemoval(Packages packages, ElmJson elmJson) {
    this.packages = packages;
    this.elmJson = elmJson;
    for (Dependency dependency : elmJson.dependencies()) {
      listed.putIfAbsent(dependency.name(), dependency);
    }
  }

  /**
   * Removes a dependency, or makes it a test dependency. Empty if what others need is not known.
   */
  public static Optional<Fix> of(
      Packages packages, ElmJson elmJson, Dependency dependency, boolean toTests) {
    DependencyRemoval move = new DependencyRemoval(packages, elmJson);
    Map<String, Dependency.Section> direct = new HashMap<>();
    for (Dependency other : elmJson.dependencies()) {
      if (other.section().isImportable()) {
        direct.put(other.name(), other.section());
      }
    }
    // If the known requirements do not add up to today's elm.json, some are wrong: offer no fix.
    if (move.sections(direct)
        .filter(sections -> sections.keySet().equals(move.listed.keySet()))
        .isEmpty()) {
      return Optional.empty();
    }
    direct.remove(dependency.name());
    if (toTests) {
      direct.put(dependency.name(), Dependency.Section.TEST_DIRECT);
    }
    return move.sections(direct).flatMap(move::rewrite);
  }

  /** Where each package belongs, given the direct ones. It may belong in two places. */
  private Optional<Map<String, Set<Dependency.Section>>> sections(
      Map<String, Dependency.Section> direct) {
    Map<String, Set<Dependency.Section>> sections = new HashMap<>();
    direct.forEach((name, section) -> sections.put(name, EnumSet.of(section)));
    if (elmJson.isPackage()) {
      return Optional.of(sections);
    }
    packages.prefetchRequirements(listed.values());
    List<String> forProgram = new ArrayList<>(List.of("elm/json"));
    direct.forEach(
        (name, section) ->
            forProgram.addAll(section == Dependency.Section.DIRECT ? List.of(name) : List.of()));
    Optional<Set<String>> needed = closure(forProgram);
    Optional<Set<String>> tested = closure(direct.keySet());
    if (needed.isEmpty() || tested.isEmpty()) {
      return Optional.empty();
    }
    for (String name : needed.get()) {
      if (direct.get(name) != Dependency.Section.DIRECT) {
        sections
            .computeIfAbsent(name, any -> EnumSet.noneOf(Dependency.Section.class))
            .add(Dependency.Section.INDIRECT);
      }
    }
    for (String name : tested.get()) {
      sections.putIfAbsent(name, EnumSet.of(Dependency.Section.TEST_INDIRECT));
    }
    return Optional.of(sections);
  }

  private Optional<Set<String>> closure(Collection<String> names) {
    Function<String, Optional<Set<String>>> needs =
        name -> Optional.ofNullable(listed.get(name)).flatMap(packages::requirements);
    Set<String> all = Reachable.from(names, name -> needs.apply(name).orElse(Set.of()));
    return all.stream().map(needs).allMatch(Optional::isPresent)
        ? Optional.of(all)
        : Optional.empty();
  }

  /** Every section is part of the edit, so that two such fixes never share a round. */
  private Optional<Fix> rewrite(Map<String, Set<Dependency.Section>> sections) {
    List<Edit> edits = new ArrayList<>();
    for (Dependency.Section section : Dependency.Section.values()) {
      List<String> names =
          sections.keySet().stream()
              .filter(name -> requireNonNull(sections.get(name)).contains(section))
              .toList();
      Optional<Json> object = elmJson.section(section);
      if (object.isPresent()) {
        edits.add(setPackages(object.get(), names));
      } else if (!names.isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(Fix.of(edits));
  }

  /** Gives a section these packages. Those that it has keep their order. */
  private Edit setPackages(Json object, List<String> names) {
    List<String> order = new ArrayList<>(object.members().stream().map(Json.Member::key).toList());
    order.retainAll(names);
    Comparator<String> byAuthor = Comparator.comparing(name -> name.replace('/', ' '));
    for (String name :
        names.stream().filter(wanted -> !order.contains(wanted)).sorted(byAuthor).toList()) {
      order.add(
          (int) order.stream().takeWhile(other -> byAuthor.compare(other, name) < 0).count(), name);
    }
    Json model =
        object.members().isEmpty()
            ? elmJson.section(Dependency.Section.DIRECT).orElseThrow()
            : object;
    List<Json.Member> members =
        order.stream().map(name -> requireNonNull(listed.get(name)).entry()).toList();
    return JsonEdits.setMembers(elmJson.path(), elmJson.text().content(), object, members, model);
  }
}
