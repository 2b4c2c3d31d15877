package dev.elmfix.lint;

import java.util.List;
import java.util.Set;

/** A check. It is pure, and may run on several threads at once. */
public sealed interface Rule permits ModuleRule, TypedRule, ProjectRule, ChangeRule {
  default String name() {
    return description().name();
  }

  Description description();

  /** This rule with the options that it has in the default set. */
  default Rule asRecommended() {
    return this;
  }

  /**
   * Whether a finding says no more than that its fix would read better. It is then withdrawn where
   * the code needs its present form, as in a lambda that delays a recursive call.
   */
  default boolean isOnlyStyle() {
    return false;
  }

  /**
   * The rules that find some of the same things. Where one reports the same place, this is quiet.
   */
  default Set<String> yieldsTo() {
    return Set.of();
  }

  /** Whether its findings stand inside a module that is itself unused. */
  default boolean reportsInUnusedModules() {
    return false;
  }

  /** Whether it reports on and fixes files that are read-only to other rules. */
  default boolean reportsInGeneratedFiles() {
    return false;
  }

  /** What kind of thing a rule finds, where a review treats that kind in a way of its own. */
  enum Topic {
    UNUSED_MODULES,
    UNUSED_PARAMETERS,
    UNUSED_FIELDS,
    /** Anything else that is unused, which a review traces to the use that was removed. */
    UNUSED_CODE,
    OTHER
  }

  default Topic topic() {
    return name().startsWith("NoUnused.") ? Topic.UNUSED_CODE : Topic.OTHER;
  }

  default List<Option> options() {
    return List.of();
  }

  /** This rule with values for its {@link #options}, which the configuration has checked. */
  default Rule with(Option.Values values) {
    return this;
  }
}
