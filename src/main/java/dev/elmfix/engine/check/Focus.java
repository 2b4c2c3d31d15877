package dev.elmfix.engine.check;

import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.semantic.ResolvedModule;

/** The part of an analysis that is worth doing. A review leaves out what both sides must share. */
public interface Focus {
  /** All findings, for a reader who will ask about only a few of their fixes. */
  Focus EVERYTHING =
      new Focus() {
        @Override
        public boolean includes(ProjectRule rule) {
          return true;
        }

        @Override
        public boolean includes(Rule rule, ResolvedModule module) {
          return true;
        }
      };

  boolean includes(ProjectRule rule);

  /** Whether a rule that takes one module at a time should look at this one. */
  boolean includes(Rule rule, ResolvedModule module);
}
