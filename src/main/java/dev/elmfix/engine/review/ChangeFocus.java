package dev.elmfix.engine.review;

import dev.elmfix.engine.check.Focus;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.lint.TypedRule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.project.Workspace;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.evaluation.Effects;
import dev.elmfix.support.Memo;
import dev.elmfix.types.errors.Retyping;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Where the findings of two codebases can differ. It says the same to both. */
final class ChangeFocus implements Focus {
  private final Codebase base;
  private final Codebase head;
  private final Map<ProjectRule, Boolean> projectRules = new ConcurrentHashMap<>();
  private @Nullable Retyping retyping;
  private @Nullable Set<String> withOtherTypes;
  private @Nullable Set<String> withEffects;

  ChangeFocus(Codebase base, Codebase head) {
    this.base = base;
    this.head = head;
  }

  @Override
  public boolean includes(ProjectRule rule) {
    return Memo.of(
        projectRules,
        rule,
        key ->
            !key.isSameAfter(() -> onlyCodeDiffers() ? Optional.of(retyping()) : Optional.empty()));
  }

  @Override
  public boolean includes(Rule rule, ResolvedModule module) {
    String path = module.module().path();
    return !base.module(path).equals(head.module(path))
        || (rule instanceof TypedRule && withOtherTypes().contains(path))
        || (rule.isOnlyStyle() && withEffects().contains(path));
  }

  /** Whether a style finding is withdrawn there depends on what code elsewhere logs. */
  private synchronized Set<String> withEffects() {
    if (withEffects == null) {
      withEffects = new HashSet<>(Effects.modulesThatAct(base));
      withEffects.addAll(Effects.modulesThatAct(head));
    }
    return withEffects;
  }

  private synchronized Retyping retyping() {
    if (retyping == null) {
      retyping = new Retyping(base, head);
    }
    return retyping;
  }

  /** A type can be seen from any module that imports its home, directly or not. */
  private synchronized Set<String> withOtherTypes() {
    if (withOtherTypes == null) {
      Workspace workspace = head.workspace();
      List<ElmModule> homes = new ArrayList<>();
      boolean samePackages = haveSameProjects();
      Set<String> retyped = samePackages ? retyping().retypedModules() : Set.of();
      for (ElmModule module : workspace.modules()) {
        if (!samePackages
            || retyped.contains(module.path())
            || base.module(module.path()).isPresent() != head.module(module.path()).isPresent()) {
          homes.add(module);
        }
      }
      withOtherTypes = new HashSet<>();
      for (ElmModule module : workspace.graph().withImporters(homes)) {
        withOtherTypes.add(module.path());
      }
    }
    return withOtherTypes;
  }

  private boolean haveSameProjects() {
    return elmJsons(base).equals(elmJsons(head));
  }

  private static List<String> elmJsons(Codebase side) {
    return side.workspace().projects().stream()
        .map(project -> project.elmJson().path() + project.elmJson().text().content())
        .toList();
  }

  /** Whether both sides have the same projects, modules and entry points, and all of it parses. */
  private boolean onlyCodeDiffers() {
    if (!haveSameProjects()
        || base.workspace().modules().size() != head.workspace().modules().size()) {
      return false;
    }
    for (ElmModule now : head.workspace().modules()) {
      ElmModule then = base.workspace().module(now.path()).orElse(null);
      if (then == null
          || then.fault().isPresent()
          || now.fault().isPresent()
          || then.isReadOnly() != now.isReadOnly()
          || !outsideUses(base, then).equals(outsideUses(head, now))) {
        return false;
      }
    }
    return true;
  }

  private static List<Set<String>> outsideUses(Codebase side, ElmModule module) {
    return side.workspace().graph().entryPointsAt(module).stream().map(EntryPoint::names).toList();
  }
}
